package format_test

import (
	"encoding/json"
	"encoding/xml"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/testkit/need"
	"claru/internal/testkit/reference"
)

func saved(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func validate(t *testing.T, schema, file string) (report string, valid bool) {
	t.Helper()
	xmllint := need.Program(t, "install libxml2's tools (Debian: libxml2-utils)", "xmllint")
	command := exec.CommandContext(t.Context(), xmllint, "--nonet", "--noout", "--schema", schema, saved(t, file))
	command.Env = append(os.Environ(), "XML_CATALOG_FILES="+filepath.Join(filepath.Dir(schema), "catalog.xml"))
	output, err := command.CombinedOutput()
	return string(output), err == nil
}

func hostileRecords(count int) []dc.Record {
	records := make([]dc.Record, count)
	for i := range records {
		records[i].Values = hostileValues.Example(i)
	}
	return records
}

func writeMany(t *testing.T, name string, records ...dc.Record) string {
	t.Helper()
	var out strings.Builder
	f, _ := format.Lookup(name)
	file := f.Many(&out)
	for _, record := range records {
		if err := file.Add(record, defaults); err != nil {
			t.Fatal(err)
		}
	}
	if err := file.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestWesternStatesFollowsItsSchema(t *testing.T) {
	t.Parallel()
	record, records := dc.Record{Profile: "a--b"}, ownRecords("western-states")
	for _, term := range profileTerms("western-states") {
		record.Values = append(record.Values, dc.Value{Term: term, Text: "a"})
	}
	record.Values = append(record.Values, dc.Value{
		Term: "ws:formatCreation", Scheme: "Creation",
		Text: "filesize=a; quality=a; extent=a; compression=a; checksum=a; preferredpresentation=a; objectproducer=a; " +
			"operatingsystem=a; creationhardware=a; creationsoftware=a; methodology=a;",
	})
	for i := range 20 {
		record.Values = append(record.Values, records.Example(i).Values...)
	}
	schema := saved(t, string(format.WesternStatesSchema))
	if report, valid := validate(t, schema, write("western-states", record, defaults)); !valid {
		t.Error(report)
	}
	if _, valid := validate(t, schema, "<WesternStates><Shelf/></WesternStates>"); valid {
		t.Error("the schema takes an element that the standard lacks")
	}
}

func TestOAIDCFollowsItsSchema(t *testing.T) {
	t.Parallel()
	var record dc.Record
	for _, each := range hostileRecords(50) {
		record.Values = append(record.Values, each.Values...)
	}
	if report, valid := validate(t, reference.Path(t, "dri/xsd/oai.xsd"), write("oai_dc", record, defaults)); !valid {
		t.Error(report)
	}
}

var dateEntered = regexp.MustCompile(`008 \d{6}`)

func TestYazReadsMARCXML(t *testing.T) {
	t.Parallel()
	yaz := need.Program(t, "install YAZ (Debian: yaz)", "yaz-marcdump")
	photograph := dc.Record{Number: 7, Values: []dc.Value{
		{Term: dc.Issued, Text: "1931-06"},
		{Term: dc.Title, Text: "Báid\nmhóna"},
		{Term: dc.Title, Text: "Turf boats"},
		{Term: dc.Publisher, Text: "R&D"},
		{Term: dc.Type, Text: "StillImage"},
		{Term: dc.Language, Text: "ga"},
	}}
	path := saved(t, writeMany(t, "marcxml", append(hostileRecords(50), photograph)...))
	output, err := exec.CommandContext(t.Context(), yaz, "-i", "marcxml", "-o", "line", path).CombinedOutput()
	const want = `00000nkm a22000003u 4500
001 7
008 YYMMDDs1931    xx |||||||||||||||||gle d
041    $a gle
042    $a dc
245 00 $a Báid mhóna
246 31 $a Turf boats
260    $b R&D $c 1931-06
655  7 $a StillImage $2 dct`
	if got := dateEntered.ReplaceAllString(string(output), "008 YYMMDD"); err != nil || strings.Count(got, "\n042    $a dc") != 51 || !strings.Contains(got, want) {
		t.Errorf("got error %v and:\n%s", err, got)
	}
}

func TestManyRecordsMakeOneFile(t *testing.T) {
	t.Parallel()
	for _, count := range []int{0, 1, 30} {
		records := hostileRecords(count)
		var parsed struct {
			MARC  []struct{} `json:"-"      xml:"http://www.loc.gov/MARC21/slim record"`
			MODS  []struct{} `json:"-"      xml:"http://www.loc.gov/mods/v3 mods"`
			Graph []struct{} `json:"@graph" xml:"-"`
		}
		for name, unmarshal := range map[string]func([]byte, any) error{"marcxml": xml.Unmarshal, "mods": xml.Unmarshal, "jsonld": json.Unmarshal} {
			if err := unmarshal([]byte(writeMany(t, name, records...)), &parsed); err != nil {
				t.Errorf("%s: %v", name, err)
			}
		}
		lines := strings.Count(writeMany(t, "json", records...), "\n")
		if len(parsed.MARC) != count || len(parsed.MODS) != count || len(parsed.Graph) != count || lines != count {
			t.Errorf("%d records gave %d lines of json and %+v", count, lines, parsed)
		}
	}
	if file := write("jsonld", boats, defaults); !json.Valid([]byte(file)) {
		t.Errorf("got %s", file)
	}
}

func TestAFileOfOneRecordRefusesASecond(t *testing.T) {
	f, _ := format.Lookup("dspace")
	file := f.Many(&strings.Builder{})
	if first, second := file.Add(boats, defaults), file.Add(boats, defaults); first != nil || second == nil {
		t.Errorf("got %v and %v", first, second)
	}
}

func TestWriteElementLeavesOutTheDeclaration(t *testing.T) {
	for name, start := range map[string]string{"oai_dc": "<oai_dc:dc xmlns:", "mods": "<mods xmlns="} {
		var out strings.Builder
		f, _ := format.Lookup(name)
		if err := f.WriteElement(&out, boats, defaults); err != nil || !strings.HasPrefix(out.String(), start) {
			t.Errorf("%s: got error %v and %s", name, err, &out)
		}
	}
}
