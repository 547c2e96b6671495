package search

import (
	"bytes"
	"cmp"
	"iter"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"

	"claru/internal/grid"
)

// Index holds every record's card in memory, so that a filter, a count or a page deep in a list
// costs no reading from disk. The zero Index is empty. It is safe for concurrent use.
type Index struct {
	busy      atomic.Bool
	mu        sync.RWMutex
	change    int64           // the latest that it has taken in
	entries   []entry         // by record number
	live      bitset          // the records outside the bin
	pictured  bitset          // those with a [Pictured] tag
	manyDated bitset          // those with more than one span of years
	embargoed map[int32]int64 // when each such record opens
	orders    [sortCount][]int32
	tags      arena[int32] // the entries' headings
	keys      arena[byte]  // their titles and identifiers, for sorting
	staleTags int          // how many of those kept belong to no entry

	headings []heading
	texts    textArena
	byKind   map[Kind]*kindIndex
	links    map[int32]*link      // by heading, the newest first
	years    map[int32]Range      // likewise
	places   map[int32]grid.Point // likewise

	collectionNames map[string]string // by the text of the collection's id
	parents         map[string]string // of the collections, likewise
}

type entry struct {
	tags, titleKey, identifierKey place
	modified                      int64
	day                           int32
}

// Update is a record's card as one save left it.
type Update struct {
	Change   int64 // counts up with every save of any record
	Number   int64
	Modified int64
	Card     Card
	Opens    int64 // the millisecond before which no search finds it, if it is under an embargo
	// Collection is the id of the record's collection, or zero. It is not on the card, which is made before the id is known.
	Collection int64
}

// CatchUp takes in the updates that followed the last one it knows. After an error it can be called again.
func (x *Index) CatchUp(since func(change int64) iter.Seq2[Update, error]) error {
	x.mu.Lock()
	defer x.mu.Unlock()
	// Past this many, sorting afresh is quicker than moving each record to its place.
	const mostToPlace = 256
	applied := 0
	defer func() {
		if applied > mostToPlace {
			x.sortAfresh()
			x.busy.Store(false)
		}
	}()
	for update, err := range since(x.change) {
		if err != nil {
			return err
		}
		applied++
		if applied == mostToPlace+1 {
			x.busy.Store(true)
		}
		x.apply(update, applied <= mostToPlace)
		if x.staleTags > x.tags.size/4 {
			x.repack()
		}
	}
	return nil
}

// NameCollections says what each collection is now called, for the filters and counts that follow.
func (x *Index) NameCollections(names map[int64]string) {
	byText := make(map[string]string, len(names))
	for id, name := range names {
		byText[strconv.FormatInt(id, 10)] = name
	}
	x.mu.Lock()
	defer x.mu.Unlock()
	x.collectionNames = byText
}

// NestCollections says which collection each now sits in, for the [Within] filters that follow.
func (x *Index) NestCollections(parents map[int64]int64) {
	byText := make(map[string]string, len(parents))
	for id, parent := range parents {
		byText[strconv.FormatInt(id, 10)] = strconv.FormatInt(parent, 10)
	}
	x.mu.Lock()
	defer x.mu.Unlock()
	x.parents = byText
}

// Change returns the number of the latest change that the index has taken in.
func (x *Index) Change() int64 {
	x.mu.RLock()
	defer x.mu.RUnlock()
	return x.change
}

// Busy reports whether the index is taking in many updates, as it does at the start, so that using it means waiting.
func (x *Index) Busy() bool { return x.busy.Load() }

func (x *Index) apply(update Update, keepOrder bool) {
	number := int32(update.Number)
	for len(x.entries) <= int(number) {
		x.entries = append(x.entries, entry{})
	}
	for len(x.live) <= len(x.entries)/64 {
		x.live, x.pictured, x.manyDated = append(x.live, 0), append(x.pictured, 0), append(x.manyDated, 0)
	}
	if keepOrder && x.live.has(number) {
		x.reorder(number, func(order []int32, i int) []int32 { return slices.Delete(order, i, i+1) })
	}
	for _, id := range x.tagsOf(number) {
		x.headings[id].uses--
		x.staleTags++
	}
	x.change, x.entries[number] = update.Change, entry{}
	x.live.remove(number)
	x.manyDated.remove(number)
	x.pictured.remove(number)
	delete(x.embargoed, number)
	if update.Card == "" {
		return
	}
	x.live.add(number)
	if update.Opens > 0 {
		if x.embargoed == nil {
			x.embargoed = map[int32]int64{}
		}
		x.embargoed[number] = update.Opens
	}
	x.entries[number] = x.entryOf(update)
	if id, known := x.idOf(Pictured, Yes); known && slices.Contains(x.tagsOf(number), id) {
		x.pictured.add(number)
	}
	if keepOrder {
		x.reorder(number, func(order []int32, i int) []int32 { return slices.Insert(order, i, number) })
	}
}

func (x *Index) entryOf(update Update) entry {
	keys, tags := update.Card.unpack()
	ids := make([]int32, 0, 32)
	use := func(id int32) {
		if !slices.Contains(ids, id) {
			x.headings[id].uses++
			ids = append(ids, id)
		}
	}
	spans := 0
	for tag := range tags {
		if tag.Kind == Years {
			spans++
		}
		id := x.intern(tag)
		use(id)
		if tag.Scheme != "" || tag.URI != "" || tag.Secrecy != Open {
			use(x.internLink(id, tag))
		}
	}
	if spans > 1 {
		x.manyDated.add(int32(update.Number))
	}
	if update.Collection != 0 {
		use(x.intern(Tag{Kind: Collection, Text: strconv.FormatInt(update.Collection, 10)}))
	}
	return entry{
		tags: x.tags.put(ids), titleKey: x.keys.put([]byte(keys.title)), identifierKey: x.keys.put([]byte(keys.identifier)),
		modified: update.Modified, day: keys.day,
	}
}

func (x *Index) tagsOf(number int32) []int32 { return x.tags.get(x.entries[number].tags) }

func (x *Index) titleKeyOf(number int32) []byte { return x.keys.get(x.entries[number].titleKey) }

func (x *Index) identifierKeyOf(number int32) []byte {
	return x.keys.get(x.entries[number].identifierKey)
}

// repack frees what earlier cards left in the arenas.
func (x *Index) repack() {
	tags, keys := arena[int32]{}, arena[byte]{}
	for number := range x.live.all() {
		e := &x.entries[number]
		e.tags, e.titleKey, e.identifierKey = tags.put(x.tagsOf(number)), keys.put(x.titleKeyOf(number)), keys.put(x.identifierKeyOf(number))
	}
	x.tags, x.keys, x.staleTags = tags, keys, 0
}

// reorder edits each order at the place where the record belongs.
func (x *Index) reorder(number int32, edit func(order []int32, at int) []int32) {
	for sort := range sortCount {
		at, _ := slices.BinarySearchFunc(x.orders[sort], number, x.comparison(sort))
		x.orders[sort] = edit(x.orders[sort], at)
	}
}

func (x *Index) sortAfresh() {
	for sort := range sortCount {
		x.orders[sort] = slices.AppendSeq(x.orders[sort][:0], x.live.all())
		slices.SortFunc(x.orders[sort], x.comparison(sort))
	}
}

// Sort is an order of records.
type Sort int

// The orders.
const (
	ByChange Sort = iota // the latest first
	ByTitle
	ByDate
	ByIdentifier
	sortCount
)

func (x *Index) comparison(sort Sort) func(a, b int32) int {
	switch e := x.entries; sort {
	case ByTitle:
		return func(a, b int32) int {
			return cmp.Or(bytes.Compare(x.titleKeyOf(a), x.titleKeyOf(b)), cmp.Compare(a, b))
		}
	case ByIdentifier:
		return func(a, b int32) int {
			return cmp.Or(bytes.Compare(x.identifierKeyOf(a), x.identifierKeyOf(b)), cmp.Compare(a, b))
		}
	case ByDate:
		return func(a, b int32) int { return cmp.Or(cmp.Compare(e[a].day, e[b].day), cmp.Compare(a, b)) }
	default:
		return func(a, b int32) int { return cmp.Or(cmp.Compare(e[b].modified, e[a].modified), cmp.Compare(b, a)) }
	}
}
