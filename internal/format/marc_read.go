package format

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/xmlscan"
	"claru/internal/msg"
)

// marcReader translates one record of MARC 21.
type marcReader struct {
	translation
	leader, fixed      string // the second is field 008
	has245, hasUNIMARC bool
}

var ourLeader = regexp.MustCompile(`^00000n.. a22000003u 4500$`)

func (m *marcReader) field(node xmlscan.Node) error {
	switch tag := strings.TrimSpace(node.Attribute("", "tag")); {
	case node.Local == "leader":
		m.leader = strings.TrimSpace(node.Text)
		if len(node.Text) == len("00000nam a2200000 a 4500") { // its lengths may be blank
			m.leader = node.Text
		}
		m.ours = ourLeader.MatchString(m.leader)
	case node.Local == "datafield" && len(node.Children) > 0:
		m.dataField(newReadField(node))
	case m.ours && (tag == "001" || tag == "008"): // our writer derives them
	default:
		if tag == "008" {
			m.fixed = strings.Trim(node.Text, "\n\t")
		}
		m.put(dc.Value{Term: marcTerm(cmp.Or(tag, node.Local)), Text: node.Text}, node.Line)
	}
	return m.err
}

func marcTerm(name string) dc.Term { return dc.NewTerm("marc", name) }

func (m *marcReader) dataField(f *readField) {
	m.has245, m.hasUNIMARC = m.has245 || f.tag == marcTitle, m.hasUNIMARC || f.tag == "200"
	if slices.Contains(marcStaffNotes, f.tag) {
		for _, note := range f.take("x") {
			m.put(dc.Value{Term: dc.StaffNote, Text: note, Private: true}, f.line)
		}
	}
	before := len(f.subfields)
	sources, listed := marcSources[f.tag]
	switch {
	case m.ours && f.tag == "042":
		return
	case m.ours && f.has("3") && (f.tag == "856" || f.tag == "500"):
		m.putLink(f.takeFirst("3", anyText), f.takeFirst("ua", anyText), f.line)
	case slices.Contains([]string{"100", "110", "111", "700", "710", "711", "720"}, f.tag):
		m.name(f)
	case marcHeadings[f.tag] != "":
		m.heading(f)
	case f.tag == "041":
		m.languages(f)
	case f.tag == "856":
		m.address(f)
	case f.tag == "264":
		m.fromSources(f, marcImprints[f.ind2])
	case listed && !m.ours:
		m.fromSources(f, sources)
	default:
		m.fromMeanings(f)
	}
	m.keepRest(f, len(f.subfields) == before)
}

// keepRest keeps what has no place in Dublin Core: a whole field under its tag, or a subfield under its tag and code.
func (m *marcReader) keepRest(f *readField, whole bool) {
	var parts []string
	for _, s := range f.subfields {
		switch {
		case !whole:
			m.put(dc.Value{Term: marcTerm(f.tag + "." + s.code), Text: m.tidy(s.text, true), Private: f.private}, f.line)
		case len(f.subfields) == 1 && s.code == "a":
			parts = append(parts, s.text)
		default:
			parts = append(parts, "$"+s.code+" "+s.text)
		}
	}
	// A library's own notes and fields often name donors and prices, and nothing says that they are public.
	isLocal := strings.HasPrefix(f.tag, "59") || strings.HasPrefix(f.tag, "9") || f.tag == "541" && f.ind1 != '1'
	m.put(dc.Value{Term: marcTerm(f.tag), Text: strings.Join(parts, " "), Private: f.private || isLocal}, f.line)
}

func (m *marcReader) tidy(text string, isSentence bool) string {
	if m.ours {
		return text
	}
	return withoutISBD(text, isSentence)
}

// uri takes the address that goes with a field's text. Other libraries also put control numbers there, which stay.
func (m *marcReader) uri(f *readField, codes string) string {
	if m.ours {
		return f.takeFirst(codes, anyText)
	}
	bare := func(text string) string { return strings.TrimPrefix(text, "(uri)") }
	return strings.TrimSpace(bare(f.takeFirst(codes, func(text string) bool { return dc.IsWebAddress(strings.TrimSpace(bare(text))) })))
}

// fromMeanings reads a field as our writer would have meant it.
func (m *marcReader) fromMeanings(f *readField) {
	indicators := strings.ReplaceAll(string([]byte{f.ind1, f.ind2}), " ", "#")
	label := ""
	if m.ours {
		label = f.takeFirst("i", anyText)
	}
	for _, s := range slices.Clone(f.subfields) {
		meaning, found := marcMeaningOf(f.tag, indicators, s.code, label)
		if !found || m.err != nil {
			continue
		}
		v := dc.Value{Term: meaning.term, Text: f.takeFirst(s.code, anyText), Scheme: meaning.scheme, Private: f.private}
		if when, modified := strings.CutPrefix(v.Text, marcModified); modified && f.tag == "500" {
			v.Term, v.Text = "dcterms:modified", when
		}
		v.Text, v.URI = m.tidy(v.Text, f.tag >= "500" && f.tag < "600"), m.uri(f, meaning.uriCode)
		if v.Scheme == "" && (m.ours || f.tag == "024") {
			v.Scheme = schemeCoded(f.takeFirst("2", anyText))
		}
		m.put(v, f.line)
	}
}

// marcMeaningOf prefers the meaning whose indicators and label are the field's own.
func marcMeaningOf(tag, indicators, code, label string) (meaning marcMeaning, found bool) {
	for _, each := range marcMeanings[tag] {
		switch {
		case each.code != code:
		case each.indicators == indicators && each.label == label:
			return each, true
		case !found:
			meaning, found = each, true
		}
	}
	return meaning, found
}

func (m *marcReader) fromSources(f *readField, sources []marcSource) {
	isImprint := f.tag == marcPublication || f.tag == "264"
	for _, source := range sources {
		v := dc.Value{Term: source.term, Private: f.private, Scheme: map[string]string{"010": "LCCN", "050": "LCC"}[f.tag]}
		if isImprint { // each publisher and each date is a value
			for _, text := range f.take(source.codes) {
				v.Text = withWholeBrackets(withoutISBD(text, false))
				m.put(v, f.line)
			}
			continue
		}
		if f.tag == marcTitle {
			v.Text = titleStatement(f, source.codes)
		} else {
			v.Text = strings.Join(f.take(source.codes), " ")
		}
		v.Text, v.URI = withoutISBD(v.Text, f.tag >= "500" && f.tag < "600" || f.tag == "300"), m.uri(f, "u0")
		switch {
		case f.tag == "520" && f.ind1 == '3':
			v.Term = "dcterms:abstract"
		case f.tag == "506" && f.ind1 == '1' && v.Blank():
			v.Text = "Restricted access"
		}
		if f.tag == "506" && f.ind1 != '0' {
			m.putCondition(v, f.line, f.ind1 == '1')
		} else {
			m.put(v, f.line)
		}
	}
}

// nonSortMarks are what some catalogues put round an article.
var nonSortMarks = strings.NewReplacer("\u0098", "", "\u009c", "", "<<", "", ">>", "")

// titleStatement joins the parts of a title. It supplies the marks that a record leaves out, or has after the medium.
func titleStatement(f *readField, codes string) string {
	var title strings.Builder
	for i, s := range f.takeSubfields(codes) {
		if i > 0 && !strings.ContainsAny(title.String()[title.Len()-1:]+s.text[:1], ":;=,.") {
			title.WriteString(cmp.Or(map[string]string{"b": " :", "f": ",", "g": ","}[s.code], "."))
		}
		title.WriteString(" " + s.text)
	}
	return nonSortMarks.Replace(title.String())
}

func (m *marcReader) name(f *readField) {
	if f.has("t") { // a work, and not someone who had a part in this one
		work := dc.Value{Term: dc.Relation, Text: withoutISBD(strings.Join(f.take("abcdqtfklmnoprs"), " "), false), URI: m.uri(f, "01")}
		if f.ind2 == '2' {
			work.Term = "dcterms:hasPart"
		}
		m.put(work, f.line)
		return
	}
	nameCodes, roleCode := "abcdgnq", "e"
	if strings.HasSuffix(f.tag, "11") { // in a meeting's name, $e is a committee
		nameCodes, roleCode = "acdegnq", "j"
	}
	v := dc.Value{Text: m.tidy(strings.Join(f.take(nameCodes), " "), false), URI: m.uri(f, "01")}
	terms := m.rolesOf(f.take("4"), f.take(roleCode))
	if len(terms) == 0 {
		terms = []dc.Term{dc.Contributor}
		if f.tag[0] == '1' {
			terms[0] = dc.Creator
		}
	}
	for _, v.Term = range terms {
		m.put(v, f.line)
	}
}

func (m *marcReader) heading(f *readField) {
	subdivisions := "vxyz"
	if f.tag == "662" || f.tag == "752" { // each part is a place within the last
		subdivisions = "bcdfgh"
	}
	var parts [][]string
	for _, s := range f.takeSubfields("abcdfghklmnopqrstvxyz") {
		if len(parts) == 0 || s.isOneOf(subdivisions) {
			parts = append(parts, nil)
		}
		parts[len(parts)-1] = append(parts[len(parts)-1], s.text)
	}
	texts := make([]string, len(parts))
	for i, part := range parts {
		texts[i] = m.tidy(strings.Join(part, " "), false)
	}
	scheme := schemeCoded(cmp.Or(f.takeFirst("2", anyText), marcThesauri[f.ind2]))
	m.put(dc.Value{Term: marcHeadings[f.tag], Text: strings.Join(texts, "--"), Scheme: scheme, URI: m.uri(f, "01")}, f.line)
}

var runOfCodes = regexp.MustCompile(`^(?:[a-z]{3})+$`)

func (m *marcReader) languages(f *readField) {
	for _, codes := range f.take("ad") {
		size := len(codes)
		if runOfCodes.MatchString(codes) { // older records have enggle
			size = len("eng")
		}
		for code := range slices.Chunk([]byte(codes), size) {
			m.put(dc.Value{Term: dc.Language, Text: languageCoded(string(code))}, f.line)
		}
	}
}

// address reads field 856. Only an address of the object itself identifies it: a cover or a finding aid is related.
func (m *marcReader) address(f *readField) {
	term := dc.Identifier
	if f.ind2 == '2' || f.ind2 != '0' && f.has("3") {
		term = dc.Relation
	}
	for _, address := range f.take("u") {
		m.put(dc.Value{Term: term, Text: address}, f.line)
	}
	if term == dc.Identifier {
		m.fromMeanings(f)
	}
}

func (m *marcReader) entry() (Entry, bool, error) {
	leader := m.leader + "       "
	switch status, kind := leader[5], leader[6]; {
	case m.hasUNIMARC && !m.has245:
		return Entry{}, false, m.text.Fail("read-error.unimarc", msg.Args{Line: m.line})
	case strings.IndexByte("quvwxyz", kind) >= 0:
		m.text.Note("read-note.marc-kind", msg.Args{Line: m.line})
		return Entry{}, false, nil
	case status == 'd':
		return Entry{Format: marcName, Deleted: true, Line: m.line}, true, nil
	case !m.ours:
		m.put(dc.Value{Term: dc.Type, Text: marcTypes[kind], Scheme: "DCMIType"}, m.line)
		m.fromFixedData()
	}
	return m.finish(marcName)
}

var (
	fixedDates    = regexp.MustCompile(`^.{6}([a-z])([0-9][0-9u]{3})(.{4})`)
	fixedLanguage = regexp.MustCompile(`^.{35}([a-z]{3})`)
	fixedYear     = regexp.MustCompile(`^[0-9][0-9u]{3}$`)
)

// fromFixedData takes the date and the language from field 008, if no other field gave them.
func (m *marcReader) fromFixedData() {
	if match := fixedLanguage.FindStringSubmatch(m.fixed); match != nil && !m.has(dc.Language) && match[1] != "und" && match[1] != "zxx" {
		m.put(dc.Value{Term: dc.Language, Text: languageCoded(match[1])}, m.line)
	}
	match := fixedDates.FindStringSubmatch(m.fixed)
	if match == nil || m.has(dc.Date) || match[2] == "9999" || match[2] == "0000" {
		return
	}
	kind, date, second := match[1], match[2], match[3]
	switch isSpan := strings.ContainsAny(kind, "cdikmqu"); {
	case isSpan && second == "9999":
		date += "/.."
	case isSpan && fixedYear.MatchString(second) && second != date:
		date += "/" + second
	}
	m.put(dc.Value{Term: dc.Date, Text: strings.ReplaceAll(date, "u", "X")}, m.line)
}
