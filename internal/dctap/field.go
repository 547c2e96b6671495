package dctap

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
)

// add turns a row into a field.
func (d *draft) add(s statement) error {
	f := draftField{
		line: s.line, Help: s.cells[note], Kind: s.cells[kind], List: s.cells[list],
		Examples: lines(s.cells[examples]), MetBy: strings.Fields(s.cells[metBy]),
		Choices: lines(s.cells[choices]), Builders: strings.Fields(s.cells[builders]), PublicIf: lines(s.cells[publicIf]),
	}
	f.Term, f.IRI = readTerm(s.cells[propertyID])
	f.ID = freeID(f.Term.Name(), func(id string) bool {
		return slices.ContainsFunc(d.Fields, func(other draftField) bool { return other.ID == id })
	})
	f.Label = cmp.Or(s.cells[propertyLabel], labelOf(f.Term))
	d.readRefines(&f, s.cells[refines])
	for _, entry := range lines(s.cells[refinements]) {
		parts := append(strings.Split(entry, refinementSeparator), "", "")
		f.Refinements = append(f.Refinements, draftRefinement{Term: parts[0], Label: parts[1], Refines: parts[2]})
	}
	supplied := append(strings.Fields(s.cells[supply]), "", "")
	f.Supply.From, f.Supply.As = supplied[0], supplied[1]
	if label := s.cells[section]; label != "" {
		f.Section = idFor(&d.Sections, label)
	} else if len(d.Fields) > 0 {
		f.Section = d.Fields[len(d.Fields)-1].Section
	}
	if len(d.Formats) == 0 {
		d.Formats = strings.Fields(s.cells[formats])
	}
	err := cmp.Or(d.readObligation(&f, s), f.readOptions(s), f.readConstraint(s))
	f.readTypes(s)
	d.Fields = append(d.Fields, f)
	return err
}

// readRefines takes an unknown term to refine nothing, unless it has a Dublin Core prefix.
// Such a term is probably misspelt, so it is left for the profile's check to refuse.
func (d *draft) readRefines(f *draftField, cell string) {
	const none = "none"
	switch prefix := f.Term.Prefix(); {
	case strings.EqualFold(cell, none):
		f.Refines = none
	case cell != "":
		f.Refines, _ = readTerm(cell)
	case !profile.IsCommonTerm(f.Term) && prefix != dc.ElementPrefix && prefix != dc.TermsPrefix && prefix != dc.RelatorPrefix:
		f.Refines, d.unrefined = none, append(d.unrefined, string(f.Term))
	}
}

func (d *draft) readObligation(f *draftField, s statement) error {
	required, err := s.boolean(mandatory, false)
	if err != nil {
		return err
	}
	f.Obligation = s.cells[obligation]
	if required {
		f.Obligation = string(profile.Required)
	}
	if f.Obligation == string(profile.OneOfGroup) {
		f.Group = idFor(&d.Groups, cmp.Or(s.cells[group], msg.English().Text("dctap.group")))
	}
	repeats, err := s.boolean(repeatable, true)
	f.Single = !repeats
	return err
}

// booleans includes the words that Excel writes in other languages.
var booleans = map[bool][]string{
	true:  {"true", "1", "1.0", "yes", "y", "t", "x", "wahr", "vrai", "verdadero", "vero", "waar"},
	false: {"false", "0", "0.0", "no", "n", "f", "falsch", "faux", "falso", "onwaar"},
}

func (s statement) boolean(c column, blank bool) (bool, error) {
	for value, words := range booleans {
		if slices.Contains(words, strings.ToLower(s.cells[c])) {
			return value, nil
		}
	}
	if s.cells[c] != "" {
		return false, s.fault("dctap.boolean", msg.Args{Field: string(c), Text: dc.Excerpt(s.cells[c], 60)})
	}
	return blank, nil
}

// readOptions shows every field on a new form, unless the spreadsheet has a column in which to choose.
func (f *draftField) readOptions(s statement) error {
	words, hasColumn := s.cells[options]
	f.Common = !hasColumn
	switches := map[string]*bool{
		"common": &f.Common, "language": &f.Language, "roles": &f.Roles,
		"metByRoles": &f.MetByRoles, "management": &f.Management, "editable": &f.Supply.Editable,
	}
	for word := range strings.FieldsSeq(words) {
		if switches[word] == nil {
			return s.fault("dctap.option", msg.Args{Text: dc.Excerpt(word, 60)})
		}
		*switches[word] = true
	}
	return nil
}

func lines(cell string) []string { return splitAt(cell, "\n") }

func splitAt(cell, separator string) []string {
	var items []string
	for item := range strings.SplitSeq(cell, separator) {
		item = strings.TrimSpace(item)
		if item != "" {
			items = append(items, item)
		}
	}
	return items
}
