package web_test

import (
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"path"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"claru/internal/dc"
	"claru/internal/route"
	"claru/internal/testkit/site"
)

const (
	updateThePreview = "Update the preview"
	readyHeadings    = "Title,Creator,Date,Description,Type,Rights"
	readyCells       = ",Walsh,1935,Boats,StillImage,Public domain"
)

func (d desk) expectOffers(page site.Response, want map[string]bool) {
	d.t.Helper()
	for name, offered := range want {
		if got := page.Doc.Find(`[name="`+name+`"]`).Length() > 0; got != offered {
			d.t.Errorf("%s is offered: %v, want %v", name, got, offered)
		}
	}
}

func TestOnlyTheChoicesThatApplyAreOffered(t *testing.T) {
	d := newDesk(t)
	page := d.preview("list.csv", "Title,Date\nNets,25/4/1916\n")
	d.expectPassages(page, "#rows-0 .headings", "1", "Headings", "Title")
	d.expectOffers(page, map[string]bool{
		"heading-row:0": true, "omit:0": true, "encoding:0": true, "language:title": true,
		"sheet:0": false, "order:0": false, "totals:0": false, "language:date": false, "keep-unmatched": false,
	})
}

func TestRowsDatesAndLanguagesAreReadAsChosen(t *testing.T) {
	d := newDesk(t)
	page := d.preview("list.csv", "Title,Date,Extent\nB\x87id,4/7/1916,2\nSpare,1920,1\nNets,1921,3\nTotal,,6\n")
	d.expectPassages(page, "#rows-0", "Leave out row 5", "Dates such as 4/7/1916")
	page = d.Submit(page, updateThePreview, url.Values{
		"totals:0": {"5"}, "omit:0": {"3"}, "order:0": {"month-first"}, "encoding:0": {encodingLike(page, "mac")}, "language:title": {"Irish"},
	})
	d.expectPassages(page, "#summary", "2 new records")
	d.expectPassages(page, "#rows-0 .quiet", "Spare", "Total")
	job := d.awaitImport(d.Submit(page, "Import", nil))
	d.expectStored(1, dc.Date, "7 April 1916")
	d.expectStored(2, dc.Title, "Nets")
	if title, _ := d.stored(1).Record.First(dc.Title); title.Text != "Báid" || title.Lang != "ga" {
		t.Errorf("the title is %+v", title)
	}
	d.expectPassages(d.Get(route.Job.Path(job.ID)), "#remarks", "Row 3: “Spare 1920 1” was left out", "month first")
}

func encodingLike(page site.Response, part string) string {
	return page.Doc.Find(`[name="encoding:0"] [value*="`+part+`" i]`).AttrOr("value", part)
}

func TestAChangedReadingIsPreviewedBeforeItIsImported(t *testing.T) {
	d := newDesk(t)
	for name, value := range map[string]string{
		"heading-row:0": "2", "omit:0": "3", "totals:0": "3", "order:0": "day-first", "encoding:0": "windows-1252", "language:title": "ga", "keep-unmatched": "on",
	} {
		page := d.Submit(d.preview("list.csv", boatList), "Import", url.Values{name: {value}})
		expectAnswer(t, page, http.StatusOK, "the choices are not those that the preview showed")
	}
	d.expectRecords(0)
}

func TestASlipInAChoiceIsNamedAndKept(t *testing.T) {
	d := newDesk(t)
	for _, slip := range []struct{ name, typed, want string }{
		{"heading-row:0", "top", "“top” is not the number of a row"},
		{"heading-row:0", "90", "row 90 is empty"},
		{"omit:0", "3-2", "“3-2” is not a list of rows"},
		{"omit:0", "1-999999", "no more than 10,000 rows"},
		{"language:title", "no such tongue", "“no such tongue”, given for the column “Title”"},
	} {
		page := d.Submit(d.preview("list.csv", boatList), updateThePreview, url.Values{slip.name: {slip.typed}})
		d.expectPassages(page, ".alert", slip.want)
		if kept := page.Fields("#import").Get(slip.name); kept != slip.typed {
			t.Errorf("%s is now %q, want %q", slip.name, kept, slip.typed)
		}
		d.expectPassages(d.Submit(page, updateThePreview, url.Values{slip.name: {""}}), "#summary", "2 new records")
	}
}

func TestHeadingsCanBeChosenForARefusedFileAndAreRemembered(t *testing.T) {
	d := newDesk(t)
	const list = "Zork,Blip\nQuux,Frob\nNets,x\n"
	page := d.preview("list.csv", list)
	d.expectPassages(page, ".alert", "no column heading was recognised")
	page = d.Submit(page, updateThePreview, url.Values{"heading-row:0": {"2"}})
	d.expectPassages(page, "#rows-0 .headings", "Quux")
	page = d.Submit(page, updateThePreview, url.Values{"column:quux": {"dc:title"}})
	d.awaitImport(d.Submit(page, "Import", nil))
	d.expectStored(1, dc.Title, "Nets")

	page = d.Submit(d.preview("next.csv", strings.Replace(list, "Nets", "Oars", 1)), updateThePreview, url.Values{"heading-row:0": {"2"}})
	d.expectPassages(page, "#first", "Oars")
}

func TestAnotherSheetStartsWithItsOwnRows(t *testing.T) {
	book := excelize.NewFile()
	for name, title := range map[string]string{"Sheet1": "Nets", "Maps": "Chart"} {
		_, err := book.NewSheet(name)
		if err = errors.Join(err, book.SetSheetCol(name, "A1", &[]string{"Title", title, "Oars"})); err != nil {
			t.Fatal(err)
		}
	}
	content, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	d := newDesk(t)
	page := d.Submit(d.preview("book.xlsx", content.String()), updateThePreview, url.Values{"omit:0": {"2"}})
	d.expectOffers(page, map[string]bool{"sheet:0": true, "encoding:0": false})
	page = d.Submit(page, updateThePreview, url.Values{"sheet:0": {"Maps"}})
	d.awaitImport(d.Submit(page, "Import", nil))
	d.expectStored(1, dc.Title, "Chart")
}

func TestAnAccessColumnMustBeSettledBeforePublishing(t *testing.T) {
	d := newDesk(t)
	const column = "column:closure flag x"
	page := d.preview("list.csv", readyHeadings+",Closure flag x\nNets"+readyCells+",Closed\nOars"+readyCells+",Open\n")
	for _, target := range []string{"ignored", "own-name", "local:closure", "dc:rights", "dc:description", "files"} {
		choices := url.Values{"publish": {"on"}, column: {target}}
		refused := d.Submit(page, updateThePreview, choices)
		d.expectPassages(refused, ".alert", "The column “Closure flag x” may say who can see a record")
		if started := d.Post(route.StartImport.Path(path.Base(page.Path)), choices); started.Path != page.Path {
			t.Fatalf("with the column in %s, a program's post leads to %s", target, started.Path)
		}
	}
	page = d.Submit(page, updateThePreview, url.Values{"publish": {"on"}, column: {"dcterms:accessRights"}})
	d.awaitImport(d.Submit(page, "Import", nil))
	if closed, open := d.stored(1).Record, d.stored(2).Record; closed.Published || !open.Published {
		t.Errorf("the closed record is published: %v, and the open one: %v", closed.Published, open.Published)
	}
}

func TestUnmatchedColumnsAreKeptPrivatelyInOnePress(t *testing.T) {
	d := newDesk(t)
	page := d.preview("list.csv", readyHeadings+",Crate mark,\nNets"+readyCells+",Secret4,Secret5\n")
	page = d.Submit(page, "keep-unmatched", url.Values{"publish": {"on"}})
	d.awaitImport(d.Submit(page, "Import", nil))
	d.expectStored(1, "local:crate-mark", "Secret4")
	d.expectStored(1, "local:column-h", "Secret5")
	for _, format := range []string{"dri", "oai_dc", "mods", "dspace"} {
		if body := d.Get("/records/1/export/" + format).Body; !strings.Contains(body, "Nets") || strings.Contains(body, "Secret") {
			t.Errorf("%s gets: %s", format, body)
		}
	}
	if kept, _ := d.stored(1).Record.First("local:crate-mark"); !kept.Private {
		t.Errorf("%+v is not private", kept)
	}
}

func TestAJobKeepsTheCountOfItsNotes(t *testing.T) {
	d := newDesk(t)
	job := d.awaitImport(d.Submit(d.preview("list.csv", "Title\n"+strings.Repeat("Nets\n", 31)), "Import", nil))
	d.expectPassages(d.Get(route.Job.Path(job.ID)), "#remarks", "This repeats an earlier record", "29 more like this", "and 10 more")
}

func TestALongUploadShowsItsProgressAndThenGoesOn(t *testing.T) {
	d := newDesk(t)
	d.site.Catalog.Importer.Patience = 0
	follow := func(page site.Response) site.Response {
		for page.Doc.Find(".import-reading").Length() > 0 {
			d.expectPassages(page, "#progress", "Records read")
			if !strings.Contains(page.Body, `http-equiv="refresh"`) {
				t.Error("without a script, the page stands still")
			}
			for strings.Contains(d.Get(page.Path+"/progress").Body, "data-source") {
				runtime.Gosched()
			}
			page = d.Get(page.Path)
		}
		return page
	}
	page := follow(d.PostFile("/import", "file", "list.csv", []byte("Title\n"+strings.Repeat("Nets\n", 500))))
	page = follow(d.Submit(page, "Import", url.Values{"omit:0": {"2"}}))
	d.expectPassages(page, "main", "the choices are not those that the preview showed", "499 new records")
	if job := d.awaitImport(follow(d.Submit(page, "Import", nil))); job.Done != 499 {
		t.Errorf("the job is %+v", job)
	}
}

func TestAnImportPublishesOnlyWhatIsPlainlyOpen(t *testing.T) {
	d := newDesk(t)
	file, open := readyHeadings+",Access,Rights,Notes\n", []string{",,", "Open,,", "No restrictions,,", ",,The mill closed in 1950"}
	closed := []string{"C,,", "Ask the archivist,,", "Available from 2050,,", "Reading room only,,", ",Closed until 2050,", ",,CLOSED until 2050"}
	for i, cells := range slices.Concat(open, closed) {
		file += fmt.Sprint("Nets ", i, readyCells, ",", cells, "\n")
	}
	page := d.Submit(d.preview("list.csv", file), updateThePreview, url.Values{"publish": {"on"}})
	d.expectPassages(page, "main", "“C” may mean that the record is closed")
	d.awaitImport(d.Submit(page, "Import", nil))
	for i, cells := range slices.Concat(open, closed) {
		if published := d.stored(int64(i + 1)).Record.Published; published != (i < len(open)) {
			t.Errorf("%s: published is %t", cells, published)
		}
	}
}

func TestImportSaysWhenAnotherTabsChoicesWereUsed(t *testing.T) {
	d := newDesk(t)
	first := d.preview("list.csv", readyHeadings+"\nNets"+readyCells+"\nOars"+readyCells+"\n")
	second := d.Submit(first, updateThePreview, url.Values{"omit:0": {"3"}})
	d.awaitImport(d.Submit(first, "Import", nil))
	const told = "from a page with other choices"
	d.expectPassages(d.Submit(second, "Import", nil), ".notice", told)
	if again := d.Submit(first, "Import", nil); strings.Contains(again.Body, told) {
		t.Error("a second click is taken for another tab")
	}
}
