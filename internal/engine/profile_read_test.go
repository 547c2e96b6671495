package engine_test

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"claru/internal/dc"
	"claru/internal/dctap"
	"claru/internal/editor"
	"claru/internal/engine"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/table"
	"claru/views"
	"claru/views/form"
)

func profileSample(t testing.TB, name string) string {
	t.Helper()
	file, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(file)
}

func readProfile(t *testing.T, filename, file, name string) (*profile.Profile, []msg.Message) {
	t.Helper()
	p, notes, err := engine.ReadProfile(filename, strings.NewReader(file), name)
	if err != nil {
		t.Fatalf("%s: %v", filename, err)
	}
	return p, notes
}

func fieldTable(p *profile.Profile) (rows []string) {
	for _, section := range p.Sections {
		for _, f := range p.FieldsIn(section) {
			builders := slices.DeleteFunc(slices.Clone(f.BuilderIDs), func(id string) bool { return !f.Builder(id).Shared() })
			rows = append(rows, fmt.Sprintln(section.Label.English, f.Term, f.Obligation, f.GroupLabel().English, f.Single,
				f.PublicIf, f.List().Texts(), builders,
				f.Label.English, f.Kind, f.Management, f.Supply, len(f.Refinements), append(profile.BuiltIn(), p).InSimpleDC(p, f.Term)))
		}
	}
	return rows
}

func TestEveryBuiltInComesBackFromItsDownloads(t *testing.T) {
	for _, p := range profile.BuiltIn() {
		var sheet strings.Builder
		if err := dctap.Write(&sheet, p); err != nil {
			t.Fatal(err)
		}
		for filename, file := range map[string]string{
			p.ID + ".csv":  sheet.String(),
			p.ID + ".yaml": strings.Replace(string(p.File()), "id: "+p.ID, "id: ours", 1),
		} {
			back, _ := readProfile(t, filename, file, "Ours")
			if diff := cmp.Diff(fieldTable(p), fieldTable(back)); diff != "" || back.ID != "ours" {
				t.Errorf("%s came back as %s:\n%s", filename, back.ID, diff)
			}
			if _, _, err := engine.ReadProfile(filename, strings.NewReader(strings.Replace(file, "id: ours", "id: "+p.ID, 1)), ""); err == nil {
				t.Errorf("%s replaced the built-in profile", filename)
			}
		}
	}
}

func TestDCTAPAsPeopleSaveIt(t *testing.T) {
	plain := profileSample(t, "maps.csv")
	want, notes := readProfile(t, "maps.csv", plain, "")
	if want.ID != "maps" || want.Name.English != "Léarscáileanna" || len(notes) != 1 || notes[0].Args.Detail != "schema:height" {
		t.Errorf("got %s, %v, %v", want.ID, want.Name, notes)
	}
	var tabs, semicolons string
	book := excelize.NewFile()
	for row, err := range table.Read("", strings.NewReader(plain), 1) {
		if err != nil {
			t.Fatal(err)
		}
		tabs += strings.Join(row.Cells, "\t") + "\r\n\r\n"
		semicolons += strings.Join(row.Cells, ";") + "\n;;;\n"
		if err := book.SetSheetRow("Sheet1", fmt.Sprint("B", row.Line+1), &row.Cells); err != nil {
			t.Fatal(err)
		}
	}
	workbook, _ := book.WriteToBuffer()
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(tabs)
	legacy, _ := charmap.Windows1252.NewEncoder().String(semicolons)
	headings, rows, _ := strings.Cut(plain, "\n")
	var exported strings.Builder
	_ = dctap.Write(&exported, want)
	for name, file := range map[string]string{
		"wide.txt": wide, "legacy.csv": legacy, "book.xlsx": workbook.String(),
		"titled.csv": "\uFEFFOur maps\n" + strings.ToUpper(strings.ReplaceAll(headings, "ID", " id")) + "\n" + rows,
	} {
		if got, _ := readProfile(t, name, file, ""); !bytes.Equal(got.File(), want.File()) {
			t.Errorf("%s:\n%s", name, cmp.Diff(string(want.File()), string(got.File())))
		}
	}
	if back, _ := readProfile(t, "again.csv", exported.String(), ""); !slices.Equal(fieldTable(back), fieldTable(want)) {
		t.Error(cmp.Diff(fieldTable(want), fieldTable(back)))
	}
}

func TestEveryConstraintIsChecked(t *testing.T) {
	p, _ := readProfile(t, "maps.csv", profileSample(t, "maps.csv"), "")
	for _, c := range []struct {
		term      dc.Term
		good, bad string
		advice    string
	}{
		{"dc:title", "Gaillimh", "Galway", "one of: en ga"},
		{"dcterms:created", "1824", "3 May 1823", "no earlier than 1824"},
		{"dcterms:issued", "1913", "1910-1920", "no later than 31/12/1913"},
		{"dc:type", "Estate map", "Globe", "only the terms in its list"},
		{"dc:subject", "https://id.loc.gov/authorities/subjects/sh1", "Maps", "starts with http://id.loc.gov"},
		{"dc:identifier", "GY94", "94", "the form that the profile asks for"},
		{"dcterms:abstract", "Ten letter", "Éire óg", "shorter than the 10"},
		{"dcterms:alternative", "Éirín", "Galway", "longer than the 5"},
		{"local:scale", "500", "499", "no less than 500"},
		{"local:scale", "2500", "600.5", "whole number"},
		{"schema:height", "99.5", "100", "no more than 99.5"},
		{"dc:rights", "Public domain", "Public", "only the terms in its list"},
	} {
		record := dc.Record{Values: []dc.Value{{Term: c.term, Text: c.good, Lang: "ga-IE"}, {Term: c.term, Text: c.bad, Lang: "fr"}}}
		var said [2]string
		for _, a := range p.Describe(msg.English(), record, p.Check(record, profile.Options{})) {
			if a.Position != dc.NoValue {
				said[a.Position] += a.Text
			}
		}
		if said[0] != "" || !strings.Contains(said[1], c.advice) {
			t.Errorf("%s: got %q, want nothing and %q", c.term, said, c.advice)
		}
	}
}

func TestAnOwnProfileIsWordedForTheCataloguer(t *testing.T) {
	p, _ := readProfile(t, "ours.yaml", profileHead+`fields:
  - {id: creator, label: {en: Photographer, ga: Grianghrafadóir}}
  - {id: source, publicIf: [Ours]}
  - {id: title, label: Caption, add: Add a caption}
  - {id: type, choices: [Print, {value: Neg, label: {en: Negative, ga: Claonchló}}]}
  - {id: identifier, examples: [L-0042], rules: [{name: pattern, with: '^L-\d{4}$'}]}`, "")
	record := dc.Record{Values: []dc.Value{{Term: dc.Identifier, Text: "42"}}}
	problems := slices.DeleteFunc(p.Check(record, profile.Options{}), func(p dc.Problem) bool { return p.Position != 0 })
	got := []string{
		p.Field("creator").Add.English, p.Field("creator").Add.Irish, p.Field("title").Add.English, p.Field("rights").Add.English,
		p.Field("type").List()[1].LabelIn("ga"), p.Describe(msg.English(), record, problems)[0].Text,
	}
	want := []string{
		"Add another “Photographer”", "Cuir “Grianghrafadóir” eile leis", "Add a caption", "Add another statement",
		"Claonchló", "This does not have the form that the profile asks for, as in “L-0042”.",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if !p.Field("source").ShownAtFirst() {
		t.Error("a new form hides the field that restricts its record")
	}
}

const (
	profileHead  = "id: ours\nname: Ours\nextends: dri-simple\n"
	sheetHeading = "propertyID,mandatory,valueConstraint,valueConstraintType\ndc:title\n\n"
)

// faultyProfiles gives, for the part of a file that starts on line 4, the words that must refuse it.
var faultyProfiles = map[string]string{
	profileHead + "fields: [~]":                                          "empty entry",
	profileHead + "fields: &f [*f]":                                      "takes named settings",
	profileHead + "fields: [*f]":                                         "nothing before it has that mark",
	profileHead + "fields: title":                                        "takes a list",
	profileHead + "feilds: []":                                           "“feilds” is not a setting",
	profileHead + "name: Again":                                          "given twice",
	profileHead + "summary: a: b":                                        "cannot be read",
	profileHead + "---\nid: b":                                           "a second profile",
	profileHead + "formats: [marc99]":                                    "no format “marc99”",
	profileHead + "rules: [tidy]":                                        "no rule “tidy”",
	profileHead + "rules: [{name: pattern, with: '(?=a)'}]":              "pattern “(?=a)” cannot be used",
	profileHead + "rules: [{name: pattern, with: 'a{900}b{900}'}]":       "cannot be used",
	profileHead + "builders: [{id: b, label: B}]":                        "has no parts",
	profileHead + "fields: [{id: title}, {id: title}]":                   "already in use",
	profileHead + "fields: [{id: unlisted}]":                             "already in use",
	profileHead + "fields: [{id: 'a\"b'}]":                               "cannot be an id",
	profileHead + "fields: [{id: titel, label: T}]":                      "needs a term",
	profileHead + "fields: [{id: titel, remove: true}]":                  "no field “titel”",
	profileHead + "fields: [{id: title, single: perhaps}]":               "true or false",
	profileHead + "fields: [{id: title, choices: [{label: A}]}]":         "“value” is missing",
	profileHead + "fields: [{id: title, kind: poem}]":                    "line, paragraph",
	profileHead + "fields: [{id: title, fromFile: [{fact: x}]}]":         "“fact: x”",
	profileHead + "fields: [{id: title, rules: [closed-list]}]":          "has none",
	profileHead + "fields: [{id: title, refines: none}]":                 "cannot change that",
	profileHead + "fields: [{id: a, label: A, term: dc:title}]":          "two fields have the term",
	profileHead + "fields: [{id: a, label: A, term: x:a}]":               "say under “refines”",
	profileHead + "fields: [{id: a, label: A, term: 'x:<a>'}]":           "not a term",
	profileHead + "fields: [{id: a, label: A, term: x:a, refines: x:a}]": "in a circle",
	"\n\nname: A\nid: ../a":                                              "cannot be an id",
	"\n\nname: A\nid: ipsms":                                             "built-in",
	"\nid: a\nname: A\nextends: a":                                       "only those can be extended",
	"\nid: a\nname: A\nfields: []":                                       "no fields",
	sheetHeading + "dc:type,sometimes":                                   "true or false",
	sheetHeading + "dc:type,,a,list":                                     "not a valueConstraintType",
	sheetHeading + "dc:type,,,picklist":                                  "is empty",
	sheetHeading + "dc:type,,[a,pattern":                                 "cannot be used",
	sheetHeading + "dc:type,,ten,maxLength":                              "whole number",
	sheetHeading + "dct:title\ndc:type":                                  "two fields have the term",
	sheetHeading + "dc:titel\ndc:type":                                   "Check its spelling",
	sheetHeading + "dc:date,,45123,maxInclusive":                         "must be a date",
	sheetHeading + "dc:date,,01/02/1913,maxInclusive":                    "a date such as",
	sheetHeading + `dc:type,,\pL{400},pattern`:                           "cannot be used",
	sheetHeading + ",true":                                               "no propertyID",
	profileHead + "fields: [&a {id: a, examples: [&b " + strings.Repeat("x", 4000) + strings.Repeat(",*b", 99) + "]}" +
		strings.Repeat(",*a", 299) + "]": "too large for a form",
}

func TestAFaultyProfileIsRefusedWithItsLineAndCause(t *testing.T) {
	for file, want := range faultyProfiles {
		_, _, err := engine.ReadProfile("upload", strings.NewReader(file), "")
		if got, _ := msg.English().Explain(err); !strings.HasPrefix(got, "Line 4") || !strings.Contains(got, want) {
			t.Errorf("%.120q: got %v, want line 4 and %q", file, err, want)
		}
	}
	if _, _, err := engine.ReadProfile("a.yaml", strings.NewReader(strings.Repeat("#", 2<<20)), ""); !strings.Contains(fmt.Sprint(err), "1 MB") {
		t.Errorf("a huge file: %v", err)
	}
}

func FuzzProfileFile(f *testing.F) {
	fuzzProfiles(f, "a.yaml", profileSample(f, "parish.yaml"),
		"id: a\nname: A\nfields: [{id: a, term: dc:date, label: A, kind: era, builders: [period], rules: [{name: min-value, with: 1}]}]")
}

func FuzzDCTAP(f *testing.F) { fuzzProfiles(f, "a.csv", profileSample(f, "maps.csv")) }

func fuzzProfiles(f *testing.F, filename string, seeds ...string) {
	f.Helper()
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, file string) {
		p, _, err := engine.ReadProfile(filename, strings.NewReader(file), "")
		if err == nil {
			useProfile(t, p)
		} else if text, explained := msg.English().Explain(err); !explained || strings.HasPrefix(text, "profile-fault.") {
			t.Fatalf("no plain words for %v", err)
		}
	})
}

// useProfile checks, exports and shows a record that has values in every field.
func useProfile(t *testing.T, p *profile.Profile) {
	t.Helper()
	e := engine.Default()
	e.Profiles = append(slices.Clip(e.Profiles), p)
	record := dc.Record{Profile: p.ID}
	for _, field := range p.Fields {
		record.Values = append(record.Values, dc.Value{Term: field.Term, Text: "1935"}, dc.Value{Term: field.Term, Text: "height=a; north=1"})
	}
	for _, f := range format.All() {
		e.Export(record, f).Lines()
	}
	view := form.View{
		Form: editor.New(p, record, editor.Options{}), Advice: e.Advise(msg.English(), record),
		Downloads: e.Downloads(p), Profiles: e.Profiles,
	}
	for _, err := range []error{
		form.Page(view).Render(t.Context(), io.Discard),
		views.ProfileReference(views.ProfilePage{Profile: p, All: e.Profiles}).Render(t.Context(), io.Discard),
		dctap.Write(io.Discard, p),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
}
