package main

import (
	"strings"
	"testing"

	"claru/internal/testkit/scan"
)

func scanTitled(title string) string {
	return string(scan.TIFF(30, 20, scan.Tags{scan.XMP: scan.Text(`<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
		<rdf:Description xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:exif="http://ns.adobe.com/exif/1.0/"
			dc:title="` + title + `" exif:DateTimeOriginal="1998-07-28"/></rdf:RDF>`)}))
}

func TestEachFileBecomesARecord(t *testing.T) {
	enterWorkspace(t)
	putFile(t, "roll.zip", zipOf(t, "p10.tif", scanTitled("Pier"), "p2.tif", scanTitled("Quay")))

	converted := succeed(t, "convert --each-file roll.zip --to csv")
	if quay, pier := strings.Index(converted, "Quay"), strings.Index(converted, "Pier"); quay < 0 || pier < quay || strings.Contains(converted, "1998") {
		t.Errorf("converting gave %s", converted)
	}
	wantPassages(t, succeed(t, "convert --each-file --use dates roll.zip --to csv"), "1998-07-28")
	wantPassages(t, succeed(t, "import --each-file --dry-run roll.zip"), "Quay")
	wantPassages(t, succeed(t, "import --each-file --collection Boats roll.zip"), "1\troll.zip/p2.tif", "2\troll.zip/p10.tif")
	if again := succeed(t, "import --each-file roll.zip"); again != "" {
		t.Errorf("importing again added %s", again)
	}
	wantPassages(t, succeed(t, "import --each-file --duplicates roll.zip"), "4\troll.zip/p10.tif")
}

func TestCheckingEachFile(t *testing.T) {
	runCases(t, []commandCase{{
		name: "a scan", line: "check --each-file a.tif", files: map[string]string{"a.tif": scanTitled("Quay")}, status: exitProblems,
		out: []string{"a.tif, record 1: needed: Creator", "1 record checked"},
	}})
}
