package search

// Counts says what the records of a search have in common.
type Counts struct {
	Total     int
	Headings  map[Kind][]Heading // the most used first; for a list, its items
	Histogram []Bar
}

// Count returns up to limit headings of each kind, with how many of the matching records have each.
func (x *Index) Count(s Search, limit int, kinds ...Kind) Counts {
	x.mu.RLock()
	defer x.mu.RUnlock()
	records, uses := x.matching(s), make([]int32, len(x.headings))
	for number := range records.all() {
		for _, id := range x.tagsOf(number) {
			uses[id]++
		}
	}
	counts := Counts{Total: records.count(), Headings: map[Kind][]Heading{}}
	for _, kind := range kinds {
		switch {
		case kind == Years:
			counts.Histogram = x.histogram(records, uses, s.Years())
		case kind.isList():
			counts.Headings[kind] = x.countItems(kind, uses, limit)
		default:
			counts.Headings[kind] = x.countHeadings(kind, uses, limit)
		}
	}
	return counts
}

func (x *Index) countHeadings(kind Kind, uses []int32, limit int) []Heading {
	best := ranking{limit: limit}
	for _, id := range x.idsOf(kind) {
		if h := &x.headings[id]; best.admits(int(uses[id]), x.textOf(kind, h)) {
			best.add(x.export(h, kind, int(uses[id])))
		}
	}
	return best.result()
}

func (x *Index) countItems(kind Kind, uses []int32, limit int) []Heading {
	items := map[string]int{}
	for _, id := range x.idsOf(kind) {
		for _, item := range itemsOf(x.headings[id].text()) {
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
