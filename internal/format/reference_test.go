package format_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/reference"
	"claru/internal/vocab"
)

var mandatory = []dc.Value{
	{Term: dc.Title, Text: "Turf boats"},
	{Term: dc.Creator, Text: "Unknown"},
	{Term: dc.Date, Text: dc.Null},
	{Term: dc.Description, Text: "Two boats at a quay."},
	{Term: dc.Type, Text: "StillImage"},
	{Term: dc.Rights, Text: "No Known Copyright"},
}

func requireAccepted(t *testing.T, strict bool, records ...dc.Record) {
	t.Helper()
	folder := t.TempDir()
	files := make([]string, len(records))
	for i, record := range records {
		files[i] = filepath.Join(folder, fmt.Sprint(i, ".xml"))
		if err := os.WriteFile(files[i], []byte(write("dri", record, defaults)), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if report, ok := reference.CheckDRI(t, strict, files...); !ok {
		t.Error(report)
	}
}

// The checker compiles the schema for every file, which is slow, and the schema judges
// each element alone. So 600 generated records share a few files.
func TestDRIAcceptsHostileRecords(t *testing.T) {
	const files, recordsPerFile = 6, 100
	records := make([]dc.Record, files)
	for i := range records {
		records[i].Values = slices.Clone(mandatory)
		for j := range recordsPerFile {
			records[i].Values = append(records[i].Values, hostileValues.Example(i*recordsPerFile+j)...)
		}
	}
	requireAccepted(t, false, records...)
}

func TestDRIIndexesWhatCanBeRead(t *testing.T) {
	values := slices.Clone(mandatory)
	for _, relator := range vocab.Relators() {
		values = append(values, dc.Value{Term: relator.Term(), Text: "Lee"})
	}
	for _, date := range []string{
		"ca 1935", "1890?", "1930s", "15th century", "200 B.C.E.", "1 BC", "AD 79", "900 - 700 BC", "24 April 1916",
		"19160424", "1916/1916", "1916-04-24T10:00+01:00", "start=1916; end=1916", `Name=a\;b; Start=1916-04; End=1916`,
	} {
		values = append(values, dc.Value{Term: dc.Created, Text: date}, dc.Value{Term: dc.Temporal, Text: date, Lang: "en"})
	}
	box := "NorthLimit=54; southlimit=53; westlimit=-10; eastlimit=-9; projection=WGS84"
	values = append(values, dc.Value{Term: dc.Spatial, Text: box}, dc.Value{Term: dc.Coverage, Text: "East=-9; north=53"})
	requireAccepted(t, true, dc.Record{Values: values})
}

func TestReferenceFilesOpenWholeAndPass(t *testing.T) {
	samples, _ := filepath.Glob(filepath.Join(reference.Path(t, "samples/standards"), "*.xml"))
	fixtures, _ := filepath.Glob(filepath.Join(reference.Path(t, "dri/fixtures/accepted"), "*.xml"))
	if len(samples) == 0 || len(fixtures) == 0 {
		t.Fatal("the reference files are missing")
	}
	prefixedEndTag := regexp.MustCompile(`</\w+:`)
	var records []dc.Record
	for _, path := range slices.Concat(samples, fixtures) {
		content, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		entry := readOne(t, string(content))
		if want := len(prefixedEndTag.FindAll(content, -1)); len(entry.Record.Values) != want || entry.Notes != nil {
			t.Errorf("%s: got %d of %d values, and notes %v", path, len(entry.Record.Values), want, entry.Notes)
		}
		written := write("dri", entry.Record, defaults)
		for _, v := range entry.Record.Values {
			if !strings.Contains(written, v.Text) {
				t.Errorf("%s: %q was not written", path, v.Text)
			}
		}
		records = append(records, entry.Record)
	}
	requireAccepted(t, false, records...)
}
