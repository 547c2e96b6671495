package web_test

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"net/http"
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
	"claru/store"
)

func (d desk) expectPublicStatus(want int, paths ...string) {
	d.t.Helper()
	for _, path := range paths {
		if got := d.site.Stranger().Get(path).Status; got != want {
			d.t.Errorf("%s: status %d for a stranger, want %d", path, got, want)
		}
	}
}

func (d desk) storedFile(name, mediaType string, content []byte, public bool) dc.File {
	d.t.Helper()
	_, err := d.site.Catalog.Store.Attached.Put(d.t.Context(), bytes.NewReader(content), 1<<20)
	d.succeed(err)
	return dc.File{Name: name, SHA256: checksumOf(content), Size: int64(len(content)), MediaType: mediaType, Public: public}
}

func (d desk) storedPicture(name string, width int, public bool) dc.File {
	d.t.Helper()
	var content bytes.Buffer
	d.succeed(png.Encode(&content, image.NewGray(image.Rect(0, 0, width, 300))))
	return d.storedFile(name, "image/png", content.Bytes(), public)
}

func TestPublishingAndWithdrawing(t *testing.T) {
	d := newDesk(t)
	expect := func(text, passage string) {
		t.Helper()
		if !strings.Contains(text, passage) {
			t.Errorf("%q is not in %q", passage, text)
		}
	}
	d.file(readyRecordWith())
	d.file(recordWith("dc:title", "Half done"))
	expect(d.Post("/records/2/publish", nil).Text("main"), "has not been published. It is not ready")
	d.expectPublicStatus(http.StatusNotFound, "/oai?verb=Identify", "/sitemap.xml", "/robots.txt", "/public/1", "/public/2")

	d.Post("/records/1/publish", nil)
	expect(d.Post("/records/1/publish", nil).Text("main"), "Anyone can see it at "+d.site.URL+"/public/1")
	expect(d.site.Stranger().Get("/records/1").Path, "/public/1")
	expect(d.site.Stranger().Get("/records/2").Path, "/signin")
	expect(d.site.Stranger().Get("/records/1/history").Path, "/signin")
	expect(d.site.Stranger().Get("/robots.txt").Body, "Sitemap: "+d.site.URL+"/sitemap.xml")
	expect(d.site.Stranger().Get("/sitemap.xml").Body, "<loc>"+d.site.URL+"/public/1</loc>")
	if never, absent := d.Get("/public/2"), d.Get("/public/99"); never.Status != http.StatusNotFound || never.Body != absent.Body {
		t.Error("a record that was never published can be told from none")
	}

	d.amend(1, adding(dc.Value{Term: "dcterms:accessRights", Text: "Closed until 2040"}))
	expect(d.Get("/records/1").Text("#publicity, #publicity ~ p"), "Published, but not showing It is restricted, because it says “Closed until 2040”")
	d.expectPublicStatus(http.StatusGone, "/public/1", "/records/1")
	if gone := d.site.Stranger().Get("/public/1"); gone.Text(".masthead-name, h1") != "Catalogue This record has been withdrawn" || strings.Contains(gone.Body, "2040") {
		t.Errorf("the page of a withdrawn record is %s", gone.Body)
	}
	d.amend(1, func(r *dc.Record) { *r = publishedIn("Boats"); r.Number = 1 })
	d.expectPublicStatus(http.StatusOK, "/public/1")

	d.Post("/records/1/delete", nil)
	expect(d.Post("/records/1/withdraw", nil).Text("#publicity, #publicity ~ p"), "Not published It cannot be published. It is in the bin.")
	d.Post("/records/1/undelete", nil)
	d.expectPublicStatus(http.StatusGone, "/public/1")
	history := d.Get("/records/1/history").Text(".revision h2, .revision p")
	for _, passage := range []string{"Revision 2 Published by Nóra", "Withdrawn from the public by Nóra", "put into the collection “Boats”"} {
		expect(history, passage)
	}
	if sitemap := d.Get("/sitemap.xml").Body; strings.Contains(sitemap, "<loc>") {
		t.Errorf("the sitemap still has a page: %s", sitemap)
	}
}

func TestPublicPageHasItsTagsAndFiles(t *testing.T) {
	d := newDesk(t)
	const title = `"Báid" <script>`
	record := published(readyRecordWith("dc:creator", "Ní Bhriain, Nóra", "dcterms:issued", "3 May 1936"))
	record.Values[0].Text = title
	record.Files = []dc.File{d.storedFile("a & b.pdf", "application/pdf", []byte("%PDF-1.4\n"+strings.Repeat("x", 2000)), true), d.storedPicture("quay.png", 400, true)}
	d.file(record)
	page := d.site.Stranger().Get("/public/1")
	tag := func(name string) string {
		return page.Doc.Find(fmt.Sprintf("head meta[name=%q]", name)).AttrOr("content", "")
	}
	for name, want := range map[string]string{
		"DC.title": title, "DC.identifier": d.site.URL + "/public/1",
		"citation_title": title, "citation_author": "Ní Bhriain, Nóra", "citation_publication_date": "1936/5/3",
	} {
		if got := tag(name); got != want {
			t.Errorf("%s is %q, want %q", name, got, want)
		}
	}
	if page.Text("h1") != title || page.Doc.Find("script").Length() > 0 {
		t.Errorf("the title did not stay text: %s", page.Body)
	}
	d.expectPublicStatus(http.StatusOK, page.Doc.Find("img").AttrOr("src", "/none"))
	document := strings.TrimPrefix(tag("citation_pdf_url"), d.site.URL)
	if part := d.site.Stranger().WithHeader("Range", "bytes=0-3").Get(document); part.Body != "%PDF" {
		t.Errorf("the start of the document is %q", part.Body)
	}
	if name, beside := strings.CutPrefix(document, "/public/"); !beside || strings.Contains(name, "/") || !strings.HasSuffix(name, ".pdf") {
		t.Errorf("%s is not a PDF in the folder of the page", document)
	}
	d.expectPublicStatus(http.StatusOK, "/files/"+record.Files[0].SHA256+"/public/1")
	record.Files[0].Public = false
	d.file(record)
	d.expectPublicStatus(http.StatusNotFound, strings.Replace(document, "file-1-", "file-2-", 1), "/public/file-1", "/public/file-x-.pdf")
	d.Post("/records/1/withdraw", nil)
	d.expectPublicStatus(http.StatusGone, document)
}

func TestNothingThatMustStayHomeShows(t *testing.T) {
	const marker = "zzsecret"
	d := newDesk(t).inDomain()
	hidden := d.storedPicture(marker+".png", 401, false)
	open := publishedSample("curatend")
	open.Files = []dc.File{hidden, d.storedPicture("quay.png", 400, true)}
	open.Values = append([]dc.Value{
		{Term: dc.Title, Text: marker, Private: true},
		{Term: dc.Creator, Text: marker, URI: "https://example.org/" + marker, Private: true},
		{Term: "dc:description.technical", Text: marker},
		{Term: "dc:description.provenance", Text: marker + "@example.org"},
		{Term: "dcterms:provenance", Was: "dc:description.provenance", Text: marker},
		{Term: dc.Description, Text: "Submitted by A Reader (" + marker + "@example.org) on 2020-01-01"},
	}, open.Values...)
	d.file(open)
	moved := published(readyRecordWith("dc:description.technical", marker, "dc:subject", marker))
	d.amend(d.file(moved), func(r *dc.Record) { r.Values = r.Values[:len(r.Values)-1] }) // now only in its history
	d.colleague(marker).Post(fmt.Sprintf("/records/%d/publish", d.file(readyRecordWith())), nil)

	secret := func(termsAndTexts ...string) dc.Record {
		record := published(readyRecordWith(append(termsAndTexts, "dc:subject", marker)...))
		record.Collection, record.Files = marker, []dc.File{d.storedPicture(marker+".png", 401, true)}
		return record
	}
	unpublished, unready, campus := secret(), secret(), publishedSample("curatend")
	unpublished.Published, unready.Values = false, unready.Values[1:]
	campus.Values[slices.IndexFunc(campus.Values, func(v dc.Value) bool { return v.Text == "World" })].Text = "Campus"
	adding(dc.Value{Term: dc.Subject, Text: marker})(&campus)
	for _, record := range []dc.Record{unpublished, unready, campus, secret("dcterms:accessRights", "Restricted"), secret("dcterms:available", "2999")} {
		d.file(record)
	}
	var last int64
	for _, remove := range []string{"withdraw", "delete"} {
		gone := secret()
		gone.Collection = ""
		last = d.file(gone)
		d.Post(fmt.Sprintf("/records/%d/%s", last, remove), nil)
	}
	d.expectPublicStatus(http.StatusOK, "/public/1", "/public/2", "/public/3")

	paths := []string{"/sitemap.xml", "/robots.txt", "/oai?verb=Identify", "/oai?verb=ListSets", "/oai?verb=ListMetadataFormats"}
	for _, prefix := range []string{"oai_dc", "mods"} {
		paths = append(paths, "/oai?verb=ListRecords&metadataPrefix="+prefix, "/oai?verb=ListIdentifiers&metadataPrefix="+prefix)
		for number := range last {
			paths = append(paths, "/oai?"+strings.Replace(getRecordQuery(number+1), "oai_dc", prefix, 1))
		}
	}
	for number := range last {
		file := fmt.Sprintf("/files/%s/public/%d", hidden.SHA256, number+1)
		paths = append(paths, fmt.Sprint("/public/", number+1), file, file+"/preview")
	}
	// Being signed in must make no difference.
	signedIn := d.site.SignIn(marker, store.Cataloguer)
	for _, path := range paths {
		got := signedIn.Get(path)
		all := got.Body + fmt.Sprint(got.Header)
		if strings.Contains(all, marker) || strings.Contains(got.Body, hidden.SHA256) || got.Header.Get("Set-Cookie") != "" ||
			strings.HasPrefix(path, "/files/") && got.Status < http.StatusBadRequest || got.Status >= http.StatusInternalServerError {
			t.Errorf("%s gives away too much, with status %d:\n%s", path, got.Status, all)
		}
	}
	for number := range last {
		if got := d.site.Stranger().Get(fmt.Sprint("/records/", number+1)); strings.Contains(got.Body, marker) {
			t.Errorf("%s gives away too much", got.Path)
		}
	}
}

func TestPublicPagesInBrowser(t *testing.T) {
	d := newDesk(t)
	record := readyRecordWith("dc:subject", "Boats")
	record.Collection, record.Files = "Harbour photographs", []dc.File{d.storedPicture("quay.png", 400, true)}
	d.file(record)
	page := browser.Open(t, browser.Options{Width: 360, NoScript: true})
	see := func(passage string) {
		t.Helper()
		page.WaitText("main", passage)
		page.CheckAccessibility()
		if browser.Eval[bool](page, "document.documentElement.scrollWidth > innerWidth") {
			t.Errorf("%s scrolls sideways", page.URL())
		}
	}
	d.site.SignInBrowser(page, "Nóra", store.Admin)
	page.Visit(d.site.URL + "/records/1")
	page.TabTo("Publish")
	page.Navigating(func() { page.Press("Enter") })
	see("Anyone can see it")
	page.Navigating(func() { page.ClickText(d.site.URL + "/public/1") })
	see("Cite this")
	page.Visit(d.site.URL + "/settings/publishing")
	page.Fill("#domain", "example.org")
	page.Navigating(func() { page.Press("Enter") })
	see("Tick the box")
}
