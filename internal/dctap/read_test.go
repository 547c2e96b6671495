package dctap

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
)

func read(sheet, name string) (*profile.Profile, []msg.Message, error) {
	return Read("ours.csv", strings.NewReader(sheet), name, func(string) bool { return true })
}

func mustRead(t *testing.T, sheet string) (*profile.Profile, []msg.Message) {
	t.Helper()
	p, notes, err := read(sheet, "")
	if err != nil {
		t.Fatalf("%q: %v", sheet, err)
	}
	return p, notes
}

func TestTermsAreReadHoweverTheyAreWritten(t *testing.T) {
	for _, c := range []struct {
		cell string
		term dc.Term
		iri  string
	}{
		{"dc:title", dc.Title, ""},
		{"DC.Title", dc.Title, ""},
		{"Title", dc.Title, ""},
		{"dct:Created", dc.Created, ""},
		{"dc:created", dc.Created, ""},
		{"<https://purl.org/dc/terms/created>", dc.Created, ""},
		{"relators:PHT", "marcrel:pht", ""},
		{"sdo:height", "schema:height", ""},
		{"Shelf mark", "local:shelf-mark", ""},
		{"2nd copy", "local:_2nd-copy", ""},
		{"https://example.org/terms#scale", "local:scale", "https://example.org/terms#scale"},
	} {
		if term, iri := readTerm(c.cell); term != c.term || iri != c.iri {
			t.Errorf("%s: got %s and %q, want %s and %q", c.cell, term, iri, c.term, c.iri)
		}
	}
}

func TestConstraintsBecomeRules(t *testing.T) {
	for cells, want := range map[string]string{
		",,,":                         "line [] []",
		",,Print; Map,picklist":       "line [closed-list:] [Print Map]",
		",,Public domain,":            "line [closed-list:] [Public domain]",
		",,schema:,IRI stem":          "line [iri-stem:http://schema.org/] []",
		",,/^a+$/i,pattern":           "line [pattern:(?i)^a+$] []",
		",,@en @ga,languageTag":       "line [language-tag:en ga] []",
		",,5,MAXLENGTH":               "line [max-length:5] []",
		",xsd:integer,1,minInclusive": "line [min-value:1 number:whole] []",
		",xsd:boolean,,":              "line [closed-list:] [true false]",
		",xsd:gYear,,":                "date [] []",
		"IRI,,,":                      "line [iri-stem:] []",
	} {
		p, _ := mustRead(t, "propertyID,valueNodeType,valueDataType,valueConstraint,valueConstraintType\nlocal:a,"+cells)
		field := p.FieldOf("local:a")
		var rules []string
		for _, rule := range field.Rules {
			rules = append(rules, rule.Name+":"+rule.With)
		}
		if got := fmt.Sprint(field.Kind, " ", rules, field.List().Texts()); got != want {
			t.Errorf("%s: got %s, want %s", cells, got, want)
		}
	}
}

func TestOnlyTheRecordsShapeIsRead(t *testing.T) {
	const headings = "Shape ID,shape_label,Property ID,valueShape\n"
	p, notes := mustRead(t, "Our books\n"+headings+"person,,foaf:name\nbook,Books,dc:title\n"+headings+",,dc:creator,person\n,,schema:height\n")
	got := []string{p.ID, p.Name.English}
	for _, field := range p.Fields {
		got = append(got, string(field.Term))
	}
	if diff := cmp.Diff([]string{"book", "Books", "dc:title", "dc:creator", "schema:height"}, got); diff != "" {
		t.Error(diff)
	}
	wantNotes := []msg.Message{
		msg.New("dctap.other-shapes", msg.Args{Name: "book", Detail: "person"}),
		msg.New("dctap.refines-none", msg.Args{Detail: "schema:height"}),
	}
	if diff := cmp.Diff(wantNotes, notes); diff != "" {
		t.Error(diff)
	}
}

var faultySheets = []struct {
	sheet, id string
	line      int
}{
	{"title,creator\na,b", "dctap.no-heading", 0},
	{"propertyID,note,Note\ndc:title", "dctap.repeated-heading", 1},
	{"propertyID,note\n,a", "dctap.no-rows", 2},
	{"propertyID,mandatory\ndc:title\n,true", "dctap.no-property", 3},
	{"propertyID,mandatory\ndc:title,sometimes", "dctap.boolean", 2},
	{"propertyID,valueConstraint,valueConstraintType\ndc:title,a,list", "dctap.constraint-type", 2},
	{"propertyID,valueConstraint,valueConstraintType\ndc:title,,picklist", "dctap.no-constraint", 2},
	{"propertyID,claruOptions\ndc:title,shiny", "dctap.option", 2},
	{"shapeID,propertyID\n" + profile.BuiltIn().Default().ID + ",dc:title", "dctap.built-in", 0},
	{"propertyID\n" + strings.Repeat("dc:title\n", maxRows), "dctap.long", maxRows + 1},
}

func TestAFaultySheetIsRefusedWithItsLine(t *testing.T) {
	for _, c := range faultySheets {
		_, _, err := read(c.sheet, "")
		if got, _ := errors.AsType[msg.Message](err); got.ID != c.id || got.Args.Line != c.line {
			t.Errorf("%.80q: got %s on line %d, want %s on line %d", c.sheet, got.ID, got.Args.Line, c.id, c.line)
		}
	}
}

func TestAFaultInTheProfileNamesTheSheetsLine(t *testing.T) {
	_, _, err := read("propertyID,note\ndc:title,\"two\nlines\"\ndc:titel\ndc:type", "")
	if text, _ := msg.English().Explain(err); !strings.HasPrefix(text, "Line 4") || !strings.Contains(text, "dc:titel") {
		t.Errorf("got %v", err)
	}
}

// FuzzRead checks that a sheet is either refused in words, or gives a profile that can be written and read again.
func FuzzRead(f *testing.F) {
	f.Add(constrainedSheet)
	for _, c := range faultySheets {
		f.Add(c.sheet)
	}
	f.Fuzz(func(t *testing.T, sheet string) {
		p, _, err := read(sheet, "")
		if err != nil {
			if fault, found := errors.AsType[msg.Message](err); !found || fault.Error() == fault.ID {
				t.Fatalf("no plain words for %v", err)
			}
			return
		}
		if back := roundTrip(t, p); len(back.Fields) != len(p.Fields) {
			t.Errorf("%d fields came back as %d", len(p.Fields), len(back.Fields))
		}
	})
}
