package dctap

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/profile"
)

const constrainedSheet = `propertyID,propertyLabel,mandatory,repeatable,valueNodeType,valueDataType,valueConstraint,valueConstraintType,note,refines
dc:title,Teideal,TRUE,FALSE,,,"en, ga",languageTag,"=The title, as printed"
dct:created,,1,1,,xsd:date,1824,minInclusive
dc:type,,,,,,Town plan | Estate map,picklist
dc:format,,,,,,"a|b
c",picklist
dc:rights,,,,,,Public domain
dc:subject,,,,IRI,,http://id.loc.gov/,IRIstem
dc:relation,,,,IRI
dc:identifier,,,,,,/^[A-Z]{2}\d+$/,pattern
https://example.org/terms#scale,,,,,xsd:integer,500,minInclusive,,dct:extent
`

func roundTrip(t *testing.T, p *profile.Profile) *profile.Profile {
	t.Helper()
	var sheet strings.Builder
	if err := Write(&sheet, p); err != nil {
		t.Fatal(err)
	}
	back, _, err := read(sheet.String(), "Copy")
	if err != nil {
		t.Fatalf("%v:\n%s", err, &sheet)
	}
	return back
}

// summarise gives a line for each field, with what a spreadsheet can say of it.
func summarise(p *profile.Profile, withRules bool) (lines []string) {
	for _, s := range p.Sections {
		for _, f := range p.FieldsIn(s) {
			line := fmt.Sprintf("%s %s %s %q %q %s %t %s %q %q %v %d %s",
				s.Label.English, f.Term, f.IRI, f.Label.English, f.Help.English, f.Obligation, f.Single, f.Kind,
				f.List().Texts(), f.Examples, f.Supply, len(f.Refinements), optionsOf(f))
			if withRules {
				for _, rule := range f.Rules {
					line += " " + rule.Name + ":" + rule.With
				}
			}
			lines = append(lines, line)
		}
	}
	return lines
}

// The built-in profiles have rules for which DCTAP has no words, so only their fields are compared.
func TestBuiltInProfilesComeBack(t *testing.T) {
	for _, p := range profile.BuiltIn() {
		if diff := cmp.Diff(summarise(p, false), summarise(roundTrip(t, p), false)); diff != "" {
			t.Errorf("%s (-before +after):\n%s", p.ID, diff)
		}
	}
}

func TestConstraintsComeBack(t *testing.T) {
	p, _ := mustRead(t, constrainedSheet)
	if diff := cmp.Diff(summarise(p, true), summarise(roundTrip(t, p), true)); diff != "" {
		t.Errorf("(-before +after):\n%s", diff)
	}
}
