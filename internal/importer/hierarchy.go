package importer

import (
	"slices"
	"strings"

	"claru/internal/intake"
	"claru/store"
)

// surveyedBranches bounds the tree that a preview shows.
const surveyedBranches = 500

// nesting returns the collections that hold a record of a tier, from the top down. A collection that was chosen for
// the whole import comes first.
func (p *planner) nesting(tier *intake.Tier) (line store.Lineage) {
	if tier == nil {
		return nil
	}
	if chosen := p.collections.spelling(p.choices.Collection); chosen != "" {
		line = store.Lineage{{ID: p.collections.id(chosen), Name: chosen}}
	}
	for _, t := range tier.Lineage() {
		line = append(line, p.collections.forTier(t, line))
	}
	return line
}

// forTier returns the collection that a tier is or will be. It is one of the catalogue's only if that has its name,
// its code and its place, as after an earlier import of the same file. Any other namesake is left alone.
func (c *collections) forTier(t *intake.Tier, above store.Lineage) store.Collection {
	if settled, met := c.tiers[t]; met {
		return settled
	}
	wanted := store.Collection{Level: t.Level, Code: t.Code}
	if len(above) > 0 {
		wanted.ParentID = above[len(above)-1].ID
	}
	mayExist := len(above) == 0 || wanted.ParentID != 0
	for name := range t.Names() {
		namesake, exists := c.called(name)
		if exists && mayExist && !c.claimed[namesake.ID] && namesake.ParentID == wanted.ParentID && namesake.Code == wanted.Code {
			wanted, c.claimed[namesake.ID] = namesake, true
			break
		}
		if c.spellings[strings.ToLower(name)] == "" {
			wanted.Name = c.spelling(name)
			break
		}
	}
	c.tiers[t] = wanted
	return wanted
}

// called returns the catalogue's collection that has a name, or else one that had it.
func (c *collections) called(name string) (store.Collection, bool) {
	if id := c.id(c.spellings[strings.ToLower(name)]); id != 0 {
		return c.present[id], true
	}
	for id, names := range c.former {
		if collection, exists := c.present[id]; exists && slices.Contains(names, name) {
			return collection, true
		}
	}
	return store.Collection{}, false
}

// growTree counts a new record in the survey's tree.
func (s *surveyor) growTree(item intake.Item) {
	siblings := &s.Tree.Roots
	var branch *intake.Branch
	for _, t := range item.Tier.Lineage() {
		branch = s.branches[t]
		if branch == nil {
			collection := s.collections.tiers[t]
			branch = &intake.Branch{Name: collection.Name, Level: t.Level, Reference: t.Reference, Exists: collection.ID != 0}
			s.branches[t] = branch
			s.Tree.New += oneIf(!branch.Exists)
			if len(s.branches) <= surveyedBranches {
				*siblings = append(*siblings, branch)
			} else {
				s.Tree.Unlisted++
			}
		}
		siblings = &branch.Below
	}
	if branch != nil && !item.Describes {
		branch.Records++
	}
}
