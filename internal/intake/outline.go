package intake

import (
	"cmp"
	"context"
	"iter"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/msg"
)

// The limits of one file's hierarchy, which is held in memory.
const (
	deepestLevel   = 50
	outlineMB      = 256
	mostConditions = 20
)

// outline is the hierarchy of one file. It is read before the records, since a child may come before its parent.
type outline struct {
	nodes []*node // in the order of the file's records
	byKey map[string]*node
}

// node is what the hierarchy needs of one record.
type node struct {
	format.Place
	title, reference string
	privateTitle     bool
	line             int
	parent           *node
	hasChildren      bool

	own, inherited []dc.Value // conditions of access
	more           []dc.Value // what the file says of it after its children
	notes          []msg.Message

	visit  int // the walk that first met it, counted from 1
	tier   *Tier
	placed bool
}

// arranged yields a file's items, each in its place if the file has a hierarchy.
func (b *Batch) arranged(ctx context.Context, f *File) iter.Seq2[Item, error] {
	return func(yield func(Item, error) bool) {
		position := 0
		for item, err := range b.items(f) {
			if err == nil && f.outline == nil && item.Place != (format.Place{}) {
				f.outline, err = b.readOutline(ctx, f)
			}
			if item.Place.Continues {
				continue
			}
			if err == nil && f.outline != nil && position < len(f.outline.nodes) {
				f.outline.nodes[position].place(&item)
			}
			position++
			if !yield(item, err) || err != nil {
				return
			}
		}
	}
}

func (b *Batch) readOutline(ctx context.Context, f *File) (*outline, error) {
	o, size := &outline{byKey: map[string]*node{}}, 0
	for item, err := range b.items(f) {
		if err != nil || ctx.Err() != nil {
			return nil, err
		}
		size += o.add(item.Entry)
		if size > outlineMB<<20 {
			return nil, msg.New("hierarchy.too-large", msg.Args{Name: f.Name, Line: item.Line, Count: outlineMB})
		}
	}
	o.link()
	o.cutCycles()
	o.makeTiers(b.tierNames)
	return o, nil
}

// add returns roughly how many bytes it keeps.
func (o *outline) add(entry format.Entry) (size int) {
	const overhead = 400
	kept := slices.DeleteFunc(slices.Clone(entry.Record.Values), func(v dc.Value) bool { return !isCondition(v) })
	n := o.byKey[entry.Place.Key]
	if entry.Place.Continues && n != nil {
		n.own, n.more, n.notes = append(n.own, kept...), append(n.more, entry.Record.Values...), append(n.notes, entry.Notes...)
		kept = entry.Record.Values
	} else {
		o.addNode(newNode(entry, kept))
	}
	for _, v := range kept {
		size += overhead + v.Length()
	}
	return size + overhead + len(entry.Place.Key) + len(entry.Place.Parent) + len(entry.Place.Name)
}

func newNode(entry format.Entry, conditions []dc.Value) *node {
	n := &node{Place: entry.Place, line: entry.Line, own: slices.Clone(conditions)}
	n.Key, n.Parent = strings.Clone(n.Key), strings.Clone(n.Parent)
	title, _ := entry.Record.First(dc.Title)
	n.title, n.privateTitle = shortLine(title.Text, longestTitle), title.Private
	isShared := func(v dc.Value) bool { return format.IsReference(v) && !v.Private }
	if at := slices.IndexFunc(entry.Record.Values, isShared); at >= 0 {
		n.reference = shortLine(entry.Record.Values[at].Text, longestReference)
	}
	return n
}

func shortLine(text string, length int) string {
	return strings.Clone(dc.Excerpt(dc.OneLine(text), length))
}

// addNode takes a second record with the same key, as AtoM gives a translation, to be as closed as the first and in its place.
func (o *outline) addNode(n *node) {
	o.nodes = append(o.nodes, n)
	switch first := o.byKey[n.Key]; {
	case n.Key == "":
	case first == nil:
		o.byKey[n.Key] = n
	default:
		n.note("hierarchy.repeated", n.Key)
		n.inherited, first.inherited = allConditions(nil, first.own), allConditions(first.inherited, n.own)
		n.Parent, n.Level = cmp.Or(n.Parent, first.Parent), format.ItemLevel
		if first.isAboveItem() && n.Parent == first.Parent {
			n.Parent = first.Key
		}
	}
}

func (n *node) note(id, text string) {
	n.notes = append(n.notes, msg.New(id, msg.Args{Line: n.line, Text: dc.Excerpt(text, exampleLength)}))
}

func (n *node) isAboveItem() bool {
	return n.hasChildren || n.Level != "" && n.Level != format.ItemLevel
}

func (o *outline) link() {
	for _, n := range o.nodes {
		n.parent = o.byKey[n.Parent]
		switch {
		case n.parent != nil && n.parent != n:
			n.parent.hasChildren = true
		case n.parent == nil && n.Parent != "":
			n.note("hierarchy.unknown-parent", n.Parent)
		}
	}
}

// cutCycles moves one record of each cycle to the top. It keeps the conditions of all that were above it.
func (o *outline) cutCycles() {
	for i, n := range o.nodes {
		for n != nil && n.visit == 0 {
			n.visit, n = i+1, n.parent
		}
		if n == nil || n.visit != i+1 {
			continue
		}
		for above := n.parent; above != n; above = above.parent {
			n.inherited = allConditions(n.inherited, allConditions(above.inherited, above.own))
		}
		n.note("hierarchy.cycle", n.Parent)
		n.parent = nil
	}
}

// makeTiers visits each node after its parent.
func (o *outline) makeTiers(wanted map[string]int) {
	namesakes := map[string]int{}
	for _, n := range o.nodes {
		if n.isAboveItem() {
			namesakes[strings.ToLower(n.label())]++
		}
	}
	for _, n := range o.nodes {
		var line []*node
		for ; n != nil && !n.placed; n = n.parent {
			n.placed, line = true, append(line, n)
		}
		for _, below := range slices.Backward(line) {
			below.descend()
			if below.isAboveItem() {
				below.tier = below.newTier()
				below.tier.name(namesakes[strings.ToLower(below.label())] > 1, wanted)
			}
		}
	}
}

// descend gives a node what comes to it from its parent.
func (n *node) descend() {
	if n.parent == nil {
		return
	}
	n.inherited = allConditions(n.inherited, allConditions(n.parent.inherited, n.parent.own))
	n.tier = n.parent.tier
	if n.isAboveItem() && len(n.tier.Lineage()) == deepestLevel {
		n.notes = append(n.notes, msg.New("hierarchy.too-deep", msg.Args{Line: n.line, Count: deepestLevel}))
		n.tier = n.tier.Parent
	}
}

// place puts an item in its tier, under the conditions of those above it.
func (n *node) place(item *Item) {
	record := &item.Record
	record.Values, item.Notes = append(record.Values, n.more...), append(item.Notes, n.notes...)
	item.Tier, item.Describes = n.tier, n.isAboveItem()
	if n.tier != nil {
		record.Collection = n.tier.Name
	}
	isCollection := func(v dc.Value) bool { return v.Term == dc.Type && strings.EqualFold(v.Text, collectionType) }
	if item.Describes && !slices.ContainsFunc(record.Values, isCollection) {
		record.Values = append(record.Values, dc.Value{Term: dc.Type, Text: collectionType})
	}
	for _, v := range n.inherited {
		if !slices.Contains(record.Values, v) {
			record.Values = append(record.Values, v)
			item.Notes = append(item.Notes, msg.New("hierarchy.inherited", msg.Args{Line: n.line, Text: dc.Excerpt(v.Text, exampleLength)}))
		}
	}
}

const collectionType = "Collection"

// isCondition reports whether a value may close what is below its record. Such a value is handed down as it is, so that
// whoever decides what is public judges the child as it does the parent.
func isCondition(v dc.Value) bool {
	return v.Term == "dcterms:available" || v.Term == format.Restricted.Term && (v.URI == format.Restricted.URI || !format.IsPlainlyOpen(v))
}

// allConditions returns the conditions of both lists, or a plain restriction in place of too many.
func allConditions(some, others []dc.Value) []dc.Value {
	some = slices.Clip(some)
	for _, v := range others {
		if !slices.Contains(some, v) {
			some = append(some, v)
		}
		if len(some) > mostConditions {
			return []dc.Value{format.Restricted}
		}
	}
	return some
}
