package web_test

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/testkit/reference"
)

func (d desk) read(file string) (record dc.Record) {
	d.t.Helper()
	for entry, err := range d.site.Catalog.Engine().Read("file", strings.NewReader(file), "") {
		if err != nil {
			d.t.Fatalf("%v in\n%s", err, file)
		}
		record = entry.Record
	}
	return record
}

// openSaveAndDownload takes each file through the form untouched, and returns the paths of the downloads.
func (d desk) openSaveAndDownload(paths []string, want int) (downloads []string) {
	d.t.Helper()
	if len(paths) != want {
		d.t.Fatalf("found %q, want %d files", paths, want)
	}
	for i, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			d.t.Fatal(err)
		}
		form := d.tabOf(d.PostFile("/import", "file", filepath.Base(path), data)).expect(http.StatusOK, "Opened "+filepath.Base(path))
		d.expectRecords(i)
		form.save()
		if diff := cmp.Diff(valuesByField(d.read(string(data))), valuesByField(d.stored(int64(i+1)).Record)); diff != "" {
			d.t.Errorf("%s (-file +saved):\n%s", path, diff)
		}
		file := d.Get(fmt.Sprintf("/records/%d/export/dri", i+1))
		if file.Status != http.StatusOK {
			d.t.Errorf("%s: %s", path, file.Text("main"))
		}
		downloads = append(downloads, writeDownload(d.t, filepath.Join(d.t.TempDir(), filepath.Base(path)), file.Body))
	}
	return downloads
}

func writeDownload(t *testing.T, path, content string) string {
	t.Helper()
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestReferenceFilesPassThroughTheForm(t *testing.T) {
	samples, _ := filepath.Glob(reference.Path(t, "samples/standards/*.xml"))
	fixtures, _ := filepath.Glob(reference.Path(t, "dri/fixtures/accepted/*.xml"))
	if report, ok := reference.CheckDRI(t, false, newDesk(t).openSaveAndDownload(append(samples, fixtures...), 10)...); !ok {
		t.Error(report)
	}
}

func TestOwnFilesPassThroughTheForm(t *testing.T) {
	samples, _ := filepath.Glob("testdata/opened/*.xml")
	d := newDesk(t)
	downloads := d.openSaveAndDownload(samples, 2)
	d.expectInEveryDownload(1, dc.Title, "Turf boats\nat the quay", "Báid mhóna")
	d.expectInEveryDownload(2, dc.Subject, "Harbours", "Tolls & dues")
	t.Run("DRI accepts them", func(t *testing.T) {
		if report, ok := reference.CheckDRI(t, true, downloads...); !ok {
			t.Error(report)
		}
	})
}

func TestUnreadableUploadIsExplainedAndChangesNothing(t *testing.T) {
	d := newDesk(t)
	const record = `{"values":[{"term":"dc:title","text":"Boats"}]}` + "\n"
	for _, test := range []struct{ file, want string }{
		{"<metadata>\n\n<title>Boats</titel>", "titel"},
		{"<metadata>\n\n<title>Boats</titel>" + strings.Repeat(" ", 8<<20), "boats.txt, line 3"},
		{record + `{"values":[}`, "boats.txt, line 2"},
		{"", "boats.txt, line 1"},
	} {
		expectAnswer(t, d.PostFile("/import", "file", "boats.txt", []byte(test.file)), http.StatusUnprocessableEntity, test.want)
	}
	expectAnswer(t, d.PostFile("/import", "file", "", nil), http.StatusUnprocessableEntity, "Choose a file")
	d.expectRecords(0)
	d.expectDrafts("/records")
}
