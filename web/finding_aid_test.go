package web_test

import (
	"bytes"
	"fmt"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/PuerkitoBio/goquery"
	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/publicity"
	"claru/internal/testkit/scan"
)

const atomPapers = `legacyId,parentId,identifier,title,levelOfDescription,scopeAndContent,publicationStatus
4,2,P/1/20,Later letter,Item,,Published
5,2,P/1/4,Early letter,Item,,Published
6,3,P/2/1,Will,Item,,Published
2,1,P/1,Correspondence,Series,,Published
3,1,2,Correspondence,Series,,Draft
1,,P,Blake papers,Fonds,An estate in Mayo,Published
`

// arrangement lists each collection with its reference, its level, and the title of its description.
func (d desk) arrangement() (lines []string) {
	d.t.Helper()
	tree, err := d.site.Catalog.Collections.Tree(d.t.Context())
	if err != nil {
		d.t.Fatal(err)
	}
	for _, c := range tree.All() {
		var title dc.Value
		if c.Record != 0 {
			title, _ = d.stored(c.Record).Record.First(dc.Title)
		}
		lines = append(lines, fmt.Sprintf("%d %s|%s|%s|%s", len(tree.Ancestors(c.ID)), c.Name, tree.Reference(c.ID), c.Level, title.Text))
	}
	return lines
}

func (d desk) expectArrangement(want ...string) {
	d.t.Helper()
	if diff := cmp.Diff(want, d.arrangement()); diff != "" {
		d.t.Errorf("(-want +got):\n%s", diff)
	}
}

func (d desk) isRestricted(number int64) bool {
	return publicity.Restricted(d.site.Catalog.Setup.Engine(), d.stored(number).Record, time.Now())
}

func TestAHierarchyIsImportedExportedAndUndone(t *testing.T) {
	want := []string{
		"0 Blake papers|P|fonds|Blake papers", "1 Correspondence (P/1)|P/1|series|Correspondence", "1 Correspondence (P/2)|P/2|series|Correspondence",
	}
	d := newDesk(t)
	page := d.preview("atom.csv", atomPapers)
	d.expectPassages(page, "#tree ul ul", "Correspondence (P/1)", "2 records")
	d.expectPassages(page, "#remarks", "a level above this record says “Restricted (publicationStatus: Draft)”")
	job := d.awaitImport(d.Submit(page, "Import", nil))
	d.expectArrangement(want...)
	if d.isRestricted(1) || !d.isRestricted(3) {
		t.Error("only the record in the draft series should be restricted")
	}
	d.expectPassages(d.preview("atom.csv", atomPapers+"7,2,P/1/5,Card,Item,,Published\n"), "#tree ul ul", "already in the catalogue")

	ead := d.Get("/export/ead").Body
	t.Run("its EAD in another catalogue", func(t *testing.T) {
		other := newDesk(t)
		other.awaitImport(other.Submit(other.preview("aid.xml", ead), "Import", nil))
		other.expectArrangement(want...)
		if will := other.stored(6).Record; will.Collection != "Correspondence (P/2)" || !other.isRestricted(6) {
			t.Errorf("the will came back as %+v", will)
		}
	})

	d.awaitImport(d.Post(fmt.Sprintf("/jobs/%d/undo", job.ID), nil))
	d.expectArrangement()
}

func TestAnImportedHierarchyLeavesNamesakesAlone(t *testing.T) {
	d := newDesk(t)
	record := recordWith("dc:title", "Ours")
	record.Collection = "correspondence"
	d.file(record)
	page := d.preview("atom.csv", "legacyId,parentId,identifier,title\n1,,Q,Papers\n2,1,Q/1,Correspondence\n3,2,,Letter\n")
	d.awaitImport(d.Submit(d.Submit(page, "Update the preview", url.Values{"collection": {"Gifts"}}), "Import", nil))
	d.expectArrangement("0 correspondence|||", "0 Gifts|||", "1 Papers|Q||Papers", "2 Correspondence (Q/1)|Q/1||Correspondence")
}

func TestBrokenParentsAreReported(t *testing.T) {
	d := newDesk(t)
	page := d.preview("atom.csv", "legacyId,parentId,title,publicationStatus\n1,2,Hen,Published\n2,1,Egg,Draft\n3,99,Stray,Published\n4,4,Self,Published\n")
	d.expectPassages(page, "#remarks", "no row of this file has the id “99”", "the parent “2” leads back", "the parent “4” leads back")
	d.awaitImport(d.Submit(page, "Import", nil))
	d.expectArrangement("0 Hen|||Hen", "1 Egg|||Egg")
	if !d.isRestricted(1) {
		t.Error("cutting the cycle opened a record")
	}
}

func TestAHandlistIsInReferenceOrderUnderItsDescriptions(t *testing.T) {
	d := newDesk(t)
	d.awaitImport(d.Submit(d.preview("atom.csv", atomPapers), "Import", nil))
	loose := recordWith("dc:title", "Loose <leaf>", "claru.house:shelf", "secret shelf")
	loose.Values = append(loose.Values, dc.Value{Term: "dcterms:accessRights", Text: "Closed for a secret reason", Private: true})
	d.file(loose)
	file := d.Get("/export/handlist?n=1&n=2&n=7").Body
	doc, err := goquery.NewDocumentFromReader(strings.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	titles := doc.Find("article .title").Map(func(_ int, s *goquery.Selection) string { return s.Text() })
	if diff := cmp.Diff([]string{"Early letter", "Later letter", "Loose <leaf>"}, titles); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	if !strings.Contains(file, "An estate in Mayo") || !strings.Contains(file, "Restricted access") || strings.Contains(file, "secret") {
		t.Errorf("got %s", doc.Find("main").Text())
	}
}

func TestAHandlistShowsHiddenPicturesOnlyOnRequest(t *testing.T) {
	d := newDesk(t)
	checksum, err := d.site.Catalog.Files.Put(t.Context(), bytes.NewReader(scan.PNG(30, 20)), 1<<20)
	if err != nil {
		t.Fatal(err)
	}
	for i, record := range []dc.Record{recordWith("dc:title", "Open"), recordWith("dc:title", "Hidden file"), recordWith("dcterms:accessRights", "Closed")} {
		record.Files = []dc.File{{Name: "a.png", SHA256: checksum, MediaType: "image/png", Public: i != 1}}
		d.file(record)
	}
	for choice, want := range map[string]int{"": 0, "none": 0, "public": 1, "all": 3} {
		if got := strings.Count(d.Get("/export/handlist?thumbnails="+choice).Body, `src="data:image/jpeg`); got != want {
			t.Errorf("%q gave %d thumbnails, want %d", choice, got, want)
		}
	}
}
