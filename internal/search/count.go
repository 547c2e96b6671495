package search

import (
	"math"
	"slices"
	"strconv"
	"sync"
)

// Counts says what the records of a search have in common.
type Counts struct {
	Total     int
	Headings  map[Kind][]Heading // the most used first; for a list, its items
	Histogram []Bar
}

// Count returns up to limit headings of each kind, with how many of the matching records have each.
// For [Within] it returns every collection with its own records, for the caller to add up.
func (x *Index) Count(s Search, limit int, kinds ...Kind) Counts {
	x.mu.RLock()
	defer x.mu.RUnlock()
	records := x.matching(s)
	counts := Counts{Total: records.count(), Headings: map[Kind][]Heading{}}
	t := x.tally(records, counts.Total)
	defer t.release()
	for _, kind := range kinds {
		switch {
		case kind == Years:
			counts.Histogram = x.histogram(records, t.uses, s.Years())
		case kind == Within:
			counts.Headings[kind] = x.countHeadings(Collection, t, math.MaxInt)
		case kind.isList():
			counts.Headings[kind] = x.countItems(kind, t.uses, limit)
		default:
			counts.Headings[kind] = x.countHeadings(kind, t, limit)
		}
	}
	return counts
}

// tally says how many of some records have each heading. Tallies are reused, since each is as long as the headings.
type tally struct {
	uses []int32
	// used lists the headings that the records have, if they are few. That spares a look at all the others.
	used []int32
	few  bool
}

var tallies = sync.Pool{New: func() any { return &tally{} }}

func (x *Index) tally(records bitset, total int) *tally {
	const fewRecords = 5000
	t, _ := tallies.Get().(*tally)
	t.uses, t.few = slices.Grow(t.uses[:0], len(x.headings))[:len(x.headings)], total <= fewRecords
	if !t.few && total == len(x.orders[ByChange]) {
		for id := range x.headings {
			t.uses[id] = x.headings[id].uses
		}
		return t
	}
	for number := range records.all() {
		for _, id := range x.tagsOf(number) {
			if t.few && t.uses[id] == 0 {
				t.used = append(t.used, id)
			}
			t.uses[id]++
		}
	}
	return t
}

func (t *tally) release() {
	for _, id := range t.used {
		t.uses[id] = 0
	}
	if !t.few {
		clear(t.uses)
	}
	t.used = t.used[:0]
	tallies.Put(t)
}

func (x *Index) countHeadings(kind Kind, t *tally, limit int) []Heading {
	of := x.byKind[kind]
	if of == nil {
		return nil
	}
	best, ids := ranking{limit: limit}, of.ids
	if t.few && len(t.used) < len(ids) {
		ids = t.used
	}
	for _, id := range ids {
		count := int(t.uses[id])
		if count > 0 && count >= best.last.Count && x.headings[id].kind == of.number && best.admits(count, x.label(kind, id)) {
			best.add(x.export(id, kind, count))
		}
	}
	return best.result()
}

func (x *Index) countItems(kind Kind, uses []int32, limit int) []Heading {
	items := map[string]int{}
	for _, id := range x.idsOf(kind) {
		for _, item := range itemsOf(x.text(id)) {
			items[item] += int(uses[id])
		}
	}
	best := ranking{limit: limit}
	for item, count := range items {
		if item != "" && best.admits(count, item) {
			best.add(Heading{Tag: Tag{Kind: kind, Text: item}, Count: count})
		}
	}
	return best.result()
}

// CollectionSizes returns how many records each collection itself holds at a millisecond, by id, and how many there are in all.
func (x *Index) CollectionSizes(now int64) (sizes map[int64]int, total int) {
	x.mu.RLock()
	defer x.mu.RUnlock()
	closed, records := x.closedUses(now)
	sizes = map[int64]int{}
	for _, id := range x.idsOf(Collection) {
		collection, _ := strconv.ParseInt(x.text(id), 10, 64) // only entryOf writes it
		sizes[collection] = int(x.headings[id].uses) - closed[id]
	}
	return sizes, len(x.orders[ByChange]) - records
}

// closedUses counts the records that are under an embargo at a millisecond, by heading and in all.
func (x *Index) closedUses(now int64) (uses map[int32]int, records int) {
	uses = map[int32]int{}
	for number, opens := range x.embargoed {
		if opens > now {
			records++
			for _, id := range x.tagsOf(number) {
				uses[id]++
			}
		}
	}
	return uses, records
}
