package importer

import (
	"cmp"
	"strings"

	"claru/internal/dc"
	"claru/internal/intake"
	"claru/internal/sets"
	"claru/store"
)

// collections relates the names in a batch to the catalogue's collections, as they were when the batch began.
type collections struct {
	present   map[int64]store.Collection
	former    map[int64][]string // what they were called before
	ids       map[string]int64   // by present name
	spellings map[string]string  // the first that was met, by its lower case

	tiers   map[*intake.Tier]store.Collection // what each level of a hierarchy is or will be
	claimed map[int64]bool                    // by a tier
}

func newCollections(present []store.Collection, former []store.Label) *collections {
	c := &collections{
		present: map[int64]store.Collection{}, former: map[int64][]string{}, ids: map[string]int64{}, spellings: map[string]string{},
		tiers: map[*intake.Tier]store.Collection{}, claimed: map[int64]bool{},
	}
	for _, collection := range present {
		c.present[collection.ID], c.ids[collection.Name] = collection, collection.ID
		c.spelling(collection.Name)
	}
	for _, label := range former {
		c.former[label.ID] = append(c.former[label.ID], label.Name)
	}
	return c
}

// id returns zero for a collection that the import will make.
func (c *collections) id(name string) int64 { return c.ids[name] }

// of returns the collection that a new record goes into, which is the zero one if the import will make it.
func (c *collections) of(record dc.Record) store.Collection {
	return c.present[c.id(record.Collection)]
}

// settle gives the chosen collection its present name, or else the id of the one that has the chosen name.
func (c *collections) settle(choices intake.Choices) intake.Choices {
	if chosen, exists := c.present[choices.CollectionID]; exists {
		choices.Collection = chosen.Name
	} else {
		choices.CollectionID = c.id(c.spelling(choices.Collection))
	}
	return choices
}

// spelling keeps a difference of letter case from starting a second collection.
func (c *collections) spelling(name string) string {
	name = dc.OneLine(name)
	if c.ids[name] != 0 && c.spellings[strings.ToLower(name)] != "" {
		return name
	}
	lower := strings.ToLower(name)
	c.spellings[lower] = cmp.Or(c.spellings[lower], name)
	return c.spellings[lower]
}

// namesOf returns each name under which a revision may have been exported, the present one first.
func (c *collections) namesOf(revision store.Revision) []string {
	stored := revision.Record.Collection
	return sets.Union([]string{cmp.Or(c.present[revision.CollectionID].Name, stored)}, append([]string{stored}, c.former[revision.CollectionID]...))
}
