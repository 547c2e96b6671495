package profile_test

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/testkit/reference"
	"claru/internal/testkit/sample"
)

func TestShare(t *testing.T) {
	recipients := map[string]profile.Recipient{
		"harvest": {Holds: dc.Term.IsElement},
		"roles":   {Holds: func(term dc.Term) bool { return term.IsStandard() || term.IsRole() }},
	}
	for _, p := range profile.BuiltIn() {
		recipients[p.ID] = profile.Recipient{Profile: p, Holds: p.Knows}
	}
	const creation = "ws:formatCreation filesize=3,000; checksum=AB"
	for _, test := range []struct {
		from, to, values, want string
		reason                 profile.Reason
	}{
		{"dri-simple", "dri-simple", "dc:date null", "dc:date null", ""},
		{"dri-simple", "western-states", "dc:date null", "", profile.IsNull},
		{"dri-simple", "harvest", "dc:creator null", "", profile.IsNull},
		{"dri-qualified", "harvest", "dcterms:audience Pupils", "", profile.NoPlace},
		{"curatend", "harvest", "dc:creator.photographer P", "dc:creator P", ""},
		{"curatend", "roles", "dc:creator.photographer P", "dc:creator P¦marcrel:pht P", ""},
		{"curatend", "dri-qualified", "dc:creator.photographer P", "dc:creator P¦marcrel:pht P", ""},
		{"curatend", "curatend", "dc:description.technical S", "dc:description.technical S", ""},
		{"curatend", "harvest", "dc:description.technical S", "", profile.ManagementOnly},
		{"curatend", "western-states", "dc:date.digitized 2002", "", profile.ManagementOnly},
		{"dri-simple", "dri-simple", "dc:description.technical S", "", profile.ManagementOnly},
		{"western-states", "western-states", creation, creation, ""},
		{"western-states", "dri-qualified", creation, "dcterms:extent 3,000 bytes", profile.ManagementOnly},
		{"western-states", "harvest", creation, "dc:format 3,000 bytes", profile.ManagementOnly},
		{"western-states", "harvest", creation + "¦dc:format 3,000 bytes", "dc:format 3,000 bytes", profile.ManagementOnly},
		{"western-states", "harvest", "ws:formatCreation Scanned by hand", "", profile.ManagementOnly},
		{"western-states", "harvest", "ws:holdingInstitution H", "dc:publisher H", ""},
		{"western-states", "western-states", "dc:coverage 385322N0770208W", "dc:coverage 385322N0770208W", ""},
		{"western-states", "harvest", "dcterms:spatial 385322N0770208W", "dc:coverage@Point north=38.88944; east=-77.03556;", ""},
	} {
		walk := profile.BuiltIn().Share(recordOf(test.from, itemsOf(test.values)...), recipients[test.to])
		var reason profile.Reason
		for _, left := range walk.LeftOut {
			reason += left.Reason
		}
		if got := linesOf(walk.Record.Values); !slices.Equal(got, itemsOf(test.want)) || reason != test.reason {
			t.Errorf("%q from %s to %s is %q (%s), want %q (%s)", test.values, test.from, test.to, got, reason, test.want, test.reason)
		}
	}
}

func written(t *testing.T, export catalog.Export) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := export.Write(&out); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestWhatStaysAtHome(t *testing.T) {
	for _, p := range profile.BuiltIn() {
		record := sample.Complete(p)
		for _, field := range p.Fields {
			record.Values = append(record.Values, dc.Value{Term: field.Term, Text: "filesize=donor", Private: true})
			if field.Management {
				record.Values = append(record.Values, dc.Value{Term: field.Term, Text: "backroom"})
			}
		}
		managed := slices.ContainsFunc(p.Fields, func(f *profile.Field) bool { return f.Management })
		for _, f := range format.All() {
			said := strings.Join(linesOf(engine.Default().Export(record, f).Crosswalk.Record.Values), "\n")
			keepsAll := slices.Contains([]string{"json", "csv", "xlsx", "bagit"}, f.Name)
			if got := strings.Contains(said, "donor"); got != keepsAll {
				t.Errorf("%s in %s holds private values: %t", p.ID, f.Name, got)
			}
			if got := strings.Contains(said, "backroom"); managed && got != (keepsAll || p.Owns(f.Name)) {
				t.Errorf("%s in %s holds management-only values: %t", p.ID, f.Name, got)
			}
		}
	}
}

func TestExportNamesWhatIsStillMissing(t *testing.T) {
	record := recordOf("curatend", "dc:title T", "dc:creator.artist A", "dc:type Map", "dc:date.issued 2024-03-05",
		"dc:date.digitized 2024", "dc:description.technical Scanner")
	dri, _ := format.Lookup("dri")
	var missing []string
	for _, refusal := range engine.Default().Export(record, dri).Refusals(msg.English()) {
		missing = append(missing, refusal.Field)
	}
	if want := []string{"created", "description", "rights"}; !slices.Equal(missing, want) {
		t.Errorf("missing %q, want %q", missing, want)
	}
}

func TestCompleteRecordsPassDRIsCheck(t *testing.T) {
	t.Parallel()
	dri, _ := format.Lookup("dri")
	var files []string
	for _, p := range profile.BuiltIn() {
		export := engine.Default().Export(sample.Complete(p), dri)
		if refusals := export.Refusals(msg.English()); len(refusals) > 0 {
			t.Errorf("%s: %+v", p.ID, refusals)
		}
		file := filepath.Join(t.TempDir(), p.ID+".xml")
		if err := os.WriteFile(file, written(t, export), 0o600); err != nil {
			t.Fatal(err)
		}
		files = append(files, file)
	}
	if report, ok := reference.CheckDRI(t, true, files...); !ok {
		t.Error(report)
	}
}
