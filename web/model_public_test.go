package web_test

import (
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/route"
	"claru/internal/search"
	"claru/internal/sets"
)

// openCatalogue switches the public catalogue on, so that every history is played in front of strangers.
func (m *model) openCatalogue() {
	publisher := m.people[0].site.Catalog.Publisher
	settings, err := publisher.Settings(m.t.Context())
	m.must(err)
	settings.Catalogue = true
	m.must(publisher.SetSettings(m.t.Context(), settings))
}

// publicPaths fills in each public route whose pattern passes a test, so that a new route is covered without being listed.
func publicPaths(passes func(pattern string) bool, replacements ...string) (paths []string) {
	for _, declared := range route.All() {
		if declared.Access == route.Public && declared.Method == http.MethodGet && declared != route.Assets && passes(declared.Pattern) {
			paths = append(paths, strings.NewReplacer(replacements...).Replace(declared.Pattern))
		}
	}
	return paths
}

func isOfCollection(pattern string) bool { return strings.Contains(pattern, "/collections/:id") }
func isOfFile(pattern string) bool       { return strings.Contains(pattern, ":checksum") }

func isOfRecord(pattern string) bool {
	return strings.Contains(pattern, ":id") && !isOfCollection(pattern) && !isOfFile(pattern)
}

func (m *model) checkRecordInPublic(number int64) {
	stranger := m.people[0].site.Stranger()
	for _, path := range publicPaths(isOfRecord, ":id", fmt.Sprint(number)) {
		page := stranger.Get(path)
		m.expectNothingHidden(number, path, page.Body)
		if page.Status == http.StatusOK && !m.mayBeOpen[number] {
			m.t.Errorf("%s is in public, and nobody agreed to that", path)
		}
	}
	m.checkFilesInPublic(m.records[number].Record)
	m.checkSearchesFor(number)
}

func (m *model) checkFilesInPublic(record dc.Record) {
	stranger := m.people[0].site.Stranger()
	for _, file := range record.Files {
		var public, original bool
		for _, twin := range record.Files {
			public = public || twin.SHA256 == file.SHA256 && twin.Public
			original = original || twin.SHA256 == file.SHA256 && twin.Public && !twin.ViewingOnly
		}
		for _, path := range publicPaths(isOfFile, ":id", fmt.Sprint(record.Number), ":checksum", file.SHA256, ":page", "1") {
			answer := stranger.Get(path)
			if answer.Status == http.StatusOK && (!public || !m.mayBeOpen[record.Number]) {
				m.t.Errorf("%s gives %s, which is hidden", path, file.Name)
			}
			if checksumOf([]byte(answer.Body)) == file.SHA256 && !original {
				m.t.Errorf("%s gives the original of %s", path, file.Name)
			}
		}
	}
}

// checkSearchesFor looks for each marker that a record has ever held. It must be found by its title if it is in public.
func (m *model) checkSearchesFor(number int64) {
	stranger := m.people[0].site.Stranger()
	finds := func(query url.Values) bool {
		return slices.Contains(recordsLinkedIn(stranger.Get(route.PublicSearch.With(query)).Body), number)
	}
	for _, marker := range slices.Sorted(maps.Keys(m.held[number])) {
		if m.isHiddenIn(number, marker) && (finds(url.Values{"q": {marker}}) || finds(url.Values{"subject": {marker}})) {
			m.t.Errorf("a stranger finds record %d by %s, which is hidden", number, marker)
		}
	}
	page := stranger.Get(route.PublicRecord.Path(number))
	for _, marker := range markersIn(page.Text("h1")) {
		if !finds(url.Values{"q": {marker}}) {
			m.t.Errorf("record %d is in public, and a search for %s does not find it", number, marker)
		}
	}
}

// checkCatalogue reads the pages that hold many records.
func (m *model) checkCatalogue() {
	paths := publicPaths(func(pattern string) bool { return !strings.Contains(pattern, ":") })
	for _, view := range []string{search.Gallery, search.List, search.Map} {
		paths = append(paths, route.PublicSearch.With(url.Values{"show": {view}}))
	}
	collections, err := m.people[0].site.Catalog.Store.Collections(m.t.Context())
	m.must(err)
	for _, c := range collections {
		paths = append(paths, publicPaths(isOfCollection, ":id", fmt.Sprint(c.ID))...)
	}
	hidden := m.hiddenEverywhere()
	for _, path := range paths {
		body := m.people[0].site.Stranger().Get(path).Body
		for _, marker := range markersIn(body) {
			if hidden[marker] {
				m.t.Errorf("%s shows %s, and nobody agreed to that", path, marker)
			}
		}
		for _, number := range recordsLinkedIn(body) {
			if !m.mayBeOpen[number] {
				m.t.Errorf("%s leads to record %d, which is not in public", path, number)
			}
		}
	}
}

func (m *model) isHiddenIn(number int64, marker string) bool {
	return !m.mayBeOpen[number] || m.secret[marker] || m.hidden[number][marker] || m.unapproved[number][marker]
}

// hiddenEverywhere returns the markers that some record has held, and that none may show.
func (m *model) hiddenEverywhere() map[string]bool {
	hidden := map[string]bool{}
	for _, markers := range m.held {
		maps.Copy(hidden, markers)
	}
	for number, markers := range m.held {
		maps.DeleteFunc(hidden, func(marker string, _ bool) bool { return markers[marker] && !m.isHiddenIn(number, marker) })
	}
	return hidden
}

func (m *model) noteWhatIsHeld(record dc.Record) {
	if m.held[record.Number] == nil {
		m.held[record.Number] = map[string]bool{}
	}
	maps.Copy(m.held[record.Number], sets.Of(markersOf(record)))
}

var publicRecordPath = regexp.MustCompile(`/public/(\d+)`)

func recordsLinkedIn(body string) (numbers []int64) {
	for _, match := range publicRecordPath.FindAllStringSubmatch(body, -1) {
		number, _ := strconv.ParseInt(match[1], 10, 64)
		numbers = append(numbers, number)
	}
	return numbers
}
