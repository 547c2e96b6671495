package web_test

import (
	"crypto/sha256"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/need"
	"claru/internal/testkit/scan"
	"claru/internal/testkit/site"
	"claru/store"
	"claru/web"
)

func checksumOf(content []byte) string { return fmt.Sprintf("%x", sha256.Sum256(content)) }

// attach goes through the upload page, as someone without JavaScript does.
func (f *tab) attach(name string, content []byte) *tab {
	f.desk.t.Helper()
	page := f.press("Attach files").expect(http.StatusOK, "kept as a draft")
	return f.desk.tabOf(f.desk.PostFile(page.Path, "upload", name, content))
}

func (d desk) expectFiles(number int64, want ...string) {
	d.t.Helper()
	var got []string
	for _, file := range d.stored(number).Record.Files {
		got = append(got, file.Name)
	}
	if !slices.Equal(got, want) {
		d.t.Errorf("record %d has the files %q, want %q", number, got, want)
	}
}

func withPages(record dc.Record, count int) dc.Record {
	for page := range count {
		name := fmt.Sprintf("%d.tif", page+1)
		record.Files = append(record.Files, dc.File{Name: name, SHA256: checksumOf([]byte(name)), Size: 9, MediaType: "image/tiff", Public: page%2 == 0})
	}
	return record
}

func TestAttachingFillsFormatAndKeepsTyping(t *testing.T) {
	d := newDesk(t)
	content, name := scan.TIFF(30, 20, nil), `Cé <b> & "bád" 100%.jpg`
	d.file(readyRecordWith("dc:format", "IMAGE/TIFF", "dcterms:extent", "1 print"))
	d.editForm(1).enter("title", "Báid").attach(name, content).expect(http.StatusOK, "The file is attached").attach(name, content).save()
	d.expectStored(1, "dc:title", "Báid")
	d.expectStored(1, "dc:format", "IMAGE/TIFF")
	d.expectStored(1, "dcterms:extent", "1 print", "30 x 20 pixels")
	want := []dc.File{{Name: name, SHA256: checksumOf(content), Size: int64(len(content)), MediaType: "image/tiff"}}
	if got := d.stored(1).Record.Files; !slices.Equal(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
	if got := d.Get("/records/1").Text(".files bdi"); got != name {
		t.Errorf("the record's page lists %q", got)
	}
	d.tabOf(d.Get("/records/new?from=1")).save()
	d.expectFiles(2)
}

func TestAttachingFillsTheBlankCreationRow(t *testing.T) {
	d := newDesk(t)
	content := scan.TIFF(30, 20, scan.Tags{scan.Model: scan.Text("V850"), scan.XResolution: scan.Ratio(600, 1)})
	f := d.tabOf(d.Get("/records/new?profile=western-states"))
	f.typed.Add("file-arrived", d.WithHeader("X-Claru-Script", "1").PostBytes("/files", content).Body+" a.tif")
	f = f.press("Attach files") // any post attaches what the script has uploaded
	f = d.tabOf(d.Get(strings.TrimSuffix(f.Path, "/files"))).set("format-creation", 1, "part-methodology", "Flatbed").attach("copy.tif", content)
	if rows := f.keys("format-creation"); len(rows) != 1 {
		t.Fatalf("there are %d rows", len(rows))
	}
	for part, want := range map[string]string{"quality": "600 ppi", "creationhardware": "V850", "checksum": "SHA-256 " + checksumOf(content), "methodology": "Flatbed"} {
		if got := f.typed.Get(f.key("format-creation", 1) + "-part-" + part); got != want {
			t.Errorf("%s is %q, want %q", part, got, want)
		}
	}
}

func TestFilesAreOrderedRemovedMergedAndRestored(t *testing.T) {
	d := newDesk(t)
	d.file(withPages(readyRecordWith(), 3))
	other := d.colleague("Seán").editForm(1)
	d.editForm(1).press("Remove 2.tif").press("Move up 3.tif").press("Remove 1.tif").press("Undo removing 1.tif").save()
	d.expectFiles(1, "3.tif", "1.tif")
	other.attach("notes.txt", []byte("Verso blank.")).save()
	d.expectFiles(1, "3.tif", "1.tif", "notes.txt")
	d.Submit(d.Get("/records/1/history"), "1", nil)
	d.expectFiles(1, "1.tif", "2.tif", "3.tif")
}

func TestCorrectingTheDateOfARecordWith500Files(t *testing.T) {
	need.FullRun(t, "attaches 500 files")
	d := newDesk(t)
	record := withPages(readyRecordWith(), 500)
	d.file(record)
	d.editForm(1).enter("created", "1936").save()
	d.expectStored(1, "dcterms:created", "1936")
	if !slices.Equal(d.stored(1).Record.Files, record.Files) {
		t.Error("the files changed")
	}
}

func TestFileSizeLimit(t *testing.T) {
	t.Parallel()
	s := site.StartWith(t, web.Config{MaxFileBytes: 2000})
	d := desk{s.SignIn("Nóra", store.Cataloguer), t, s}
	at, past := make([]byte, 2000), make([]byte, 2001)
	const refusal = "larger than the limit of 2 KB"

	page := d.newForm().enter("title", "Báid").attach("past.bin", past).expect(http.StatusOK, refusal)
	d.tabOf(d.PostFile(page.Path, "upload", "at.bin", at)).expectRows("title", "Báid").save()
	d.expectFiles(1, "at.bin")
	for _, got := range []site.Response{d.PostBytes("/files", past), d.Get("/files/allowed?size=2001")} {
		if got.Status != http.StatusRequestEntityTooLarge || !strings.Contains(got.Body, refusal) {
			t.Errorf("%s: %d %s", got.Path, got.Status, got.Body)
		}
	}
	if d.PostBytes("/files", at).Status != http.StatusCreated || d.Get("/files/allowed?size=2000").Status != http.StatusNoContent {
		t.Error("a file at the limit was refused")
	}
	if s.Catalog.Store.Attached.Holds(checksumOf(past)) {
		t.Error("the refused file was kept")
	}
}

func TestServingFiles(t *testing.T) {
	d := newDesk(t)
	padding := strings.Repeat(" ", 4000)
	for content, want := range map[string]struct{ mediaType, disposition string }{
		"<!DOCTYPE html><script>alert(1)</script>":                       {"application/octet-stream", "attachment"},
		`<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>`:    {"application/octet-stream", "attachment"},
		`<?xml version="1.0"?><a xmlns="http://www.w3.org/1999/xhtml"/>`: {"application/octet-stream", "attachment"},
		"%PDF-1.7\n":                   {"application/pdf", "inline"},
		"RIFF\x00\x00\x00\x00WAVEfmt ": {"audio/wav", "inline"},
	} {
		content += padding
		path := "/files/" + d.PostBytes("/files", []byte(content)).Body + "?name=b%C3%A1d%22%0D%0A.pdf"
		got := d.WithHeader("Accept-Encoding", "gzip").Get(path)
		if got.Body != content || got.Header.Get("Content-Type") != want.mediaType ||
			got.Header.Get("Content-Disposition") != want.disposition+"; filename*=utf-8''b%C3%A1d%22%20.pdf" {
			t.Errorf("%.20q is sent with %v", content, got.Header)
		}
		if got := d.WithHeader("Range", "bytes=1-3").Get(path); got.Status != http.StatusPartialContent || got.Body != content[1:4] {
			t.Errorf("%.20q: a range gives %d, %.20q", content, got.Status, got.Body)
		}
	}
}
