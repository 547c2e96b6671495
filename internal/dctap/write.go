package dctap

import (
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"

	"claru/internal/profile"
	"claru/internal/table"
	"claru/internal/vocab"
)

// refinementSeparator stands between a refinement's term, its label and what it refines.
const refinementSeparator = " | "

// Write writes a profile as DCTAP in CSV, one row for each field, in the order of the form.
func Write(w io.Writer, p *profile.Profile) error {
	headings := make([]string, len(columns))
	for i, c := range columns {
		headings[i] = string(c)
	}
	rows := [][]string{headings}
	for _, s := range p.Sections {
		for _, field := range p.FieldsIn(s) {
			cells := describe(field)
			cells[section] = s.Label.English
			if len(rows) == 1 {
				cells[shapeID], cells[shapeLabel], cells[formats] = p.ID, p.Name.English, strings.Join(p.Formats, " ")
			}
			row := make([]string, len(columns))
			for i, c := range columns {
				row[i] = cells[c]
			}
			rows = append(rows, row)
		}
	}
	return table.WriteCSV(w, rows)
}

func describe(f *profile.Field) map[column]string {
	cells := map[column]string{
		propertyID:    cmp.Or(f.IRI, string(f.Term)),
		propertyLabel: f.Label.English,
		mandatory:     strconv.FormatBool(f.Obligation == profile.Required),
		repeatable:    strconv.FormatBool(!f.Single),
		nodeType:      "literal",
		note:          f.Help.English,
		refines:       string(f.Refines),
		group:         f.GroupLabel().English,
		kind:          string(f.Kind),
		supply:        strings.TrimSpace(string(f.Supply.From) + " " + string(f.Supply.As)),
		options:       optionsOf(f),
		examples:      strings.Join(f.Examples, "\n"),
		builders:      sharedBuildersOf(f),
		publicIf:      strings.Join(f.PublicIf, "\n"),
	}
	if f.Obligation != profile.Required && f.Obligation != profile.Optional {
		cells[obligation] = string(f.Obligation)
	}
	if _, builtIn := vocab.Named(f.ListName); builtIn {
		cells[list] = f.ListName
	}
	for _, term := range f.MetBy {
		cells[metBy] = strings.TrimSpace(cells[metBy] + " " + string(term))
	}
	var menu []string
	for _, r := range f.Refinements {
		entry := strings.Join([]string{string(r.Term), r.Label.English, string(r.Refines)}, refinementSeparator)
		menu = append(menu, strings.TrimSuffix(entry, refinementSeparator))
	}
	cells[refinements] = strings.Join(menu, "\n")
	// A row has room for one constraint, and the first rule should have it. Going backwards lets it overwrite the others.
	for _, rule := range slices.Backward(f.Rules) {
		describeRule(cells, f, rule)
	}
	if len(f.Choices) > 0 && cells[constraintType] != picklist {
		cells[choices] = strings.Join(f.List().Texts(), "\n")
	}
	return cells
}

func describeRule(cells map[column]string, f *profile.Field, rule profile.Rule) {
	i := slices.IndexFunc(constraintKinds, func(k constraintKind) bool { return k.rule == rule.Name })
	value := rule.With
	switch {
	case rule.Name == numberRule:
		cells[dataType] = map[string]string{"": "xsd:decimal", "whole": "xsd:integer"}[value]
		return
	case rule.Name == stemRule && value == "":
		cells[nodeType] = "IRI"
		return
	case i < 0, rule.Name == listRule && value != "": // a list whose entries may be added to is not a picklist
		return
	case rule.Name == listRule:
		value = joinList(f.List().Texts())
	case rule.Name == patternRule:
		value = "/" + value + "/"
	}
	cells[constraint], cells[constraintType] = value, constraintKinds[i].name
}

func sharedBuildersOf(f *profile.Field) string {
	var ids []string
	for _, builder := range f.Builders() {
		if builder.Shared() {
			ids = append(ids, builder.ID)
		}
	}
	return strings.Join(ids, " ")
}

func joinList(texts []string) string {
	switch {
	case slices.ContainsFunc(texts, func(text string) bool { return strings.Contains(text, "|") }):
		return strings.Join(texts, "\n")
	case len(texts) == 1: // without a bar, its spaces would be read as separators
		return texts[0] + "|"
	}
	return strings.Join(texts, "|")
}

func optionsOf(f *profile.Field) string {
	var words []string
	for word, on := range map[string]bool{
		"common": f.Common, "language": f.Language, "roles": f.Roles,
		"metByRoles": f.MetByRoles, "management": f.Management, "editable": f.Supply.Editable,
	} {
		if on {
			words = append(words, word)
		}
	}
	slices.Sort(words)
	return strings.Join(words, " ")
}
