package search

import (
	"iter"
	"slices"
)

// Search is a request together with what the store's index of words made of its text.
type Search struct {
	Request
	Worded   bool    // only the Wanted records match
	Wanted   []int32 // the records that have every wanted phrase
	Unwanted []int32
	InTitle  []int32 // those that come first, unless another order was asked for
	Now      int64   // in milliseconds, for records under an embargo
}

// Page returns the numbers of up to limit matching records after the first few, and how many match in all.
func (x *Index) Page(s Search, offset, limit int) (numbers []int64, total int) {
	x.mu.RLock()
	defer x.mu.RUnlock()
	order := x.orders[sorts[s.Sort]]
	matches := slices.Values(order[min(offset, len(order)):])
	total = len(order)
	if s.Narrows() || len(x.embargoed) > 0 || x.putsPicturesFirst(s) {
		set := x.matching(s)
		matches, total = x.inOrder(s, set), set.count()
	} else {
		offset = 0
	}
	for number := range matches {
		if len(numbers) >= min(limit, total) {
			break
		}
		offset--
		if offset < 0 {
			numbers = append(numbers, int64(number))
		}
	}
	return numbers, total
}

// putsPicturesFirst reports whether nothing else decides the order, in an index that knows of pictures.
func (x *Index) putsPicturesFirst(s Search) bool {
	return s.Text == "" && s.Sort == "" && len(x.idsOf(Pictured)) > 0
}

func (x *Index) inOrder(s Search, matching bitset) iter.Seq[int32] {
	first, rest := slices.Clone(matching), slices.Clone(matching)
	if x.putsPicturesFirst(s) {
		first.keepOnly(x.pictured)
	} else {
		first.keepOnly(bitsetOf(len(x.entries), s.InTitle))
	}
	rest.dropAll(first)
	return func(yield func(int32) bool) {
		for _, tier := range []bitset{first, rest} {
			left := tier.count()
			for _, number := range x.orders[sorts[s.Sort]] {
				if left == 0 {
					break
				}
				if tier.has(number) {
					left--
					if !yield(number) {
						return
					}
				}
			}
		}
	}
}

func (x *Index) matching(s Search) bitset {
	set := slices.Clone(x.live)
	for number, opens := range x.embargoed {
		if opens > s.Now {
			set.remove(number)
		}
	}
	set.dropAll(bitsetOf(len(x.entries), s.Unwanted))
	if s.Worded {
		set.keepOnly(bitsetOf(len(x.entries), s.Wanted))
	}
	if len(s.Numbers) > 0 {
		set.keepOnly(bitsetOf(len(x.entries), s.Numbers))
	}
	for _, filter := range s.Filters {
		x.narrow(set, filter.Not, x.headingsFor(filter))
	}
	if years := s.Years(); years != allYears {
		dated := newBitset(len(x.headings))
		for id, span := range x.years {
			if span.overlaps(years) {
				dated.add(id)
			}
		}
		x.narrow(set, false, dated)
	}
	return set
}

func (x *Index) headingsFor(filter Filter) bitset {
	if filter.Kind == Within {
		return x.collectionsWithin(filter.Text)
	}
	if filter.Kind == Area {
		return x.placesWithin(filter.Text)
	}
	ids := newBitset(len(x.headings))
	if filter.Kind != Collection && !filter.Kind.isList() {
		if id, known := x.idOf(filter.Kind, filter.Text); known {
			ids.add(id)
		}
		return ids
	}
	for _, id := range x.idsOf(filter.Kind) {
		if text := x.label(filter.Kind, id); text == filter.Text || filter.Kind.isList() && slices.Contains(itemsOf(text), filter.Text) {
			ids.add(id)
		}
	}
	return ids
}

// collectionsWithin returns the headings of the collection with a name, and of all that are below it.
func (x *Index) collectionsWithin(name string) bitset {
	ids := newBitset(len(x.headings))
	for _, id := range x.idsOf(Collection) {
		collection := x.text(id)
		for steps := 0; collection != "" && steps <= len(x.parents); steps++ {
			if x.collectionNames[collection] == name {
				ids.add(id)
			}
			collection = x.parents[collection]
		}
	}
	return ids
}

// narrow keeps the records that have one of the headings, or those that have none.
func (x *Index) narrow(records bitset, not bool, headings bitset) {
	for number := range records.all() {
		if headings.hasAny(x.tagsOf(number)) == not {
			records.remove(number)
		}
	}
}
