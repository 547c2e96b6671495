package search

import (
	"cmp"
	"slices"
	"strings"
)

// Heading is a tag with the number of records that have it.
type Heading struct {
	Tag
	Count int
}

// heading is a tag that the index has met. It stays when its last record has gone.
type heading struct {
	texts  string // as typed and then folded, which takes a third less memory than two strings
	link   *link  // the latest that was given with it
	length int32  // of the text as typed
	uses   int32
}

func (h *heading) text() string { return h.texts[:h.length] }

// folded has a space before each word.
func (h *heading) folded() string { return h.texts[h.length:] }

type link struct{ scheme, uri string }

// shelf holds the headings of one kind.
type shelf struct {
	ids     []int32
	byText  map[string]int32
	lexicon lexicon // filled when it is first needed
}

// intern copies what it keeps of a tag, so that the card it came from can be freed.
func (x *Index) intern(tag Tag) int32 {
	if x.byKind == nil {
		x.byKind, x.years = map[Kind]*shelf{}, map[int32]Range{}
	}
	kind := x.byKind[tag.Kind]
	if kind == nil {
		kind = &shelf{byText: map[string]int32{}}
		x.byKind[Kind(strings.Clone(string(tag.Kind)))] = kind
	}
	id, known := kind.byText[tag.Text]
	if !known {
		h := heading{texts: tag.Text + " " + Fold(tag.Text), length: int32(len(tag.Text))}
		id = int32(len(x.headings))
		kind.ids, kind.byText[h.text()] = append(kind.ids, id), id
		x.headings = append(x.headings, h)
		if tag.Kind == Years {
			x.years[id] = readYears(h.text())
		}
	}
	if h, given := &x.headings[id], (link{tag.Scheme, tag.URI}); given != (link{}) && (h.link == nil || *h.link != given) {
		h.link = &link{strings.Clone(tag.Scheme), strings.Clone(tag.URI)}
	}
	return id
}

func (x *Index) idsOf(kind Kind) []int32 {
	if shelf := x.byKind[kind]; shelf != nil {
		return shelf.ids
	}
	return nil
}

func (h *heading) export(kind Kind, count int) Heading {
	exported := Heading{Tag: Tag{Kind: kind, Text: h.text()}, Count: count}
	if h.link != nil {
		exported.Scheme, exported.URI = h.link.scheme, h.link.uri
	}
	return exported
}

// ranking keeps the most used of the headings that it is given.
type ranking struct {
	limit int
	kept  []Heading
	last  Heading // once there are enough, the one to beat
}

func compareHeadings(a, b Heading) int {
	return cmp.Or(cmp.Compare(b.Count, a.Count), strings.Compare(a.Text, b.Text))
}

func (r *ranking) admits(count int, text string) bool {
	return count > r.last.Count || count == r.last.Count && count > 0 && text < r.last.Text
}

func (r *ranking) add(h Heading) {
	if r.kept = append(r.kept, h); len(r.kept)/2 >= r.limit {
		r.kept = r.result()
		r.last = r.kept[len(r.kept)-1]
	}
}

func (r *ranking) result() []Heading {
	slices.SortFunc(r.kept, compareHeadings)
	return r.kept[:min(len(r.kept), r.limit)]
}
