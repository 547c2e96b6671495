// Package batch says what one change to many records does to each of them. It stores nothing.
package batch

import (
	"net/url"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/publicity"
)

// Action is a kind of change.
type Action string

// The actions.
const (
	Add      Action = "add"
	Replace  Action = "replace"
	Remove   Action = "remove"
	Language Action = "language"
	Fix      Action = "fix"
	Match    Action = "match"
	Move     Action = "move"
	Number   Action = "number"
	Publish  Action = "publish"
	Withdraw Action = "withdraw"
	Bin      Action = "bin"
	Merge    Action = "merge" // chosen among a field's values, and so not in [Actions]
)

// Actions are those that a selection is offered, in order.
var Actions = []Action{Add, Replace, Remove, Language, Fix, Match, Move, Number, Publish, Withdraw, Bin}

// Reach says how much of a field a change applies to.
type Reach string

// The reaches.
const (
	Some  Reach = ""     // the values that are exactly the text to find, or that have no language yet
	Part  Reach = "part" // the text to find, wherever it stands in a value
	Every Reach = "every"
)

// Change is one change to many records.
type Change struct {
	Action     Action
	Field      dc.Term // a match without one is of every field
	Reach      Reach
	Find       []string // only a merge has more than one
	Text       string
	Lang       string // as typed
	Collection string
	Problem    string               // its code, a space and its field's term
	Files      publicity.FileChoice // for publishing
}

// The names of a change's parts in a form. None is also part of a search.
const (
	ActionControl     = "do"
	FieldControl      = "field"
	ReachControl      = "reach"
	FindControl       = "find"
	TextControl       = "text"
	LangControl       = "lang"
	CollectionControl = "into"
	ProblemControl    = "fix"
)

// Read reads a form, which may be incomplete. An action that does not exist is taken for the first.
func Read(form url.Values) Change {
	c := Change{
		Action: Action(form.Get(ActionControl)), Field: dc.Term(clean(form.Get(FieldControl))).Plain(), Lang: clean(form.Get(LangControl)),
		Collection: clean(form.Get(CollectionControl)), Problem: clean(form.Get(ProblemControl)),
	}
	if !slices.Contains(Actions, c.Action) && c.Action != Merge {
		c.Action = Actions[0]
	}
	if c.Action == Publish {
		c.Files = publicity.ParseFileChoice(form.Get(publicity.FileChoiceInput))
	}
	tidy := clean
	switch reach := Reach(form.Get(ReachControl)); {
	case reach == Part && c.Action == Replace:
		c.Reach, tidy = reach, cleanUntrimmed
	case reach == Every && (c.Action == Remove || c.Action == Language):
		c.Reach = reach
	}
	c.Text = tidy(form.Get(TextControl))
	for _, text := range form[FindControl] {
		text = tidy(text)
		if text != "" && (c.Action == Merge && text != c.Text || c.Action != Merge && len(c.Find) == 0) {
			c.Find = append(c.Find, text)
		}
	}
	return c
}

// Values returns what [Read] reads.
func (c Change) Values() url.Values {
	form := url.Values{}
	for name, text := range map[string]string{
		ActionControl: string(c.Action), FieldControl: string(c.Field), ReachControl: string(c.Reach),
		TextControl: c.Text, LangControl: c.Lang, CollectionControl: c.Collection, ProblemControl: c.Problem,
		publicity.FileChoiceInput: string(c.Files),
	} {
		if text != "" {
			form.Set(name, text)
		}
	}
	for _, text := range c.Find {
		form.Add(FindControl, text)
	}
	return form
}

// Sought returns the text to find.
func (c Change) Sought() string { return strings.Join(c.Find, "”, “") }

func clean(text string) string {
	text, _ = dc.Clean(text)
	return text
}

// cleanUntrimmed keeps the spaces round part of a value, which may be the very thing to change.
func cleanUntrimmed(text string) string {
	text = clean("|" + text + "|")
	return text[1 : len(text)-1]
}
