package web_test

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"claru/internal/dc"
	"claru/internal/publish"
	"claru/internal/testkit/site"
	"claru/store"
)

// lookFields is the form of Settings → Publishing with the public catalogue ticked.
func (d desk) lookFields(namesAndTexts ...string) url.Values {
	fields := d.Get("/settings/publishing").Fields("main form")
	fields.Del("logo")
	fields.Set("catalogue", "on")
	for i := 0; i < len(namesAndTexts); i += 2 {
		fields.Set(namesAndTexts[i], namesAndTexts[i+1])
	}
	return fields
}

func newFrontDesk(t *testing.T) desk {
	d := newDesk(t)
	d.Post("/settings/publishing", d.lookFields("repository", "Músaem"))
	return d
}

func (d desk) expectOnPage(page site.Response, selector, want string) {
	d.t.Helper()
	if got := page.Text(selector); got != want {
		d.t.Errorf("%s: %s is %q, want %q", page.Path, selector, got, want)
	}
}

func (d desk) addBranch(name, code string, parent int64) int64 {
	d.t.Helper()
	id, err := d.site.Catalog.Collections.Add(d.t.Context(), store.Collection{Name: name, Code: code, ParentID: parent})
	d.succeed(err)
	return id
}

func publishedItem(collection, reference string) dc.Record {
	record := publishedIn(collection)
	record.Values[0].Text = "Item " + reference
	record.Values = append([]dc.Value{{Term: dc.Identifier, Text: reference}}, record.Values...)
	return record
}

func TestFrontOpensWithTheTickAndAnOldPostLeavesIt(t *testing.T) {
	d := newDesk(t)
	const staffLink = `.top-bar a[href="/public"]`
	d.expectPublicStatus(http.StatusNotFound, "/public", "/public/style.css", "/public/logo")
	d.expectOnPage(d.Get("/records"), staffLink, "")
	if path := d.site.Stranger().Get("/").Path; path != "/signin" {
		t.Errorf("a stranger went to %s", path)
	}

	d.Post("/settings/publishing", d.lookFields("introduction-en", "Boats <b>\r\n\r\nand nets", "introduction-ga", "Báid", "colour", "#FFD700"))
	d.Post("/settings/publishing", url.Values{"repository": {"Músaem"}, "domain": {"example.org"}})
	home := d.site.Stranger().Get("/")
	d.expectOnPage(home, "h1, main p", "Músaem Boats <b> and nets Nothing is on show yet. Please come back soon.")
	d.expectOnPage(home, `footer a[href="/signin"]`, "Staff sign-in")
	d.expectOnPage(d.site.Stranger().Get("/public?lang=ga"), ".prose", "Báid")
	d.expectOnPage(d.Get("/records"), staffLink, "Public catalogue")
	if style := d.Get("/public/style.css").Body; !strings.Contains(style, "--brand: #ffd700") {
		t.Errorf("the style sheet is %s", style)
	}

	d.Post("/settings/publishing", d.lookFields("catalogue", ""))
	d.expectPublicStatus(http.StatusNotFound, "/public")
	d.expectOnPage(d.Get("/settings/publishing"), "#introduction-ga", "Báid")
}

func TestFrontRefusesBadSettingsAndKeepsTheTyping(t *testing.T) {
	d := newDesk(t)
	var vast bytes.Buffer
	d.succeed(png.Encode(&vast, image.NewGray(image.Rect(0, 0, 5001, 5000))))
	for _, c := range []struct {
		name, text string
		logo       []byte
		want       string
	}{
		{"colour", "red;}", nil, "Give a colour as"},
		{"introduction-en", strings.Repeat("á", 5001), nil, "This has 5,001 characters"},
		{"logo", "logo.png", nil, "The logo was not sent"},
		{"contact", "", []byte("<svg/>"), "cannot be read"},
		{"contact", "", []byte{}, "cannot be read"},
		{"contact", "", make([]byte, publish.MaxLogoBytes+1), "larger than 5 MB"},
		{"contact", "", vast.Bytes(), "25 megapixels"},
	} {
		var page site.Response
		if fields := d.lookFields("introduction-ga", "Báid", c.name, c.text); c.logo == nil {
			page = d.Post("/settings/publishing", fields)
		} else {
			page = d.PostFileAfter("/settings/publishing/logo", fields, "logo", "logo.png", c.logo)
		}
		if got := page.Text(".error"); page.Status != http.StatusUnprocessableEntity || !strings.Contains(got, c.want) {
			t.Errorf("status %d and %q, want %q", page.Status, got, c.want)
		}
		d.expectOnPage(page, "#introduction-ga", "Báid")
	}
	d.expectPublicStatus(http.StatusNotFound, "/public")
}

func TestFrontLogoKeepsOnlyItsPixels(t *testing.T) {
	d := newDesk(t)
	drawn := image.NewNRGBA(image.Rect(0, 0, 960, 200))
	for x := range 480 * 200 {
		drawn.Set(x%480, x/480, color.NRGBA{R: 255, A: 255})
	}
	var file bytes.Buffer
	d.succeed(png.Encode(&file, drawn))
	file.WriteString("taken at home")
	d.PostFileAfter("/settings/publishing/logo", d.lookFields(), "logo", "logo.png", file.Bytes())
	d.Post("/settings/publishing", d.lookFields())

	sent := d.site.Stranger().Get(d.Get("/public").Doc.Find("header img").AttrOr("src", "/none")).Body
	logo, err := png.Decode(strings.NewReader(sent))
	d.succeed(err)
	red, _, _, _ := logo.At(10, 10).RGBA()
	_, _, _, opacity := logo.At(400, 10).RGBA()
	if logo.Bounds().Dx() != 480 || red != 0xffff || opacity != 0 || strings.Contains(sent, "taken at home") {
		t.Errorf("the logo is %v, with red %d and opacity %d", logo.Bounds(), red, opacity)
	}
	d.Post("/settings/publishing", d.lookFields("remove-logo", "on"))
	d.expectPublicStatus(http.StatusNotFound, "/public/logo")
}

func TestFrontCollectionsShowOnlyWhatIsInPublic(t *testing.T) {
	d := newFrontDesk(t)
	papers := d.addBranch("Papers", "P", 0)
	letters, sealed := d.addBranch("Letters", "1", papers), d.addBranch("Sealed", "2", papers)
	for _, reference := range []string{"P/1/10", "P/1/9"} {
		record := publishedItem("Letters", reference)
		record.Values = append(record.Values, dc.Value{Term: dc.Subject, Text: "Sealed", Private: true})
		d.file(record)
	}
	unpublished := publishedItem("Sealed", "Sealed")
	unpublished.Published = false
	d.file(unpublished)
	own := publishedItem("Papers", "P")
	own.Values = append(own.Values, dc.Value{Term: dc.Title, Text: "Páipéir", Lang: "ga"}, dc.Value{Term: dc.Description, Text: "Ón gcé", Lang: "ga"})
	d.succeed(d.site.Catalog.Collections.Arrange(t.Context(), papers, store.Placing{Code: "P", Record: d.file(own)}))

	stranger, path := d.site.Stranger(), fmt.Sprint("/public/collections/", papers)
	d.expectOnPage(stranger.Get("/public"), ".covers a, .covers .quiet", "Papers 2 records")
	d.expectOnPage(stranger.Get(path), ".branches a, .exhibits a", "Letters Item P/1/9 Item P/1/10")
	d.expectOnPage(stranger.Get(path+"?lang=ga"), `h1, .prose[lang="ga"]`, "Páipéir Ón gcé")
	d.expectOnPage(stranger.Get(fmt.Sprint("/public/collections/", letters)), ".way-back a", "Home Papers")
	d.expectOnPage(stranger.Get(path+"/handlist"), "section article a", "Item P/1/9 Item P/1/10")
	for _, address := range []string{"/public", path, path + "/handlist"} {
		page := stranger.Get(address + "?lang=ga")
		if strings.Contains(page.Body, "Sealed") {
			t.Errorf("%s shows what is hidden", address)
		}
		page.Doc.Find(`a[href^="/public"]`).Each(func(_ int, link *goquery.Selection) {
			if href := link.AttrOr("href", ""); !strings.HasSuffix(href, "lang=ga") {
				t.Errorf("%s: the link to %s loses the language", address, href)
			}
		})
	}
	hidden := stranger.Get(fmt.Sprint("/public/collections/", sealed))
	d.expectOnPage(hidden, ".masthead-name, h1", "Músaem Nothing is here")
	for _, absent := range []string{"/public/collections/99", "/public/collections/99/handlist", "/public/3", "/nowhere"} {
		if page := stranger.Get(absent); page.Status != http.StatusNotFound || page.Body != hidden.Body {
			t.Errorf("%s can be told from a hidden collection", absent)
		}
	}
	pages := strings.ReplaceAll(stranger.Get("/sitemap.xml").Text("loc"), d.site.URL, "")
	if want := fmt.Sprintf("/public %s /public/collections/%d /public/1 /public/2 /public/4", path, letters); pages != want {
		t.Errorf("the sitemap has %s, want %s", pages, want)
	}
}

func TestFrontPagesLongLists(t *testing.T) {
	d := newFrontDesk(t)
	top := d.addBranch("Top", "T", 0)
	for i := range 101 {
		d.addBranch(fmt.Sprint("Box ", i), "", top)
	}
	var changes []store.Change
	for i := range 501 {
		record := publishedItem(fmt.Sprint("Box ", i/5), fmt.Sprint("T/", i))
		changes = append(changes, store.Change{Record: record, Summary: d.site.Catalog.Engine().Summarise(record), Action: store.Imported})
	}
	_, err := d.site.Catalog.Store.Save(t.Context(), changes...)
	d.succeed(err)
	path := fmt.Sprint("/public/collections/", top)
	for address, want := range map[string]int{path: 100, path + "?page=2": 1, path + "/handlist": 500} {
		if got := d.Get(address).Doc.Find(".branches a, article").Length(); got != want {
			t.Errorf("%s lists %d, want %d", address, got, want)
		}
	}
	d.expectOnPage(d.Get(path+"/handlist?page=2"), "section h2, article a", "Box 100 Item T/500")
}

func TestFrontIsRevalidatedAndSetsNoCookie(t *testing.T) {
	d := newFrontDesk(t)
	d.file(publishedIn("Boats"))
	first := d.Get("/public?lang=ga")
	if first.Header.Get("Cache-Control") != "public, no-cache" || first.Header.Get("Set-Cookie") != "" {
		t.Errorf("the headers are %v", first.Header)
	}
	returning := d.site.Stranger().WithHeader("If-None-Match", first.Header.Get("ETag"))
	if status := returning.Get("/public?lang=ga").Status; status != http.StatusNotModified {
		t.Errorf("an unchanged page has status %d", status)
	}
	d.Post("/records/1/withdraw", nil)
	if page := returning.Get("/public?lang=ga"); page.Status != http.StatusOK || strings.Contains(page.Body, "Boats") {
		t.Errorf("after a withdrawal the page has status %d: %s", page.Status, page.Body)
	}
}
