package importer

import (
	"cmp"
	"context"
	"slices"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/store"
)

// mostRetraced bounds how far back a record's history is searched for an earlier import.
const mostRetraced = 100

// As returns the importer as it previews for one person, whose earlier imports of an export do not clash with the next.
func (i *Importer) As(author string) *Importer {
	personal := *i
	personal.author = author
	return &personal
}

// history is a record's revisions from the latest back to the one that was exported.
type history struct {
	revisions []store.Revision
	own       []int64 // the numbers of those that the same person's imports made
}

// historySince is empty unless the person has imported edits to the record since its export.
func (p *planner) historySince(ctx context.Context, exported store.Revision, latest store.Saved) (h history, err error) {
	if latest.Revision == exported.Number {
		return h, nil
	}
	h.own, err = p.store.RevisionsByJobs(ctx, latest.Record.Number, jobTitle, p.author)
	if err != nil || len(h.own) == 0 {
		return h, err
	}
	h.revisions, err = p.store.Revisions(ctx, latest.Record.Number, latest.Revision, int(min(latest.Revision-exported.Number+1, mostRetraced)))
	for i, r := range h.revisions {
		h.revisions[i].Record.Collection = p.collections.namesOf(r)[0]
	}
	return h, err
}

// isOwnWork reports whether only the person's imports have changed a part of the record since it was as exported.
// A file that says what one of them has since replaced is an older copy, and must not undo the newer.
func (h history) isOwnWork(exported, edited dc.Record, same func(a, b dc.Record) bool) bool {
	for i := 1; i < len(h.revisions); i++ {
		later, earlier := h.revisions[i-1], h.revisions[i]
		switch {
		case same(later.Record, earlier.Record):
		case !slices.Contains(h.own, later.Number):
			return false
		case same(earlier.Record, exported):
			return true
		case same(earlier.Record, edited):
			return false
		}
	}
	return false
}

// afterOwnImports returns the export as the person's earlier imports left it, in the parts that the file edits.
// A second correction is then a change to the first, and no clash with it.
func (p *planner) afterOwnImports(plan *importPlan, h history, exported, edited dc.Record) dc.Record {
	if len(h.revisions) == 0 {
		return exported
	}
	l, latest, base := msg.English(), h.revisions[0].Record, exported
	movesOn := func(label string, same func(a, b dc.Record) bool) bool {
		if same(exported, latest) || !h.isOwnWork(exported, edited, same) {
			return false
		}
		// A cell that was put back looks just like one in a copy that was never edited.
		untouched := same(exported, edited)
		if untouched {
			plan.note(msg.New("import.own-edit-kept", msg.Args{Number: latest.Number, Text: label}))
		}
		return !untouched
	}
	if movesOn(l.Text("import.collection"), func(a, b dc.Record) bool { return a.Collection == b.Collection }) {
		base.Collection = latest.Collection
	}
	if movesOn(l.Text("import.profile"), func(a, b dc.Record) bool { return a.Profile == b.Profile }) {
		base.Profile = latest.Profile
	}
	own := p.ProfileOf(edited)
	was, now := own.ByField(exported), own.ByField(latest)
	base.Values = nil
	for _, field := range own.AllFields() {
		values, label := was[field], cmp.Or(field.Label.In(l.Lang()), l.Text("field.unlisted.row"))
		same := func(a, b dc.Record) bool { return slices.Equal(own.ByField(a)[field], own.ByField(b)[field]) }
		if !slices.Equal(values, now[field]) && movesOn(label, same) {
			values = now[field]
		}
		base.Values = append(base.Values, values...)
	}
	return base
}
