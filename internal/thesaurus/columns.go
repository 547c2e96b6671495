package thesaurus

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"

	"claru/internal/table"
)

// The roles that only a column has. Those from asLatitude on are a gazetteer's.
const (
	asURI role = asWording + 1 + iota
	asID
	asUse
	asLanguage
	asLatitude
	asLongitude
	asITMEast
	asITMNorth
	asGridEast
	asGridNorth
	asEast
	asNorth
	asCounty
	asKind
	asPopulation
	asTownClass
)

// headings lists what each column may be called, as [plainHeading] writes it, the likeliest first.
var headings = map[role]string{
	asPreferred: "term terms preferredterm preferredlabel preflabel preferred name placename label heading place subject " +
		"descriptor concept townland town tearma",
	asOther: "otherlabel otherlabels otherterms othername othernames usefor usedfor uf altlabel altlabels alternativelabel " +
		"alternativelabels alternativename alternativenames alternatename alternatenames alternative hiddenlabel synonym " +
		"synonyms variant variants nonpreferred nonpreferredterm nonpreferredterms",
	asNote:       "note notes scopenote scopenotes sn definition description nota",
	asBroader:    "broader broaderterm broaderterms bt parent",
	asNarrower:   "narrower narrowerterm narrowerterms nt",
	asRelated:    "related relatedterm relatedterms rt seealso",
	asURI:        "uri url iri link webaddress concepturi",
	asID:         "id identifier code notation",
	asUse:        "use see useinstead",
	asLanguage:   "language lang teanga",
	asLatitude:   "latitude lat decimallatitude domhanleithead",
	asLongitude:  "longitude long lon lng decimallongitude domhanfhad",
	asITMEast:    "itme itmx itmeast itmeasting eastingitm xitm",
	asITMNorth:   "itmn itmy itmnorth itmnorthing northingitm yitm",
	asGridEast:   "ige igx igeast igeasting inge ingeasting irishgride irishgrideasting",
	asGridNorth:  "ign igy ignorth ignorthing ingn ingnorthing irishgridn irishgridnorthing",
	asEast:       "easting eastings east x",
	asNorth:      "northing northings north y",
	asCounty:     "county within region",
	asKind:       "classification kind type featuretype",
	asPopulation: "population daonra",
	asTownClass:  "townclassification",
}

// irishHeadings are those that say the language of their column by being in it.
var irishHeadings = map[string]role{"contae": asCounty, "ainm": asPreferred, "logainm": asPreferred}

var languageNames = map[string]string{
	"english": "en", "bearla": "en", "irish": "ga", "gaeilge": "ga", "french": "fr", "german": "de", "spanish": "es",
	"italian": "it", "latin": "la", "welsh": "cy", "polish": "pl", "russian": "ru",
}

type column struct {
	index int
	role  role
	lang  string
}

// columns are those of a table whose headings are known.
type columns []column

func columnsOf(row table.Row) (known columns) {
	for i, heading := range row.Cells {
		if role, lang := readHeading(heading); role != noRole {
			known = append(known, column{i, role, lang})
		}
	}
	return known
}

// usable leaves out the columns that mean nothing in this kind of table, and all but one column of terms in each language.
func (cs columns) usable(heading table.Row) columns {
	rank := func(c column) int {
		return slices.Index(strings.Fields(headings[asPreferred]), plainHeading(heading.Cell(c.index)))
	}
	terms := map[string]column{}
	for _, c := range cs {
		if best, found := terms[c.lang]; c.role == asPreferred && (!found || rank(c) < rank(best)) {
			terms[c.lang] = c
		}
	}
	isGazetteer := cs.hasCoordinates()
	return slices.DeleteFunc(slices.Clone(cs), func(c column) bool {
		switch c.role {
		case asPreferred:
			return c != terms[c.lang]
		case asBroader, asNarrower, asRelated, asUse:
			return isGazetteer
		}
		return c.role >= asLatitude && !isGazetteer
	})
}

// leftOut returns the headings of the other columns.
func (cs columns) leftOut(heading table.Row) []string {
	cells := slices.Clone(heading.Cells)
	for _, c := range cs {
		cells[c.index] = ""
	}
	return slices.DeleteFunc(cells, func(cell string) bool { return cell == "" })
}

var roleOfHeading = func() map[string]role {
	roles := map[string]role{}
	for role, names := range headings {
		for name := range strings.FieldsSeq(names) {
			roles[name] = role
		}
	}
	return roles
}()

var (
	taggedHeading   = regexp.MustCompile(`^(.+?)\s*(?:@|[(\[])\s*([\pL\d -]+)[)\]]?$`)
	suffixedHeading = regexp.MustCompile(`^(.+)[ _:.-]+(\pL+)$`)
	prefixedHeading = regexp.MustCompile(`^(\pL+)[ _]+(.+)$`)
)

// readHeading knows a language in the forms "Term (ga)", "prefLabel@ga", "name_ga", "Irish name" and "Irish".
func readHeading(heading string) (role, string) {
	const longest = 100
	if len(heading) > longest {
		return noRole, ""
	}
	heading = strings.TrimPrefix(norm.NFC.String(heading), "skos:")
	plain := plainHeading(heading)
	switch numberless := strings.TrimRight(plain, "0123456789"); {
	case roleOfHeading[plain] != noRole:
		return roleOfHeading[plain], ""
	case slices.Contains([]role{asOther, asNote, asBroader, asNarrower, asRelated, asUse}, roleOfHeading[numberless]):
		return roleOfHeading[numberless], ""
	case irishHeadings[plain] != noRole:
		return irishHeadings[plain], "ga"
	case languageNames[plain] != "":
		return asPreferred, languageNames[plain]
	case plain == "en", plain == "ga":
		return asPreferred, plain
	}
	for _, pattern := range []*regexp.Regexp{taggedHeading, suffixedHeading} {
		if match := pattern.FindStringSubmatch(heading); match != nil {
			role, lang := roleOfHeading[plainHeading(match[1])], languageOf(match[2])
			if role != noRole && lang != "" && !strings.EqualFold(match[2], "id") && !strings.EqualFold(match[2], "no") {
				return role, lang
			}
			if role != noRole && pattern == taggedHeading && role > asLanguage {
				return role, "" // a unit, as in "Easting (m)"
			}
		}
	}
	if match := prefixedHeading.FindStringSubmatch(heading); match != nil {
		if lang := languageNames[plainHeading(match[1])]; lang != "" {
			return roleOfHeading[plainHeading(match[2])], lang
		}
	}
	return noRole, ""
}

// plainHeading keeps only letters and digits, in lower case and without accents.
func plainHeading(heading string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) || unicode.IsDigit(c) {
			return unicode.ToLower(c)
		}
		return -1
	}, norm.NFD.String(heading))
}

// languageOf returns the tag for a language's name or code, or "" if it is neither.
func languageOf(name string) string {
	if name == "" {
		return ""
	}
	if tag := languageNames[plainHeading(name)]; tag != "" {
		return tag
	}
	// Most words of three letters are the code of some language, so only those with a shorter code count.
	tag, err := language.Parse(name)
	if base, _, _ := tag.Raw(); err != nil || len(base.String()) != 2 {
		return ""
	}
	return strings.ToLower(tag.String())
}

func (cs columns) has(role role) bool {
	return slices.ContainsFunc(cs, func(c column) bool { return c.role == role })
}

// cell returns the first cell of the role that holds anything.
func (cs columns) cell(row table.Row, role role) string {
	for _, c := range cs {
		if c.role == role && row.Cell(c.index) != "" {
			return row.Cell(c.index)
		}
	}
	return ""
}
