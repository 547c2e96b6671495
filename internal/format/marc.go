package format

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"claru/internal/dc"
)

const marcName = "marcxml"

const marcHeader = `xmlns="http://www.loc.gov/MARC21/slim" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.loc.gov/MARC21/slim http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd"`

var marcFormat = Format{
	Name: marcName, Extension: ".xml", MediaType: "application/marcxml+xml", ManyRecords: true,
	holds: marcHolds,
	lines: func(record dc.Record, _ Options) []Line { return xmlDocument("record", marcHeader, marcBody(record)) },
	frame: xmlFrame("collection", marcHeader, marcBody, "record"),
}

type marcField struct {
	marcPlace
	subfields []marcSubfield
}

type marcSubfield struct {
	code, text string
	position   int
}

// marcFields are a record's data fields, in the order in which its values came.
type marcFields []marcField

func marcBody(record dc.Record) []Line {
	var values []dc.Value
	language, _ := record.First(dc.Language)
	fields := marcFields{{marcPlace{tag: "042", indicators: "##"}, []marcSubfield{{"a", "dc", dc.NoValue}}}}
	for position, v := range writable(record, marcHolds) {
		v = InWords(v)
		values = append(values, v)
		v.Lang = cmp.Or(v.Lang, language.Text)
		fields = fields.with(v, position)
	}
	slices.SortStableFunc(fields, func(a, b marcField) int { return cmp.Compare(a.tag, b.tag) })

	lines := []Line{{dc.NoValue, xmlElement("leader", marcLeader(values))}}
	if record.Number != 0 {
		number := strconv.FormatInt(record.Number, 10)
		lines = append(lines, Line{dc.NoValue, xmlElement("controlfield", number, attribute{"tag", "001"})})
	}
	lines = append(lines, Line{dc.NoValue, xmlElement("controlfield", marcFixedData(values, time.Now()), attribute{"tag", "008"})})
	for _, field := range fields {
		lines = append(lines, indented(field.lines())...)
	}
	return lines
}

func (fields marcFields) with(v dc.Value, position int) marcFields {
	place, source := marcPlaceOf(v)
	if place.tag == marcTitle && fields.index(marcTitle) >= 0 {
		place = marcFurtherTitle
	}
	if place.tag == marcTitle {
		place.indicators = "0" + strconv.Itoa(nonFiling(v))
	}
	introduction := ""
	if v.Term == "dcterms:modified" && place == marcWordedDates[v.Term] {
		introduction = marcModified
	}
	if v.Term == dc.Language {
		v.Text = cmp.Or(libraryLanguage(v.Text), v.Text)
	}
	related, relatedCode := marcPlace{tag: "856", indicators: "42"}, "u"
	if dc.IsUnsafeLink(v.URI) { // it goes in a note, which no catalogue makes a link of
		place.uriCode, related, relatedCode = "", marcPlace{tag: "500", indicators: "##"}, "a"
	}
	role, relator := roleOf(v.Term)
	subfields := slices.DeleteFunc([]marcSubfield{
		{"i", place.label, position},
		{place.code, introduction + v.Text, position},
		{"e", role, position},
		{"4", relator, position},
		{place.uriCode, v.URI, position},
		{"2", source, position},
	}, func(s marcSubfield) bool { return s.code == "" || s.text == "" })

	if i := fields.index(place.tag); i >= 0 && place.tag == marcPublication {
		fields[i].subfields = append(fields[i].subfields, subfields...)
		slices.SortStableFunc(fields[i].subfields, func(a, b marcSubfield) int { return cmp.Compare(a.code, b.code) })
	} else {
		fields = append(fields, marcField{place, subfields})
	}
	if v.URI != "" && place.uriCode == "" {
		fields = append(fields, marcField{related, []marcSubfield{{"3", v.Text, position}, {relatedCode, v.URI, position}}})
	}
	return fields
}

func (fields marcFields) index(tag string) int {
	return slices.IndexFunc(fields, func(f marcField) bool { return f.tag == tag })
}

// MARC has no line breaks or tabs.
var marcSpacer = strings.NewReplacer("\n", " ", "\t", " ")

func (f marcField) lines() []Line {
	indicators := strings.ReplaceAll(f.indicators, "#", " ")
	start := openTag("datafield", attribute{"tag", f.tag}, attribute{"ind1", indicators[:1]}, attribute{"ind2", indicators[1:]})
	lines := []Line{{f.subfields[0].position, append(start, Token{Tag, ">"})}}
	for _, s := range f.subfields {
		lines = append(lines, Line{s.position, xmlElement("subfield", marcSpacer.Replace(s.text), attribute{"code", s.code})})
	}
	return append(lines, Line{lines[len(lines)-1].Position, []Token{{Tag, "</datafield>"}}})
}
