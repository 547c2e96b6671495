package web_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"claru/internal/dc"
	"claru/internal/testkit/site"
)

// newSearchDesk returns a stranger at an open catalogue of three records in public, and one that is not.
func newSearchDesk(t *testing.T) (staff, visitor desk) {
	t.Helper()
	d := newDesk(t)
	for _, r := range []struct{ title, date, subject, place, collection string }{
		{"Báid mhóna", "1910", "Boats", "name=Kinvara; east=-8.938; north=53.139", "Harbours"},
		{"Ennistymon fair", "1935", "Fairs", "name=Ennistymon; east=-9.29; north=52.94", "Photographs"},
		{"Quay <b>wall</b>", "1962", "Boats", "name=Kinvara; east=-8.938; north=53.139", "Harbours"},
	} {
		record := published(recordWith("dc:title", r.title, "dc:creator", "Hession, Mary", "dcterms:created", r.date, "dc:subject", r.subject,
			"dcterms:spatial", r.place, "dc:description", "Seen from the pier.", "dc:type", "StillImage", "dc:rights", "Public domain"))
		record.Values = append(record.Values, dc.Value{Term: dc.Subject, Text: "Hiddenvalue", Private: true})
		record.Collection = r.collection
		d.file(record)
	}
	d.file(readyRecordWith("dc:subject", "Hiddenrecord", "dcterms:spatial", "name=Hiddenplace; east=-6.2; north=53.3"))
	d.switchSearch(true)
	return d, desk{d.site.Stranger(), t, d.site}
}

func (d desk) switchSearch(on bool) {
	d.t.Helper()
	settings, err := d.site.Catalog.Publisher.Settings(d.t.Context())
	d.succeed(err)
	settings.Catalogue = on
	d.succeed(d.site.Catalog.Publisher.SetSettings(d.t.Context(), settings))
}

func (d desk) expectResults(page site.Response, want ...string) {
	d.t.Helper()
	got := page.Doc.Find(".found-list h3, .exhibits a").Map(func(_ int, s *goquery.Selection) string { return strings.TrimSpace(s.Text()) })
	if page.Status != http.StatusOK || !slices.Equal(got, want) {
		d.t.Errorf("%s: status %d and %q, want %q", page.Path, page.Status, got, want)
	}
}

// followFirst opens the first link that matches.
func (d desk) followFirst(page site.Response, selector string) site.Response {
	d.t.Helper()
	address, found := page.Doc.Find(selector).Attr("href")
	if !found {
		d.t.Fatalf("%s has no link %s", page.Path, selector)
	}
	return d.Get(address)
}

func TestAVisitorSearchesSortsAndIsShownWhereWordsMatched(t *testing.T) {
	_, v := newSearchDesk(t)
	page := v.Get("/public/search?q=baid+pier")
	v.expectResults(page, "Báid mhóna")
	v.expectShown(page, "mark", "Báid pier")
	v.expectResults(v.Get("/public/search?sort=date&page=9"), "Báid mhóna", "Ennistymon fair", "Quay <b>wall</b>")
	v.expectResults(v.Get("/public/search?q=wall&readiness=not-ready&published=no&profile=x&without=dc:title&n=4&problem=x"), "Quay <b>wall</b>")
	v.expectResults(v.Get("/public/search?q=ennis"), "Ennistymon fair")
	for _, query := range []string{"q=hiddenvalue", "q=hidden", "q=hiddenrecord", "q=hiddenvalu", "q=hiddenvallue", "q=hiddenreccord", "subject=Hiddenvalue", "place=Hiddenplace"} {
		page := v.Get("/public/search?" + query)
		v.expectResults(page)
		v.expectShown(page, "#loosened", "")
	}
}

func TestAVisitorPutsFiltersOnAndTakesThemOff(t *testing.T) {
	d, v := newSearchDesk(t)
	d.saveCollectionAt("/collections/1", "parent=2")
	page := v.Get("/public/search?sort=title&lang=ga")
	v.expectShown(page, `.narrowing a[href*="subject="]`, "Boats 2 Fairs 1")
	v.expectShown(page, `.narrowing a[href*="within="]`, "Photographs 3")
	v.expectResults(v.followFirst(page, ".histogram a"), "Báid mhóna")
	page = v.followFirst(page, `.narrowing a[href*="within="]`)
	v.expectShown(page, `.narrowing a[href*="within=Harbours"]`, "Harbours 2")
	page = v.followFirst(page, `.narrowing a[href*="place=Kinvara"]`)
	v.expectResults(page, "Báid mhóna", "Quay <b>wall</b>")

	years := page.Fields(".year-range")
	years.Set("from", "1950")
	page = v.Get("/public/search?" + years.Encode())
	v.expectResults(page, "Quay <b>wall</b>")
	page = v.followFirst(page, `.removable[aria-label*="1950"]`)
	page = v.followFirst(page, `.removable[aria-label*="Kinvara"]`)
	v.expectResults(page, "Báid mhóna", "Ennistymon fair", "Quay <b>wall</b>")
	v.expectShown(page, `html[lang="ga"] h1`, "Cuardaigh an chatalóg")
}

func TestAVisitorPagesThroughResultsInEitherView(t *testing.T) {
	d, v := newSearchDesk(t)
	d.publishMany(22)
	second := v.followFirst(v.Get("/public/search?sort=title"), ".pager a")
	v.expectResults(second, "Turf boats")
	v.expectResults(v.followFirst(second, `.found-views a[href*="list"]`), "Turf boats")
}

func TestThePublicMapShowsOnlyWhatIsInPublic(t *testing.T) {
	d, v := newSearchDesk(t)
	page := v.Get("/public/search?show=map&sort=title&lang=en")
	v.expectShown(page, ".found-places a", "Kinvara 2 Ennistymon 1")
	v.expectResults(v.followFirst(page, ".found-places a"), "Báid mhóna", "Quay <b>wall</b>")

	var clusters []struct{ URL string }
	d.succeed(json.Unmarshal([]byte(v.Get(page.Doc.Find("#map").AttrOr("data-clusters", "")+"&level=12&view=50,-11,56,-5").Body), &clusters))
	if len(clusters) != 2 || clusters[0].URL != "/public/2?lang=en" {
		t.Fatalf("the clusters are %v", clusters)
	}
	v.expectResults(v.Get(clusters[1].URL), "Báid mhóna", "Quay <b>wall</b>")

	if policy := page.Header.Get("Content-Security-Policy"); !strings.HasSuffix(policy, "img-src 'self'") {
		t.Errorf("without tiles the policy is %s", policy)
	}
	d.Post("/settings/authorities", tileChoice("http://127.0.0.1:9000/{z}/{x}/{y}.png", "Us"))
	if policy := v.Get(page.Path).Header.Get("Content-Security-Policy"); !strings.HasSuffix(policy, "http://127.0.0.1:9000") {
		t.Errorf("with tiles the policy is %s", policy)
	}
}

func TestAVisitorsSearchIsBounded(t *testing.T) {
	_, v := newSearchDesk(t)
	var filters []string
	for i := range 9 {
		filters = append(filters, fmt.Sprint("subject=", i))
	}
	for query, want := range map[string]string{
		"q=" + strings.Repeat("boat+", 25):     "too many words",
		"q=" + strings.Repeat("-boa*+", 5):     "Too many of these words",
		"q=boat+a*":                            "“a*” would match too many",
		"subject=" + strings.Repeat("x", 7000): "too long",
		strings.Join(filters, "&"):             "too many filters",
	} {
		page := v.Get("/public/search?" + query)
		asked, _ := url.ParseQuery(query)
		if page.Status != http.StatusBadRequest || !strings.Contains(page.Text(".alert"), want) || page.Fields("[role=search]").Get("q") != strings.TrimSpace(asked.Get("q")) {
			t.Errorf("%.40s: status %d and %q, want %q and the words as typed", query, page.Status, page.Text(".alert"), want)
		}
		if status := v.Get("/public/search/places?view=50,-11,56,-5&" + query).Status; status != http.StatusBadRequest {
			t.Errorf("%.40s: the map's status is %d", query, status)
		}
	}
}

func TestCrawlersAreKeptOutOfTheSearch(t *testing.T) {
	d, v := newSearchDesk(t)
	page := v.Get("/public/search?subject=Boats&from=1900")
	followed := page.Doc.Find(`main a[href*="/public/search"]:not([rel~=nofollow])`).Length()
	if followed > 0 || page.Header.Get("X-Robots-Tag") != "noindex, nofollow" {
		t.Errorf("%d links may be followed, and the header is %q", followed, page.Header.Get("X-Robots-Tag"))
	}
	if robots := v.Get("/robots.txt").Body; !strings.HasPrefix(robots, "User-agent: *\nDisallow: /public/search\n") || !strings.Contains(robots, "Allow: /public\n") {
		t.Errorf("robots.txt is %s", robots)
	}
	d.switchSearch(false)
	d.expectPublicStatus(http.StatusNotFound, "/public/search", "/public/search/places")
	if robots := v.Get("/robots.txt").Body; strings.Contains(robots, "search") || strings.Contains(robots, "/public\n") {
		t.Errorf("with the catalogue off, robots.txt is %s", robots)
	}
}

func TestAVisitorIsShownALooserSearchAtOnce(t *testing.T) {
	d, v := newSearchDesk(t)
	for _, title := range []string{"Seán Mac Donncha", "Pat McHugh", "Tomás Ó Conaola", "Bríd Ní Shé", "Inis Mór", "Lochgarman", "Turf boats"} {
		record := published(readyRecordWith())
		record.Values = slices.DeleteFunc(record.Values, func(v dc.Value) bool { return v.Term == dc.Title })
		record.Values = append(record.Values, dc.Value{Term: dc.Title, Text: title})
		d.file(record)
	}
	for typed, want := range map[string]string{
		"title:turf title:boat": "Turf boats", "Hession's quay": "Quay <b>wall</b>", "Hession’s qua": "Quay <b>wall</b>",
		"MacDonncha": "Seán Mac Donncha", "title:mcdonncha": "Seán Mac Donncha", "Nic Dhonncha": "Seán Mac Donncha",
		"Mac Hugh": "Pat McHugh", "MacHugh": "Pat McHugh", "Ní Chonaola": "Tomás Ó Conaola", "tomas ui chonaola": "Tomás Ó Conaola",
		"Ó Sé": "Bríd Ní Shé", "Inismor": "Inis Mór", "Loch Garman": "Lochgarman",
		"Kinvarra wall": "Quay <b>wall</b>", "Hesion fai": "Ennistymon fair",
	} {
		page := v.Get("/public/search?q=" + url.QueryEscape(typed))
		v.expectResults(page, want)
		if !strings.Contains(page.Text("#loosened"), "“"+typed+"”") || page.Fields("main [role=search]").Get("q") != typed {
			t.Errorf("%s: the page says %q, and must keep the words as typed", typed, page.Text("#loosened"))
		}
		v.expectResults(v.followFirst(page, `.found-views a[href*="gallery"]`), want)
	}
	v.expectShown(v.Get("/public/search?q=quay"), "#loosened", "")
}

func TestAVisitorsSpellingIsNotCorrectedFromAnEmbargoedRecord(t *testing.T) {
	d, v := newSearchDesk(t)
	d.file(published(readyRecordWith("dc:subject", "Smuggling", "dcterms:available", "2999")))
	d.file(published(readyRecordWith("dc:description", "Smuggling")))
	v.expectResults(v.Get("/public/search?q=smugling"))
	d.file(published(readyRecordWith("dc:subject", "Smuggling")))
	v.expectResults(v.Get("/public/search?q=smugling"), "Turf boats", "Turf boats")
}

func TestAVisitorOpensARecordAtTheTranscriptThatMatched(t *testing.T) {
	d, v := newSearchDesk(t)
	album := d.albumRecord()
	album.Files[0].Transcript.Text += strings.Repeat(" and so on", 6000)
	album.Files[2].Transcript.Text = strings.Repeat("and so forth ", 5000)
	d.file(album)
	for words, want := range map[string]string{"liam": "/public/5?page=4&lang=en", "forth": "/public/5?page=2&lang=en", "dear+nora": "/public/5?lang=en"} {
		if got := v.Get("/public/search?lang=en&q="+words).Doc.Find(".found-list a").AttrOr("href", ""); got != want {
			t.Errorf("%s leads to %q, want %q", words, got, want)
		}
	}
}

func TestAVisitorsYearsAreReadInEitherOrder(t *testing.T) {
	_, v := newSearchDesk(t)
	page := v.Get("/public/search?from=1950&to=1900&sort=date")
	v.expectResults(page, "Báid mhóna", "Ennistymon fair")
	v.expectShown(page, ".removable", "Date: 1900–1950")
}

func TestAVisitorSeesPicturedRecordsFirst(t *testing.T) {
	d, v := newSearchDesk(t)
	d.file(d.albumRecord())
	d.file(published(readyRecordWith()))
	for query, want := range map[string]string{"": "/public/5", "from=1000": "/public/5", "sort=changed": "/public/6"} {
		if got := v.Get("/public/search?"+query).Doc.Find(".exhibits a").AttrOr("href", ""); got != want {
			t.Errorf("%q opens with %s, want %s", query, got, want)
		}
	}
}

func TestAVisitorIsToldOfAnEmptyCatalogueAndOfLanguagesByName(t *testing.T) {
	d := newDesk(t)
	d.switchSearch(true)
	v := desk{d.site.Stranger(), t, d.site}
	v.expectShown(v.Get("/public/search"), ".nothing-found", "Nothing is published yet")
	d.file(published(readyRecordWith("dc:language", "fra", "dc:language", "German (ger/deu)")))
	page := v.Get("/public/search?language=fra")
	v.expectShown(page, ".removable", "Language: French")
	v.expectShown(page, `.narrowing a[href*="language=de"] bdi`, "German")
}

func TestAVisitorsBookmarkOutlivesARenaming(t *testing.T) {
	d, v := newSearchDesk(t)
	hidden := readyRecordWith()
	hidden.Collection = "Drafts"
	d.file(hidden)
	d.renameFirstCollection("Piers")
	d.Submit(d.Get("/collections/3/rename"), "Rename the collection", url.Values{"name": {"Hiddenname"}})
	for _, filter := range []string{"within", "collection"} {
		page := v.Get("/public/search?q=wal&" + filter + "=Harbours")
		v.expectResults(page, "Quay <b>wall</b>")
		v.expectShown(page, ".removable", "Collection: Piers")
		v.expectShown(v.Get("/public/search?"+filter+"=Drafts"), ".removable", "Collection: Drafts")
	}
}

func TestAVisitorCanChooseAnAreaWhateverFiltersAreOn(t *testing.T) {
	d, v := newSearchDesk(t)
	values, query := []string{"dcterms:spatial", "name=Doolin; east=-9.38; north=53.01"}, "area=50,-11,56,-5"
	for i := range 8 {
		values, query = append(values, "dc:subject", fmt.Sprint("Topic", i)), fmt.Sprint(query, "&subject=Topic", i)
	}
	d.file(published(readyRecordWith(values...)))
	d.file(published(readyRecordWith(values...)))
	page := v.Get("/public/search?show=map&" + query)
	var clusters []struct{ URL string }
	d.succeed(json.Unmarshal([]byte(v.Get(page.Doc.Find("#map").AttrOr("data-clusters", "")+"&level=12&view=53,-9.4,53.1,-9.3").Body), &clusters))
	if len(clusters) != 1 {
		t.Fatalf("the clusters are %v", clusters)
	}
	v.expectShown(v.Get(clusters[0].URL), `.removable[aria-label*="map"]`, "On the map: near Doolin")
	for _, link := range page.Doc.Find(`main a[href*="/public/search"]`).EachIter() {
		d.expectPublicStatus(http.StatusOK, link.AttrOr("href", ""))
	}
}
