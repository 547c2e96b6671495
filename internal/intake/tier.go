package intake

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"

	"claru/internal/msg"
)

// A title and a reference together leave room in a collection's name for a number.
const longestTitle, longestReference = 120, 60

// Tier is a level above the items in a file's hierarchy, which becomes a collection.
type Tier struct {
	Name      string // which no other tier of the batch has
	Title     string
	Level     string
	Code      string // its own part of the reference
	Reference string
	Parent    *Tier

	privateTitle bool // and so it is no part of another tier's name
}

// Lineage returns the tiers above one, from the top down, and then itself.
func (t *Tier) Lineage() (line []*Tier) {
	for ; t != nil; t = t.Parent {
		line = append(line, t)
	}
	slices.Reverse(line)
	return line
}

// Names yields, without end, the names that tell a tier from its namesakes, the plainest first.
func (t *Tier) Names() iter.Seq[string] {
	return func(yield func(string) bool) {
		if !yield(t.Name) || !yield(t.qualified()) {
			return
		}
		for n := 2; ; n++ {
			if !yield(fmt.Sprintf("%s (%d)", t.qualified(), n)) {
				return
			}
		}
	}
}

func (t *Tier) qualified() string {
	by := t.Reference
	if by == "" && t.Parent != nil && !t.Parent.privateTitle {
		by = cmp.Or(t.Parent.Reference, t.Parent.Title)
	}
	if by == "" || by == t.Title {
		return t.Title
	}
	return t.Title + " (" + shortLine(by, longestReference) + ")"
}

// name gives the tier a name of its own. The map counts the tiers that wanted each.
func (t *Tier) name(hasNamesake bool, wanted map[string]int) {
	t.Name = t.Title
	if hasNamesake || wanted[strings.ToLower(t.Name)] > 0 {
		t.Name = t.qualified()
	}
	plain := t.Name
	for wanted[strings.ToLower(t.Name)] > 0 {
		wanted[strings.ToLower(plain)]++
		t.Name = fmt.Sprintf("%s (%d)", plain, wanted[strings.ToLower(plain)])
	}
	wanted[strings.ToLower(t.Name)]++
}

func (n *node) label() string {
	return cmp.Or(shortLine(n.Name, longestTitle+longestReference), n.title, n.reference, "Untitled")
}

// newTier takes a reference as whole if it begins as those above it do, and otherwise as the tier's own part.
func (n *node) newTier() *Tier {
	t := &Tier{Title: n.label(), Level: n.Level, Reference: n.reference, Parent: n.tier, privateTitle: n.privateTitle}
	var codes []string
	for _, above := range t.Parent.Lineage() {
		if above.Code != "" {
			codes = append(codes, above.Code)
		}
	}
	base := strings.Join(codes, "/")
	switch own, extends := strings.CutPrefix(n.reference, base+"/"); {
	case n.reference == "":
	case base == "":
		t.Code = n.reference
	case extends:
		t.Code = own
	case !strings.Contains(n.reference, "/") && (!strings.HasPrefix(n.reference, codes[0]) || strings.Trim(n.reference, "0123456789") == ""):
		t.Code, t.Reference = n.reference, base+"/"+n.reference
	}
	return t
}

// Branch is a collection that an import would add records to, in the tree that a preview shows.
type Branch struct {
	Name, Level, Reference string
	Exists                 bool
	Records                int // directly in it, without its description
	Below                  []*Branch
}

// Tree is the collections of a batch's hierarchies.
type Tree struct {
	Roots    []*Branch
	New      int // the collections that would be made
	Unlisted int
}

// Facts says what a branch is and how much it would get.
func (b *Branch) Facts(l *msg.Locale) string {
	facts := []string{b.Reference}
	if b.Level != "" {
		facts = append(facts, l.Text("collection.level."+b.Level))
	}
	if b.Records > 0 {
		facts = append(facts, l.Format("exporting.records", msg.Args{Count: b.Records}))
	}
	if b.Exists {
		facts = append(facts, l.Text("import.tree.exists"))
	}
	return strings.Join(slices.DeleteFunc(facts, func(fact string) bool { return fact == "" }), " · ")
}
