package sheet

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/vocab"
)

var (
	attribute = regexp.MustCompile(`(?i)\s+(xsi:type|xml:lang)\s*=\s*["'“”]?([^"'“”\s]*)["'“”]?`)
	// languageSuffix is DSpace's dc.title[en] or Omeka's dcterms:title @en.
	languageSuffix = regexp.MustCompile(`\s*(?:\[([\w*-]*)\]|@([\w-]+))$`)
	remark         = regexp.MustCompile(`^(.+?)\s*\(([^()]*)\)$`)
	// ordinal is what tells repeated columns apart, as in Subject 2, subject_2 or dc:subject.1.
	ordinal  = regexp.MustCompile(`[\s._#-]*\d+$`)
	prefixed = regexp.MustCompile(`^([A-Za-z][\w-]*?)\s*[:._]\s*(\S.*)$`)
	// dataType is Omeka S's dcterms:title:literal or dcterms:title ^^literal.
	dataType = regexp.MustCompile(`:(literal|uri|html|numeric:\w+)\b|\s*\^\^\S+`)
	omeka    = regexp.MustCompile(`(?i)^dublin\s*core\s*[:>]\s*`)
)

const longestHeading = 200

// read guesses what a heading from another system means.
func (n headingNames) read(heading string) Column {
	if len(heading) > longestHeading {
		return Column{Heading: heading}
	}
	var lang, scheme string
	for _, match := range attribute.FindAllStringSubmatch(heading, -1) {
		if strings.EqualFold(match[1], "xml:lang") {
			lang = match[2]
		} else {
			scheme = dc.Term(match[2]).Name()
		}
	}
	name := strings.Trim(dataType.ReplaceAllString(attribute.ReplaceAllString(heading, ""), ""), "<>* ")
	if match := languageSuffix.FindStringSubmatch(name); match != nil {
		name, lang = strings.TrimSuffix(name, match[0]), match[1]+match[2]
	}
	column := n.readName(name)
	if match := remark.FindStringSubmatch(name); match != nil && column.Use == Unknown {
		column = n.readName(match[1]).withRemark(match[2])
	}
	if column.Use == Unknown {
		column = n.readWithLanguage(name)
	}
	if column.Use == Unknown && known().Access.name(name) {
		column = Column{Use: Values, Term: dc.AccessRights}
	}
	column.Heading = heading
	if column.Use == Values {
		column.Lang = cmp.Or(repairLanguage(lang), column.Lang)
		column.Scheme = cmp.Or(format.DCMIScheme(scheme), scheme, column.Scheme)
	}
	return column
}

func (n headingNames) readName(name string) Column {
	name = omeka.ReplaceAllString(name, "")
	column := n.byLabel(name)
	if column.Use != Unknown {
		return column
	}
	if bare := ordinal.ReplaceAllString(name, ""); bare != name {
		return n.readName(bare)
	}
	if match := prefixed.FindStringSubmatch(name); match != nil {
		if term := n.byName(match[1], match[2]); term != "" {
			return Column{Use: Values, Term: term}
		}
	}
	return Column{}
}

// readWithLanguage reads a heading such as Teideal Gaeilge or English title.
func (n headingNames) readWithLanguage(name string) Column {
	words := strings.Join(plainWords(name), " ")
	for lang, phrases := range known().Languages {
		for _, phrase := range phrases {
			phrase = withoutFadas.Replace(phrase)
			rest := strings.TrimPrefix(strings.TrimSuffix(words, " "+phrase), phrase+" ")
			if column := n.byLabel(rest); rest != words && slices.Contains(worded, column.Term) {
				column.Lang = lang
				return column
			}
		}
	}
	return Column{}
}

// withRemark applies what a heading says in brackets: Subject (LCSH), Title (Irish), Creator(s).
// Any other remark may change the meaning, as in Date (digitised), so the column is left for someone to map.
func (c Column) withRemark(text string) Column {
	tag, isLanguage := vocab.LanguageTag(text)
	switch scheme := format.DCMIScheme(text); {
	case c.Use == Unknown, known().Remarks.has(text), strings.Trim(text, "0123456789") == "":
	case scheme != "":
		c.Scheme = scheme
	case otherSchemes[strings.ToUpper(text)]:
		c.Scheme = strings.ToUpper(text)
	case isLanguage:
		c.Lang = tag
	default:
		return Column{}
	}
	return c
}

var otherSchemes = map[string]bool{"AAT": true, "TGM": true, "FAST": true, "LCNAF": true, "ISBN": true, "ISSN": true, "DOI": true}

// repairLanguage corrects "*" and tags such as en_US, which repository software writes.
func repairLanguage(lang string) string {
	if tag, usable := vocab.LanguageTag(lang); usable && strings.Contains(lang, "_") {
		return tag
	}
	return strings.Trim(lang, "*")
}
