package revision

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/store"
)

// Consent says what becomes of the hidden things that a change would show. The zero value asks about each.
type Consent struct {
	Answers map[string]bool // whether to show an item, by its key
	Files   bool            // the author has chosen which files strangers get, so those are not asked about
	Rest    Ruling          // for the items without an answer
}

// Ruling decides on items that nobody was asked about one by one.
type Ruling int

// The rulings.
const (
	Ask Ruling = iota
	KeepHidden
	Show
)

// ToPublish is the consent of someone who asks for records to be published. It covers the record, and nothing hidden in it.
func ToPublish() Consent { return Consent{Answers: map[string]bool{publicity.Item{}.Key(): true}} }

// ToPublishWith is [ToPublish] from someone who has also said which files strangers get.
func ToPublishWith(choice publicity.FileChoice) Consent {
	consent := ToPublish()
	consent.Files = choice != publicity.FilesAsMarked
	return consent
}

// settle hides in a record the items that are to stay hidden, and reports whether any item is still to be asked about.
func (c Consent) settle(items []publicity.Item, record *dc.Record) (unanswered bool) {
	for _, item := range items {
		show, answered := c.Answers[item.Key()]
		switch {
		case c.Files && item.File.SHA256 != "":
		case answered && !show, !answered && c.Rest == KeepHidden:
			item.HideIn(record)
		case !answered && c.Rest == Ask:
			unanswered = true
		}
	}
	return unanswered
}

// DisclosureError means that nothing was saved, because the change would show what is hidden now.
type DisclosureError struct {
	Record dc.Record // as it would be
	Items  []publicity.Item
}

func (e *DisclosureError) Error() string { return e.Reason().Error() }

// disclosesPrefix starts the id of every [DisclosureError.Reason].
const disclosesPrefix = "job.skip.discloses."

// Reason says what would be shown, for a list of the records that were left alone.
func (e *DisclosureError) Reason() msg.Message {
	var quoted []string
	for _, item := range e.Items {
		if !item.IsRecord() {
			quoted = append(quoted, dc.Excerpt(cmp.Or(item.Value.Text, item.Value.URI, item.File.Name), 60))
		}
	}
	args := msg.Args{Text: strings.Join(quoted, "”, “")}
	switch {
	case len(quoted) == 0:
		return msg.New("job.skip.discloses.record", args)
	case slices.ContainsFunc(e.Items, publicity.Item.IsRecord):
		return msg.New("job.skip.discloses.both", args)
	}
	return msg.New("job.skip.discloses.values", args)
}

func stateOf(e *engine.Engine, saved store.Saved, earlier ...dc.Record) publicity.State {
	return publicity.State{Engine: e, Record: saved.Record, Binned: saved.Binned, Earlier: earlier}
}

// guard stands between every change and the store. It returns a [DisclosureError] unless the consent settles all
// that next would show.
func (c Consent) guard(items []publicity.Item, next *store.Saved) error {
	if c.settle(items, &next.Record) {
		return &DisclosureError{Record: next.Record, Items: items}
	}
	return nil
}

// revisionsSince returns the records of the revisions from one, up to but not including the latest, the oldest first.
func revisionsSince(ctx context.Context, db *store.Store, latest store.Saved, since int64) (records []dc.Record, err error) {
	count := latest.Revision - max(since, 1)
	if count <= 0 {
		return nil, nil
	}
	revisions, err := db.Revisions(ctx, latest.Record.Number, latest.Revision-1, int(count))
	for _, revision := range slices.Backward(revisions) {
		records = append(records, revision.Record)
	}
	return records, err
}
