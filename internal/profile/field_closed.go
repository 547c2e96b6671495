package profile

import (
	"slices"

	"claru/internal/dc"
)

// closedList returns the rule that keeps the field to its own list, if it has one.
func (f *Field) closedList() (rule Rule, closed bool) {
	i := slices.IndexFunc(f.Rules, func(r Rule) bool { return r.Name == "closed-list" })
	if i < 0 {
		return Rule{}, false
	}
	return f.Rules[i], true
}

// HasClosedList reports whether the field wants only what its own list has.
func (f *Field) HasClosedList() bool {
	_, closed := f.closedList()
	return closed
}

// MayOffer reports whether a text from elsewhere may be suggested for the field, which a closed list limits.
func (f *Field) MayOffer(text string) bool {
	rule, closed := f.closedList()
	if _, listed := f.list.Find(text); listed || !closed {
		return true
	}
	_, misspelt := f.list.Resembling(text)
	return rule.With == "prefix" && !misspelt && len(checkClosedList(ruleInput{field: f, value: dc.Value{Text: text}, with: rule.With})) == 0
}
