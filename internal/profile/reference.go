package profile

import (
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
)

// DescribeRule says in plain words what an input rule asks for.
func (p *Profile) DescribeRule(l *msg.Locale, rule Rule) string {
	id, args := "rule."+rule.Name, msg.Args{Detail: rule.With}
	switch rule.Name {
	case needsValueCode:
		args.Detail = p.LabelOf(l.Lang(), dc.Term(rule.With))
	case "date-spelling":
		args.Detail = strings.Replace(rule.With, "{}", "1935", 1)
	case "iri-stem", "language-tag":
		args.Detail = strings.Join(strings.Fields(rule.With), ", ")
	case "min-length", "max-length":
		args.Count, _ = strconv.Atoi(rule.With)
	}
	return l.Format(id, args)
}

// InSimpleDC returns the element that a profile's term becomes in simple Dublin Core, or "" if it is left out.
func (s Set) InSimpleDC(p *Profile, term dc.Term) dc.Term {
	record := dc.Record{Profile: p.ID, Values: []dc.Value{{Term: term, Text: "text"}}}
	for _, v := range s.Share(record, Recipient{Holds: dc.Term.IsElement}).Record.Values {
		return v.Term
	}
	return ""
}

// FieldsIn returns the fields of a section.
func (p *Profile) FieldsIn(section Section) []*Field {
	var fields []*Field
	for _, field := range p.Fields {
		if field.Section == section.ID {
			fields = append(fields, field)
		}
	}
	return fields
}
