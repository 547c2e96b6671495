package web_test

import (
	"archive/zip"
	"bytes"
	"io"
	"io/fs"
	"maps"
	"math/rand/v2"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/profile"
	"claru/internal/route"
	"claru/internal/sheet"
	"claru/internal/table"
	"claru/internal/testkit/reference"
	"claru/internal/testkit/site"
	"claru/store"
)

func unzipped(t *testing.T, file string) map[string]string {
	t.Helper()
	archive, err := zip.NewReader(strings.NewReader(file), int64(len(file)))
	if err != nil {
		t.Fatalf("%v: %.300q", err, file)
	}
	files := map[string]string{}
	for _, member := range archive.File {
		content, err := fs.ReadFile(archive, member.Name)
		if err != nil {
			t.Fatal(err)
		}
		files[member.Name] = string(content)
	}
	return files
}

func (d desk) withStoredFile(record dc.Record, name string, content []byte) dc.Record {
	d.t.Helper()
	checksum, err := d.site.Catalog.Store.Attached.Put(d.t.Context(), bytes.NewReader(content), 1<<30)
	if err != nil {
		d.t.Fatal(err)
	}
	record.Files = append(record.Files, dc.File{Name: name, SHA256: checksum, Size: int64(len(content)), MediaType: "image/png"})
	return record
}

func TestEveryFormatIsExplainedAndDownloads(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith())
	d.file(readyRecordWith())
	page := d.Get("/export")
	if page.Text("h1") != "Export 2 records" || page.Doc.Find(".formats a").Length() != len(format.All()) || strings.Contains(page.Body, "exporting.") {
		t.Errorf("got %s", page.Text("main"))
	}
	for _, f := range format.All() {
		one, many := d.Get("/records/1/export/"+f.Name+"?force=1"), d.Get("/export/"+f.Name+"?force=1")
		if one.Status != http.StatusOK || one.Body == "" || !strings.HasSuffix(one.Header.Get("Content-Disposition"), "record-1"+f.Extension) {
			t.Errorf("%s: one record gave %d %v", f.Name, one.Status, one.Header)
		}
		if many.Status != http.StatusOK || len(many.Body) <= len(one.Body) && f.ManyRecords {
			t.Errorf("%s: two records gave %d and %d bytes", f.Name, many.Status, len(many.Body))
		}
		if !f.ManyRecords && unzipped(t, many.Body)["record-1"+f.Extension] != one.Body {
			t.Errorf("%s: the zip lacks the record's own file", f.Name)
		}
	}
}

func TestAnExportTellsWhatItWouldLeaveOut(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith("edm:rights", "Open"))
	d.file(recordWith("dc:title", "Half <done>"))
	d.file(readyRecordWith())
	review := d.Get("/export/dri/review?n=1&n=2")
	for _, want := range []string{"1 record is not ready", "Rights:", "Half <done>", "edm:rights has no place", "Download 1 record", "Download all 2 anyway"} {
		if !strings.Contains(review.Text("main"), want) {
			t.Errorf("no %q in %s", want, review.Text("main"))
		}
	}
	for button, want := range map[string][]string{
		".button.primary": {"left-out.txt", "record-1.xml"}, ".button:not(.primary)": {"left-out.txt", "record-1.xml", "record-2.xml"},
	} {
		files := unzipped(t, d.Get(review.Doc.Find(".export "+button).AttrOr("href", "")).Body)
		if got := slices.Sorted(maps.Keys(files)); !slices.Equal(got, want) {
			t.Errorf("%s gave %q", button, got)
		}
	}
	for path, status := range map[string]int{
		"/export/dri?n=2": http.StatusUnprocessableEntity, "/export/json?q=nothing": http.StatusNotFound, "/export/pdf": http.StatusNotFound,
	} {
		if page := d.Get(path); page.Status != status || page.Header.Get("Content-Disposition") != "" || page.Text("h1") == "" {
			t.Errorf("%s gave %d %v", path, page.Status, page.Header)
		}
	}
}

func TestAReviewLeadsToWhereProblemsAreMended(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith())
	d.file(readyRecordWith("dcterms:issued", "some time ago"))
	d.file(recordWith("dc:title", "Half done"))
	d.expectPassages(d.Get("/export/dri-batch/review"), "main", "1 record is not ready", "1 record would be accepted, but has something to check.")
	for path, want := range map[string]string{
		"/export/dri-batch/review?n=1": "", "/export/dri-batch/review?n=2": "/overview?n=2", "/export/dri/review?n=3": "/overview?n=3",
		"/export/western-states/review?n=1": "", // the overview knows nothing of what another standard wants
	} {
		if got := d.Get(path).Doc.Find("#mend").AttrOr("href", ""); got != want {
			t.Errorf("%s leads to %q, want %q", path, got, want)
		}
	}
}

func TestZipsAreNotCompressedAgain(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith("dc:description", strings.Repeat("Boats. ", 300)))
	cookies := viewerCookies(d)
	for path, want := range map[string]bool{
		"/export/xlsx": false, "/export/dri-batch": false, "/export/dri": false, "/records/1/export/xlsx": false, "/profiles/ipsms/workbook": false,
		"/export/csv": true, "/records/1/export/dri": true, "/export/dri-batch/review": true,
	} {
		response := fetchUnread(d, path, cookies)
		if _ = response.Body.Close(); response.StatusCode != http.StatusOK || response.Uncompressed != want {
			t.Errorf("%s gave %d, compressed: %t", path, response.StatusCode, response.Uncompressed)
		}
	}
}

func viewerCookies(d desk) []*http.Cookie {
	d.site.AddUser("Viewer", store.Viewer)
	signIn := d.site.Stranger().WithoutRedirects().Post("/signin", url.Values{"name": {"Viewer"}, "password": {site.Password}})
	return (&http.Response{Header: signIn.Header}).Cookies()
}

func fetchUnread(d desk, path string, cookies []*http.Cookie) *http.Response {
	d.t.Helper()
	request, _ := http.NewRequestWithContext(d.t.Context(), http.MethodGet, d.site.URL+path, http.NoBody)
	for _, cookie := range cookies {
		request.AddCookie(cookie)
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		d.t.Fatal(err)
	}
	return response
}

func TestASpreadsheetKnowsTheRecordsThatItWasMadeFrom(t *testing.T) {
	d := newDesk(t)
	record := recordWith("dc:subject", "Boats, wooden", "dc:subject", "A|B; C", "dc:title", "=1+1")
	record.Collection, record.Values[0].Private = "Harbours", true
	d.file(readyRecordWith())
	saved := d.stored(d.file(record))
	for _, name := range []string{"csv", "xlsx"} {
		file := d.Get("/export/" + name + "?collection=Harbours").Body
		reader, err := sheet.Open(name, table.Read(name, strings.NewReader(file), 1), profile.BuiltIn(), "")
		if err != nil {
			t.Fatal(err)
		}
		var got []sheet.Row
		for entry, err := range reader.Entries() {
			if err != nil {
				t.Fatal(err)
			}
			got = append(got, sheet.Row{Record: entry.Record, Origin: entry.Origin})
		}
		reader.Close()
		want := []sheet.Row{{Record: saved.Record, Origin: sheet.Origin{Number: 2, Revision: saved.Revision, Created: saved.Created}}}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
	link := d.Get("/profiles/ipsms").Doc.Find(`a[href$="/workbook"]`).AttrOr("href", "")
	if !strings.Contains(unzipped(t, d.Get(link).Body)["xl/worksheets/sheet1.xml"], "profile: ipsms") {
		t.Error("the blank workbook does not name its profile")
	}
}

func TestABatchIsLaidOutForDRI(t *testing.T) {
	d := newDesk(t)
	d.file(d.withStoredFile(readyRecordWith(), "../Báid 1.JPG", []byte("boats")))
	d.file(withPages(d.withStoredFile(d.withStoredFile(readyRecordWith(), "front.tif", []byte("front")), "back.t/f", []byte("back")), 1))
	d.file(d.withStoredFile(recordWith("dc:title", "Half done"), "half.png", []byte("half")))
	files := unzipped(t, d.Get("/export/dri-batch").Body)
	want := []string{
		"data/record000001.jpg", "data/record000002_001.tif", "data/record000002_002.png", "file-names.csv", "left-out.txt",
		"metadata/record000001.xml", "metadata/record000002.xml",
	}
	if got := slices.Sorted(maps.Keys(files)); !slices.Equal(got, want) || files[want[2]] != "back" {
		t.Errorf("got %q", got)
	}
	for _, passage := range []string{"Record 3 (Half done) is not ready", "  Rights: ", "1.tif was not found", "data/record000001.jpg,../Báid 1.JPG,"} {
		if lists := files["left-out.txt"] + files["file-names.csv"]; !strings.Contains(lists, passage) {
			t.Errorf("no %q in\n%s", passage, lists)
		}
	}
	path := filepath.Join(t.TempDir(), "record.xml")
	if err := os.WriteFile(path, []byte(files[want[6]]), 0o600); err != nil {
		t.Fatal(err)
	}
	if output, accepted := reference.CheckDRI(t, true, path); !accepted {
		t.Error(output)
	}
}

func TestABatchNamesTheRecordsThatNeedCare(t *testing.T) {
	d := newDesk(t)
	d.file(d.withStoredFile(readyRecordWith("dcterms:accessRights", "Open to all"), "site.WARC.gz", []byte("site")))
	closed := readyRecordWith()
	closed.Values = append(closed.Values, dc.Value{Term: "dcterms:accessRights", Text: "Closed until 2040 for Mrs Lee", Private: true})
	d.file(closed)
	d.file(readyRecordWith("dcterms:available", "2999"))
	d.file(readyRecordWith("dcterms:available", "1999", "dcterms:spatial", "http://data.logainm.ie/place/49237"))

	review := d.Get(route.ExportReview.Path("dri-batch"))
	links := review.Doc.Find("#restricted a")
	if links.Length() != 2 || links.First().AttrOr("href", "") != "/records/2" || !strings.Contains(review.Body, "maps no Logainm address") {
		t.Errorf("the review says:\n%s", review.Doc.Find("main").Text())
	}
	files := unzipped(t, d.Get("/export/dri-batch").Body)
	notes := files["left-out.txt"]
	const care = " (Turf boats) is included, but needs care:\r\n  "
	for _, passage := range []string{"Record 2" + care + "This record is closed", "Record 3" + care + "This record is closed", "Record 4" + care + "DRI maps no"} {
		if !strings.Contains(notes, passage) {
			t.Errorf("no %q in\n%s", passage, notes)
		}
	}
	if strings.Contains(notes, "Record 1") || strings.Contains(notes, "Mrs Lee") || files["data/record000001.warc.gz"] != "site" {
		t.Errorf("the zip holds %q, and notes\n%s", slices.Sorted(maps.Keys(files)), notes)
	}
}

func TestAFailureMidwayDoesNotLookLikeAWholeFile(t *testing.T) {
	d := newDesk(t)
	scan := make([]byte, 1<<20)
	_, _ = rand.NewChaCha8([32]byte{}).Read(scan)
	record := d.withStoredFile(readyRecordWith(), "scan.png", scan)
	d.file(record)
	stored, _ := d.site.Catalog.Store.Attached.Open(record.Files[0].SHA256)
	_ = stored.Close()
	_ = os.Remove(stored.Name())
	if err := os.WriteFile(stored.Name(), scan[1:], 0o600); err != nil {
		t.Fatal(err)
	}
	response := fetchUnread(d, "/export/dri-batch", viewerCookies(d))
	defer response.Body.Close()
	if n, err := io.Copy(io.Discard, response.Body); err == nil {
		t.Errorf("status %d ended well after %d bytes", response.StatusCode, n)
	}
}

func TestTheReviewPointsOutRepeatedIdentifiers(t *testing.T) {
	d := newDesk(t)
	for _, identifier := range []string{"P/1", "P/2", "p-1"} {
		d.file(recordWith("dc:identifier", identifier))
		d.file(recordWith("dc:title", "Without one"))
	}
	review := d.Get("/export/dri-batch/review")
	d.expectShown(review, `#repeats[href="/records?n=5"]`, "1 record has the same identifier as another in this export.")
}
