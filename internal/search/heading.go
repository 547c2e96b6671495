package search

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/grid"
)

// Heading is a tag with the number of records that have it.
type Heading struct {
	Tag
	Count int
}

// heading is a tag that the index has met. It stays when its last record has gone.
type heading struct {
	texts  string // as typed and then folded, which takes a third less memory than two strings
	links  *link  // those that have been given with it, the newest first
	length int32  // of the text as typed
	uses   int32
}

func (h *heading) text() string { return h.texts[:h.length] }

// folded has a space before each word.
func (h *heading) folded() string { return h.texts[h.length:] }

// link is a scheme, an address and a secrecy that records give with a heading's text.
type link struct {
	scheme, uri string
	secrecy     Secrecy
	counter     int32 // a heading of no kind, which those records have too, so that its uses are the link's
	next        *link
}

// kindIndex holds the headings of one kind.
type kindIndex struct {
	ids     []int32
	byText  map[string]int32
	lexicon lexicon // filled when it is first needed
}

// intern copies what it keeps of a tag, so that the card it came from can be freed.
func (x *Index) intern(tag Tag) int32 {
	if x.byKind == nil {
		x.byKind, x.years, x.places = map[Kind]*kindIndex{}, map[int32]Range{}, map[int32]grid.Point{}
	}
	kind := x.byKind[tag.Kind]
	if kind == nil {
		kind = &kindIndex{byText: map[string]int32{}}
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
		if tag.Kind == Area {
			x.places[id] = readPlace(h.text())
		}
	}
	return id
}

// internLink returns the counter of the link that a tag gives its heading.
func (x *Index) internLink(id int32, tag Tag) int32 {
	for l := x.headings[id].links; l != nil; l = l.next {
		if l.scheme == tag.Scheme && l.uri == tag.URI && l.secrecy == tag.Secrecy {
			return l.counter
		}
	}
	counter := int32(len(x.headings))
	x.headings = append(x.headings, heading{})
	x.headings[id].links = &link{strings.Clone(tag.Scheme), strings.Clone(tag.URI), tag.Secrecy, counter, x.headings[id].links}
	return counter
}

// textOf gives a collection's heading, which holds its id, as the collection's name.
func (x *Index) textOf(kind Kind, h *heading) string {
	if kind == Collection {
		return x.collectionNames[h.text()]
	}
	return h.text()
}

func (x *Index) idsOf(kind Kind) []int32 {
	if known := x.byKind[kind]; known != nil {
		return known.ids
	}
	return nil
}

// export gives a heading the link that most records now have with it, if any has one, and the greatest secrecy that any has.
func (x *Index) export(h *heading, kind Kind, count int) Heading {
	exported := Heading{Tag: Tag{Kind: kind, Text: x.textOf(kind, h)}, Count: count}
	var most int32
	for l := h.links; l != nil; l = l.next {
		uses := x.headings[l.counter].uses
		if uses > 0 {
			exported.Secrecy = max(exported.Secrecy, l.secrecy)
		}
		if uses > most && (l.scheme != "" || l.uri != "") {
			most, exported.Scheme, exported.URI = uses, l.scheme, l.uri
		}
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
	r.kept = append(r.kept, h)
	if len(r.kept)/2 >= r.limit {
		r.kept = r.result()
		r.last = r.kept[len(r.kept)-1]
	}
}

func (r *ranking) result() []Heading {
	slices.SortFunc(r.kept, compareHeadings)
	return r.kept[:min(len(r.kept), r.limit)]
}
