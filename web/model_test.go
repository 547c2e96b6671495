package web_test

import (
	"fmt"
	"math/rand/v2"
	"net/url"
	"os"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/PuerkitoBio/goquery"

	"claru/internal/dc"
	"claru/internal/testkit/site"
	"claru/store"
)

// The model test plays random histories through HTTP, for two people with several tabs each, and checks after every step
// that nothing typed is lost, nothing hidden or unapproved is shown, ready means accepted, and the derived tables are true.
// Each value that it types is a marker: a word that is used once, so that it can be looked for anywhere.

const (
	usualHistories = 8
	stepsInHistory = 90
)

// TestRandomHistories plays the same seeds on every run. CLARU_MODEL_TIME=10m plays new ones for that long,
// and CLARU_MODEL_SEED plays one again.
func TestRandomHistories(t *testing.T) {
	playSeed := func(seed uint64) bool {
		return t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) { newModel(t, seed).play() })
	}
	if seed, err := strconv.ParseUint(os.Getenv("CLARU_MODEL_SEED"), 10, 64); err == nil {
		playSeed(seed)
		return
	}
	if duration, err := time.ParseDuration(os.Getenv("CLARU_MODEL_TIME")); err == nil {
		passed := true
		for end := time.Now().Add(duration); passed && time.Now().Before(end); {
			passed = playSeed(rand.Uint64())
		}
		return
	}
	t.Parallel()
	for seed := range uint64(usualHistories) {
		if seed == 0 || !testing.Short() {
			playSeed(seed + 1)
		}
	}
}

// model is what the test knows must be true of one catalogue.
type model struct {
	t           *testing.T
	random      *rand.Rand
	people      []desk // the first is an administrator
	tabs        []*tab
	volunteer   desk
	volunteered []int64 // the records that they made
	history     []string

	markers    int
	owed       map[string]bool           // acknowledged as kept or saved
	removed    map[string]bool           // someone took it out on purpose
	secret     map[string]bool           // private from the start, in whichever record
	hidden     map[int64]map[string]bool // in each record
	held       map[int64]map[string]bool // by each record, now or once
	mayBeOpen  map[int64]bool            // someone has asked for the record to be in public, and nobody has hidden it since
	unapproved map[int64]map[string]bool // in each record
	managed    bool                      // the institution's profile keeps the lender for management

	records     map[int64]store.Saved // as they were after the last step
	stale       bool                  // every record needs checking again
	mayTakeAway bool                  // this step is one that removes values on purpose
	exports     []string              // JSON that was downloaded earlier
	corrections map[string]string     // the marker last added to each of those
	jobs        []string              // paths
	forDRI      map[int64]string      // the file of each record when it was last ready
	deposits    []madeDeposit         // that have not been struck out
}

func newModel(t *testing.T, seed uint64) *model {
	t.Helper()
	s := site.Start(t)
	admin := desk{s.SignIn("Nóra", store.Admin), t, s}
	m := &model{
		t: t, random: rand.New(rand.NewPCG(seed, 0)), people: []desk{admin, admin.colleague("Colm")}, managed: true,
		volunteer: admin.volunteer("Liam"), unapproved: map[int64]map[string]bool{}, corrections: map[string]string{},
		owed: map[string]bool{}, removed: map[string]bool{}, secret: map[string]bool{},
		held: map[int64]map[string]bool{}, hidden: map[int64]map[string]bool{}, mayBeOpen: map[int64]bool{}, records: map[int64]store.Saved{}, forDRI: map[int64]string{},
	}
	m.openCatalogue()
	admin.addCollection("Box 0", "B-{000}")
	admin.uploadProfileText(parishWithLender)
	t.Cleanup(func() {
		if t.Failed() {
			t.Logf("CLARU_MODEL_SEED=%d plays this again:\n%s", seed, strings.Join(m.history, "\n"))
		}
	})
	return m
}

func (m *model) play() {
	var choices []modelAction
	for _, action := range modelActions {
		choices = append(choices, slices.Repeat([]modelAction{action}, action.weight)...)
	}
	for step := 0; step < stepsInHistory && !m.t.Failed(); step++ {
		action := oneOf(m, choices...)
		m.history = append(m.history, fmt.Sprint(step, " ", action.name))
		m.mayTakeAway = false
		action.do(m)
		m.check()
	}
	m.checkFilesForDRI()
}

func (m *model) note(format string, args ...any) {
	m.history[len(m.history)-1] += "; " + fmt.Sprintf(format, args...)
}

func oneOf[T any](m *model, items ...T) T { return items[m.random.IntN(len(items))] }

func (m *model) onceIn(times int) bool { return m.random.IntN(times) == 0 }

var markerShape = regexp.MustCompile(`mk\d+z`)

func (m *model) newMarker() string {
	m.markers++
	return fmt.Sprintf("mk%dz", m.markers)
}

func markersIn(text string) []string { return markerShape.FindAllString(text, -1) }

func markersOf(record dc.Record) []string { return markersIn(fmt.Sprint(record.Values, record.Files)) }

// someRecord favours the first few, so that people get in each other's way. It returns zero if there is none.
func (m *model) someRecord() int64 {
	if len(m.records) == 0 {
		return 0
	}
	number := int64(min(m.random.IntN(len(m.records)), m.random.IntN(len(m.records))) + 1)
	m.note("record %d", number)
	return number
}

func (m *model) remove(text string) {
	for _, marker := range markersIn(text) {
		m.removed[marker] = true
	}
}

// agree notes that someone has read a list of what would be shown, and said yes to it.
func (m *model) agree(record int64, listed string) {
	m.note("agrees to %q in %d", listed, record)
	for _, marker := range markersIn(listed) {
		delete(m.secret, marker)
		delete(m.hidden[record], marker)
	}
	if strings.Contains(listed, "The record itself") || strings.Contains(listed, "put the record in public") {
		m.mayBeOpen[record] = true
	}
}

// answerDisclosure ticks some of what a page asks about, and returns the answers.
func (m *model) answerDisclosure(page site.Response, record int64) url.Values {
	answers := url.Values{}
	for _, choice := range page.Doc.Find(".disclosure label").EachIter() {
		name := choice.Find("input").AttrOr("name", "")
		answers.Set(name, "no")
		if m.onceIn(3) {
			answers.Set(name, "yes")
			m.agree(record, choice.Text())
		}
	}
	return answers
}

// agreeToRows agrees to each record of a table, or of a list, that gives its link and then what would be shown.
func (m *model) agreeToRows(links *goquery.Selection, listed func(link *goquery.Selection) *goquery.Selection) {
	for _, link := range links.EachIter() {
		number, _ := strconv.ParseInt(path.Base(link.AttrOr("href", "")), 10, 64)
		m.agree(number, listed(link).Text())
	}
}
