package search

import (
	"cmp"
	"hash/maphash"
	"math"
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
// A catalogue may have a million, so it is small and holds no pointer.
type heading struct {
	start  uint32 // of its text, among the index's texts
	length uint16
	kind   uint16 // the number of its kindIndex, or zero for the counter of a link
	uses   int32
}

// link is a scheme, an address and a secrecy that records give with a heading's text.
type link struct {
	scheme, uri string
	secrecy     Secrecy
	counter     int32 // a heading of no kind, which those records have too, so that its uses are the link's
	next        *link
}

// kindIndex holds the headings of one kind.
type kindIndex struct {
	number  uint16
	ids     []int32
	byText  hashTable // of positions in ids
	lexicon lexicon   // filled when it is first needed
}

var textSeed = maphash.MakeSeed()

func hashOf(text string) uint32 { return uint32(maphash.String(textSeed, text)) }

// idOf returns the heading that has a kind and a text, if the index has met it.
func (x *Index) idOf(kind Kind, text string) (id int32, known bool) {
	if of := x.byKind[kind]; of != nil {
		for position := range of.byText.with(hashOf(text)) {
			if id := of.ids[position]; x.text(id) == text {
				return id, true
			}
		}
	}
	return 0, false
}

// intern copies what it keeps of a tag, so that the card it came from can be freed.
func (x *Index) intern(tag Tag) int32 {
	text := tag.Text[:min(len(tag.Text), math.MaxUint16)]
	if id, known := x.idOf(tag.Kind, text); known {
		return id
	}
	if x.byKind == nil {
		x.byKind, x.years, x.places, x.links = map[Kind]*kindIndex{}, map[int32]Range{}, map[int32]grid.Point{}, map[int32]*link{}
	}
	kind := x.byKind[tag.Kind]
	if kind == nil {
		kind = &kindIndex{number: uint16(len(x.byKind) + 1)}
		x.byKind[Kind(strings.Clone(string(tag.Kind)))] = kind
	}
	id := int32(len(x.headings))
	x.headings = append(x.headings, heading{start: x.texts.put(text), length: uint16(len(text)), kind: kind.number})
	kind.ids = append(kind.ids, id)
	kind.byText.add(hashOf(text))
	if tag.Kind == Years {
		x.years[id] = readYears(text)
	}
	if tag.Kind == Area {
		x.places[id] = readPlace(text)
	}
	return id
}

// internLink returns the counter of the link that a tag gives its heading.
func (x *Index) internLink(id int32, tag Tag) int32 {
	for l := x.links[id]; l != nil; l = l.next {
		if l.scheme == tag.Scheme && l.uri == tag.URI && l.secrecy == tag.Secrecy {
			return l.counter
		}
	}
	counter := int32(len(x.headings))
	x.headings = append(x.headings, heading{})
	x.links[id] = &link{strings.Clone(tag.Scheme), strings.Clone(tag.URI), tag.Secrecy, counter, x.links[id]}
	return counter
}

func (x *Index) text(id int32) string {
	return x.texts.get(x.headings[id].start, x.headings[id].length)
}

// label is a heading's text, except that a collection's, which holds its id, gives the collection's name.
func (x *Index) label(kind Kind, id int32) string {
	if kind == Collection {
		return x.collectionNames[x.text(id)]
	}
	return x.text(id)
}

func (x *Index) idsOf(kind Kind) []int32 {
	if known := x.byKind[kind]; known != nil {
		return known.ids
	}
	return nil
}

// export gives a heading the link that most records now have with it, if any has one, and the greatest secrecy that any has.
func (x *Index) export(id int32, kind Kind, count int) Heading {
	exported := Heading{Tag: Tag{Kind: kind, Text: x.label(kind, id)}, Count: count}
	var most int32
	for l := x.links[id]; l != nil; l = l.next {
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

func (r *ranking) has(text string) bool {
	return slices.ContainsFunc(r.kept, func(h Heading) bool { return h.Text == text })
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
