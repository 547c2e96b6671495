package web_test

import (
	"crypto/sha256"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/testkit/need"
	"claru/internal/testkit/reference"
	"claru/internal/testkit/site"
	"claru/store"
)

// preservationCopy bags a record whose files have awkward names, one that is not ready, and one whose file is lost.
func (d desk) preservationCopy() string {
	letter := readyRecordWith("dc:identifier", "P/1 <&>", "dcterms:accessRights", "Closed until 2040")
	letter.Values = append(letter.Values, dc.Value{Term: dc.Source, Text: "Mrs Lee", Private: true})
	for i, name := range []string{"z 100% [a] #1.txt", "Báid.txt", "BÁID.txt", "a:b?.txt", ".hidden", "bagit.txt", "record.json", "mets.xml"} {
		letter.Files = append(letter.Files, d.storedFile(name, "text/plain", fmt.Appendf(nil, "page %d", i/2), i == 1))
	}
	letter.Files[1].Transcript = dc.Transcript{Text: "A chara", Lang: "ga"}
	letter.Files[2].PreservationOnly = true
	d.file(letter)
	d.file(recordWith("dc:title", "Not ready"))
	d.file(withPages(recordWith("dc:title", "Lost"), 1))
	return d.Get("/export/bagit").Body
}

func TestABagsManifestsAndMETSAccountForEveryFile(t *testing.T) {
	d := newDesk(t)
	files := unzipped(t, d.preservationCopy())
	listed, size, count := map[string]bool{"tagmanifest-sha256.txt": true}, 0, 0
	for line := range strings.Lines(files["manifest-sha256.txt"] + files["tagmanifest-sha256.txt"]) {
		checksum, name, _ := strings.Cut(strings.TrimSuffix(line, "\n"), "  ")
		if checksum != fmt.Sprintf("%x", sha256.Sum256([]byte(files[name]))) || listed[name] || strings.Contains(name, "%") {
			t.Errorf("a manifest has %q", line)
		}
		listed[name] = true
		if strings.HasPrefix(name, "data/") {
			size, count = size+len(files[name]), count+1
		}
	}
	if len(listed) != len(files) || count != 3*2+8 {
		t.Errorf("%d files of %d are listed, %d as payload", len(listed), len(files), count)
	}
	for name, want := range map[string]string{
		"bagit.txt": "BagIt-Version: 1.0\n", "bag-info.txt": fmt.Sprintf("private values, and is not for publishing.\nPayload-Oxum: %d.%d\n", size, count),
		"left-out.txt": "1.tif was not found", "data/record-000001/record.json": "Mrs Lee", "data/record-000001/mets.xml": "<dc:title>Turf boats",
	} {
		if !strings.Contains(files[name], want) {
			t.Errorf("%s lacks %q:\n%s", name, want, files[name])
		}
	}

	mets := files["data/record-000001/mets.xml"]
	paths := map[string]string{}
	for _, file := range regexp.MustCompile(`(?s)<file ID="(.*?)".*?xlink:href="(.*?)"`).FindAllStringSubmatch(mets, -1) {
		paths[file[1]], _ = url.PathUnescape(file[2])
	}
	pointers := regexp.MustCompile(`FILEID="(.*?)"`).FindAllStringSubmatch(mets, -1)
	for i, pointer := range pointers {
		if got := files["data/record-000001/"+paths[pointer[1]]]; got != fmt.Sprintf("page %d", i/2) {
			t.Errorf("%s leads to %q", pointer[1], got)
		}
	}
	if len(pointers) != 8 || strings.Contains(mets, "Mrs Lee") || strings.Contains(files["data/record-000003/mets.xml"], "FILEID") {
		t.Errorf("the METS is\n%s", mets)
	}
	if review := d.Get("/export/bagit/review").Text("main"); !strings.Contains(review, "It holds private values") || strings.Contains(review, "not included") {
		t.Errorf("the review says %q", review)
	}
}

func TestABagSatisfiesOutsideCheckers(t *testing.T) {
	d, dir := newDesk(t), t.TempDir()
	for name, content := range unzipped(t, d.preservationCopy()) {
		d.succeed(os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o700))
		d.succeed(os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600))
	}
	t.Run("METS", func(t *testing.T) {
		documents, _ := filepath.Glob(filepath.Join(dir, "data", "*", "mets.xml"))
		xmllint := need.Program(t, "install libxml2's tools (Debian: libxml2-utils)", "xmllint")
		check := exec.CommandContext(t.Context(), xmllint, append([]string{"--nonet", "--noout", "--schema", reference.Path(t, "schemas/mets.xsd")}, documents...)...)
		check.Env = append(os.Environ(), "XML_CATALOG_FILES="+reference.Path(t, "schemas/catalog.xml"))
		if report, err := check.CombinedOutput(); err != nil || len(documents) != 3 {
			t.Errorf("%d documents: %v\n%s", len(documents), err, report)
		}
	})
	t.Run("BagIt", func(t *testing.T) {
		bagit, err := exec.LookPath("bagit.py")
		if err != nil {
			t.Skip("bagit.py was not found: install conda-forge's or PyPI's bagit")
		}
		if report, err := exec.CommandContext(t.Context(), bagit, "--validate", dir).CombinedOutput(); err != nil {
			t.Errorf("%v\n%s", err, report)
		}
	})
}

func TestABagComesBackWhole(t *testing.T) {
	d, elsewhere := newDesk(t), site.Start(t)
	other := desk{elsewhere.SignIn("Seán", store.Admin), t, elsewhere}
	preview := other.preview("copy.zip", d.preservationCopy())
	if text := preview.Text("main"); strings.Contains(text, "manifest") || strings.Contains(text, "left-out") {
		t.Errorf("the bag's own files are remarked on: %s", text)
	}
	other.awaitImport(other.Submit(preview, "Import", nil))
	other.expectRecords(3)
	want := d.stored(1).Record
	got := other.stored(1).Record
	for i := range got.Files {
		got.Files[i].MediaType = "text/plain" // it is read afresh from the bytes
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}
