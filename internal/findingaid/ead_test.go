package findingaid_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/findingaid"
	"claru/internal/format"
	"claru/internal/testkit/need"
	"claru/internal/testkit/reference"
)

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func randomUnits(r *rand.Rand, depth int) (units []*findingaid.Unit) {
	for range r.IntN(4) {
		u := &findingaid.Unit{Record: dc.Record{Values: []dc.Value{{Term: dc.Title, Text: fmt.Sprint("Title <", r.Int())}}}}
		for _, term := range []dc.Term{
			dc.Identifier, dc.Created, dc.Date, dc.Creator, dc.Contributor, "marcrel:pht", dc.Subject, dc.Spatial, dc.Temporal, dc.Type, dc.Language,
			dc.Description, dc.Rights, dc.Relation, "dc:publisher", "dcterms:extent", "dcterms:medium", "dcterms:available", "dcterms:abstract",
		} {
			if r.IntN(3) == 0 {
				u.Record.Values = append(u.Record.Values, dc.Value{
					Term: term, Text: pick(r, "1916", "ca 1890", "1916-04-24", "1920/", "500 BC", "3050", "R&D ]]>  \"é\"", "a\nb\n\nc"),
					Lang: pick(r, "", "ga"), Scheme: pick(r, "", "LCSH", "our own"), URI: pick(r, "", "http://a.ie/b?c&d", "http://a/[%"),
				})
			}
		}
		if depth < 3 && r.IntN(2) == 0 {
			u.IsCollection, u.Name, u.Level, u.Below = true, "Name", pick(r, "fonds", "series", "file", "otherlevel"), randomUnits(r, depth+1)
		}
		units = append(units, u)
	}
	return units
}

func lineOf(record dc.Record, depth int, level string) string {
	var values []string
	for _, v := range record.Values {
		values = append(values, fmt.Sprintf("%s %q %s %s", v.Term, v.Text, v.Lang, v.URI))
	}
	slices.Sort(values)
	return fmt.Sprint(depth, level, values)
}

func linesOf(units []*findingaid.Unit, depth int) (lines []string) {
	for _, u := range units {
		level := format.ItemLevel
		if u.IsCollection {
			level = u.Level
		}
		lines = append(append(lines, lineOf(u.Record, depth, level)), linesOf(u.Below, depth+1)...)
	}
	return lines
}

func randomEAD(t *testing.T, seed uint64) (findingaid.Aid, *bytes.Buffer) {
	t.Helper()
	aid := findingaid.Aid{Title: "A & B", Institution: "O'Neill <Library>", Units: randomUnits(rand.New(rand.NewPCG(seed, 0)), 0)}
	var file bytes.Buffer
	if err := aid.WriteEAD(&file); err != nil {
		t.Fatal(err)
	}
	return aid, &file
}

func TestEADReadsBackWithItsHierarchyAndValues(t *testing.T) {
	for seed := range uint64(100) {
		aid, file := randomEAD(t, seed)
		if len(aid.Units) == 0 {
			continue
		}
		var got []string
		depths := map[string]int{"": -1}
		for entry, err := range format.Read("f", file) {
			if err != nil {
				t.Fatal(err)
			}
			depths[entry.Place.Key] = depths[entry.Place.Parent] + 1
			got = append(got, lineOf(entry.Record, depths[entry.Place.Key], entry.Place.Level))
		}
		if diff := cmp.Diff(linesOf(aid.Units, 0), got); diff != "" {
			t.Fatalf("seed %d (-written +read):\n%s", seed, diff)
		}
	}
}

func TestAnySelectionIsValidEAD(t *testing.T) {
	xmllint := need.Program(t, "install libxml2's tools (Debian: libxml2-utils)", "xmllint")
	arguments, dir := []string{"--nonet", "--noout", "--schema", reference.Path(t, "schemas/ead.xsd")}, t.TempDir()
	for seed := range uint64(40) {
		_, file := randomEAD(t, seed)
		path := fmt.Sprintf("%s/%d.xml", dir, seed)
		if err := os.WriteFile(path, file.Bytes(), 0o600); err != nil {
			t.Fatal(err)
		}
		arguments = append(arguments, path)
	}
	command := exec.CommandContext(t.Context(), xmllint, arguments...)
	command.Env = append(os.Environ(), "XML_CATALOG_FILES="+reference.Path(t, "schemas/catalog.xml"))
	if report, err := command.CombinedOutput(); err != nil {
		t.Errorf("%.2000s", report)
	}
}
