package exporter_test

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"testing"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/exporter"
	"claru/internal/format"
	"claru/internal/msg"
)

// archiveOf writes a record as a Simple Archive, and returns what reads the files of its folder.
func archiveOf(t *testing.T, record dc.Record, attached *asset.Folder) func(name string) string {
	t.Helper()
	f, _ := format.Lookup("dspace-saf")
	bundle := exporter.Bundle{Engine: engine.Default(), Locale: msg.English(), Format: f, Attached: attached}
	var out bytes.Buffer
	if err := bundle.Write(t.Context(), &out, func(yield func(exporter.Sourced, error) bool) { yield(exporter.Sourced{Record: record}, nil) }); err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(out.Bytes()), int64(out.Len()))
	if err != nil {
		t.Fatal(err)
	}
	return func(name string) string {
		content, _ := fs.ReadFile(archive, "item_000000/"+name)
		return string(content)
	}
}

func TestASimpleArchiveUsesTheStockRegistry(t *testing.T) {
	fieldName := regexp.MustCompile(`element="(\w+)" qualifier="(\S+)"`)
	for v, want := range map[dc.Value]string{
		{Term: dc.Creator}:                        "dc.contributor.author",
		{Term: "dc:creator.photographer"}:         "dc.contributor.author",
		{Term: "marcrel:ivr"}:                     "dc.contributor.none",
		{Term: "dcterms:dateCopyrighted"}:         "dc.date.copyright",
		{Term: "dcterms:requires"}:                "dc.relation.requires",
		{Term: "dcterms:bibliographicCitation"}:   "dc.identifier.citation",
		{Term: "dc:format.extent.file"}:           "dc.format.extent",
		{Term: dc.Subject, Scheme: "LCSH"}:        "dc.subject.lcsh",
		{Term: dc.Subject, Scheme: "FAST"}:        "dc.subject.none",
		{Term: dc.Language}:                       "dc.language.iso",
		{Term: dc.Coverage}:                       "dcterms.coverage.none",
		{Term: "dcterms:accessRights"}:            "dcterms.accessRights.none",
		{Term: dc.Rights, URI: "https://a.org/b"}: "dc.rights.none dc.rights.uri",
		{Term: "parish:lender"}:                   "",
	} {
		v.Text = "ga"
		read := archiveOf(t, dc.Record{Profile: "dri-qualified", Values: []dc.Value{v}}, nil)
		var got []string
		for schema, name := range map[string]string{"dc": "dublin_core.xml", "dcterms": "metadata_dcterms.xml"} {
			for _, match := range fieldName.FindAllStringSubmatch(read(name), -1) {
				got = append(got, schema+"."+match[1]+"."+match[2])
			}
		}
		if !slices.Equal(got, strings.Fields(want)) {
			t.Errorf("%s is written as %q, want %q", v.Term, got, want)
		}
	}
}

func TestFilesInASimpleArchiveGetNamesThatAreSafe(t *testing.T) {
	attached := asset.NewFolder(t.TempDir())
	cases := [][2]string{
		{"Báid 1.JPG", "Báid 1.JPG"},
		{"BÁID 1.jpg", "BÁID 1 (2).jpg"},
		{"a?.tif", "a_ (2).tif"},
		{"a_.tif", "a_.tif"},
		{"../b\tc. ", "file_.._b_c"},
		{"Dublin_Core.xml", "file_Dublin_Core.xml"},
		{"metadata_local.xml", "file_metadata_local.xml"},
		{"handle", "file_handle"},
		{"collections.", "file_collections"},
		{"nul.tar.gz", "file_nul.tar.gz"},
		{"-r -s 0 -f x", "file_-r -s 0 -f x"},
		{"", "file"},
		{"x" + strings.Repeat("é", 200) + ".warc.gz", "x" + strings.Repeat("é", 59) + ".warc.gz"},
	}
	var record dc.Record
	for _, c := range cases {
		checksum, err := attached.Put(t.Context(), strings.NewReader("was "+c[0]), 1000)
		if err != nil {
			t.Fatal(err)
		}
		record.Files = append(record.Files, dc.File{Name: c[0], SHA256: checksum})
	}
	read := archiveOf(t, record, attached)
	lines := slices.Collect(strings.Lines(read("contents")))
	if len(lines) != len(cases) {
		t.Fatalf("contents is %q", lines)
	}
	for i, c := range cases {
		if name, _, _ := strings.Cut(lines[i], "\t"); name != c[1] || read(name) != "was "+c[0] {
			t.Errorf("%q is named %q, want %q", c[0], name, c[1])
		}
	}
}
