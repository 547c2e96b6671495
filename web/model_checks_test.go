package web_test

import (
	"errors"
	"fmt"
	"maps"
	"net/http"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/sets"
	"claru/internal/testkit/reference"
	"claru/store"
)

func (m *model) check() {
	changed := m.readRecords()
	m.checkNothingIsLost()
	for _, number := range changed {
		m.checkNothingHiddenIsShared(number)
		m.checkReadyMeansAccepted(number)
	}
	if len(changed) > 0 {
		m.checkHarvest()
		m.checkCatalogue()
	}
	m.people[0].expectDerivedTablesTrue()
}

// readRecords returns the records that need checking. No step but a few takes from a record what its author did not remove.
func (m *model) readRecords() (changed []int64) {
	for number := int64(1); ; number++ {
		saved, err := m.people[0].site.Catalog.Records.Record(m.t.Context(), number)
		if errors.Is(err, store.ErrNotFound) {
			m.stale = false
			return changed
		}
		m.must(err)
		before := m.records[number]
		if saved.Revision == before.Revision && !m.stale {
			continue
		}
		for _, marker := range markersOf(before.Record) {
			if !m.removed[marker] && !m.mayTakeAway && !slices.Contains(markersOf(saved.Record), marker) {
				m.t.Errorf("%s has gone from record %d, and nobody removed it", marker, number)
			}
		}
		m.records[number], changed = saved, append(changed, number)
		m.noteWhatIsHidden(saved)
		m.noteWhatIsHeld(saved.Record)
	}
}

func (m *model) must(err error) {
	m.t.Helper()
	if err != nil {
		m.t.Fatal(err)
	}
}

// noteWhatIsHidden goes by the record's own marks, and not by the program's rules, which are under test.
func (m *model) noteWhatIsHidden(saved store.Saved) {
	record := saved.Record
	if m.hidden[record.Number] == nil {
		m.hidden[record.Number] = map[string]bool{}
	}
	withheld, shared := dc.Record{}, dc.Record{}
	for _, v := range record.Values {
		if v.Private || m.managed && v.Term == "parish:lender" {
			withheld.Values = append(withheld.Values, v)
		} else {
			shared.Values = append(shared.Values, v)
		}
		if v.Text == closedUntil {
			m.mayBeOpen[record.Number] = false
		}
	}
	withheld.Files = slices.DeleteFunc(slices.Clone(record.Files), func(file dc.File) bool { return file.Public })
	for _, marker := range markersOf(withheld) {
		if !slices.Contains(markersOf(shared), marker) {
			m.hidden[record.Number][marker] = true
		}
	}
	if saved.Binned || !record.Published {
		m.mayBeOpen[record.Number] = false
	}
}

func (m *model) checkNothingIsLost() {
	catalogue, held := m.people[0].site.Catalog, map[string]bool{}
	for number, saved := range m.records {
		entries, err := catalogue.Records.History(m.t.Context(), number, saved.Revision, int(saved.Revision))
		m.must(err)
		for _, entry := range entries {
			maps.Copy(held, sets.Of(markersOf(entry.Record)))
		}
	}
	for i, person := range m.people {
		drafts, err := catalogue.Drafts.All(m.t.Context(), int64(i+1))
		m.must(err)
		offers := person.Get("/records").Doc.Find(".drafts")
		for _, draft := range drafts {
			if offers.Find(`a[href^="/drafts/`+draft.FormToken+`"]`).Length() > 0 {
				maps.Copy(held, sets.Of(markersOf(draft.Record)))
			}
		}
	}
	for marker := range m.owed {
		if !held[marker] && !m.removed[marker] {
			m.t.Errorf("%s was acknowledged, and is in no revision and no offered draft", marker)
		}
	}
}

func (m *model) expectNothingHidden(number int64, where, text string) {
	for _, marker := range markersIn(text) {
		if m.secret[marker] || m.hidden[number][marker] || m.unapproved[number][marker] {
			m.t.Errorf("%s of record %d shows %s, and nobody agreed to that", where, number, marker)
			return
		}
	}
}

func (m *model) checkNothingHiddenIsShared(number int64) {
	staff := m.people[0]
	for _, name := range []string{"dri", "oai_dc", "mods", "dspace"} {
		m.expectNothingHidden(number, "the "+name+" file", staff.Get(fmt.Sprintf("/records/%d/export/%s?force=1", number, name)).Body)
	}
	m.checkRecordInPublic(number)
}

func (m *model) checkHarvest() {
	harvest := m.people[0].site.Stranger().Get("/oai?verb=ListRecords&metadataPrefix=oai_dc")
	for _, record := range harvest.Doc.Find("record").EachIter() {
		identifier := record.Find("identifier").First().Text()
		number, err := strconv.ParseInt(identifier[strings.LastIndex(identifier, ":")+1:], 10, 64)
		m.must(err)
		m.expectNothingHidden(number, "the harvest", record.Text())
	}
}

func (m *model) checkReadyMeansAccepted(number int64) {
	form := m.people[0].editForm(number)
	if form.Text("#verdict") != "Ready for DRI" || m.records[number].Review.Pending() {
		return
	}
	file := m.people[0].Get(fmt.Sprintf("/records/%d/export/dri", number))
	if file.Status != http.StatusOK {
		m.t.Fatalf("record %d is called ready, and its download is refused: %s", number, file.Text("main"))
	}
	if diff := cmp.Diff(form.Doc.Find("#preview").Text(), file.Body); diff != "" {
		m.t.Errorf("record %d (-preview +file):\n%s", number, diff)
	}
	m.forDRI[number] = file.Body
}

// checkFilesForDRI judges one file of each record, at the end, because the checker is slow.
func (m *model) checkFilesForDRI() {
	if testing.Short() || m.t.Failed() || len(m.forDRI) == 0 {
		return
	}
	var paths []string
	dir := m.t.TempDir()
	for number, file := range m.forDRI {
		paths = append(paths, writeDownload(m.t, filepath.Join(dir, fmt.Sprint(number, ".xml")), file))
	}
	if report, accepted := reference.CheckDRI(m.t, false, paths...); !accepted {
		m.t.Error(report)
	}
}
