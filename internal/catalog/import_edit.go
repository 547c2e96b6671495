package catalog

import (
	"cmp"
	"context"
	"slices"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/internal/sheet"
	"claru/store"
)

// findExported returns the record of this catalogue that an item began as, both as it is and as it was then,
// or [store.ErrNotFound]. A number alone proves nothing, since every catalogue counts from 1.
func (p *planner) findExported(ctx context.Context, item intake.Item) (latest store.Saved, exported dc.Record, err error) {
	number := item.Record.Number
	if number == 0 || p.store == nil || p.choices.Again {
		return latest, exported, store.ErrNotFound
	}
	if latest, err = p.store.Record(ctx, number); err != nil {
		return latest, exported, err
	}
	if item.Mapping != nil {
		if !item.Origin.Created.Equal(latest.Created) {
			return latest, exported, store.ErrNotFound
		}
		revision, err := p.store.Revision(ctx, number, item.Origin.Revision)
		return latest, revision.Record, err
	}
	version := cmp.Or(item.Version, format.Version(item.Record))
	revision := store.Revision{Record: latest.Record, Number: latest.Revision}
	for err == nil && format.Version(revision.Record) != version {
		revision, err = p.store.Revision(ctx, number, revision.Number-1)
	}
	return latest, revision.Record, err
}

func (p *planner) planEdit(plan *importPlan, item intake.Item, exported dc.Record, latest store.Saved) {
	edited := item.Record
	edited.Profile = cmp.Or(edited.Profile, exported.Profile)
	if item.Mapping != nil {
		edited = p.withWhatSheetLacks(edited, exported, *item.Mapping)
	}
	if edited.Collection != exported.Collection {
		edited.Collection = p.collectionCalled(edited.Collection)
	}
	edited.Files = p.filesFor(plan, item, exported.Files)
	if item.Mapping != nil { // a spreadsheet only ever adds files
		edited.Files = union(exported.Files, edited.Files)
	}
	asksToPublish := edited.Published && !exported.Published
	edited.Published = edited.Published && exported.Published
	plan.exported, plan.edited, plan.Before = exported, edited, latest.Record

	number, again := latest.Record.Number, p.met[latest.Record.Number]
	p.met[number] = true
	var err error
	plan.Record, err = p.applyEdits(exported, edited, latest.Record)
	if err == nil {
		err = p.CheckLimits(msg.English(), plan.Record)
	}
	plan.unpublished = asksToPublish && !plan.Record.Published
	switch {
	case err == nil && same(p.ProfileOf(plan.Record), plan.Record, latest.Record):
		if plan.Verdict = intake.Unchanged; latest.Binned {
			plan.note(msg.New("import.in-bin", msg.Args{Number: number}))
		}
	case again:
		plan.refuse(msg.New("import.skip.repeated", msg.Args{Number: number}))
	case latest.Binned:
		plan.refuse(msg.New("import.skip.binned", msg.Args{Number: number}))
	case err != nil:
		plan.refuse(err)
	default:
		if plan.Verdict = intake.Edit; !same(p.ProfileOf(exported), exported, latest.Record) {
			plan.note(msg.New("import.merged", msg.Args{Number: number}))
		}
	}
}

// applyEdits lays what changed since the export over the record as it now stands, unless that would undo someone's work.
func (p *planner) applyEdits(exported, edited, latest dc.Record) (dc.Record, error) {
	own := p.ProfileOf(dc.Record{Profile: laterChange(exported.Profile, edited.Profile, latest.Profile)})
	merged, clashes := merge(own, exported, edited, latest, nil)
	l := msg.English()
	var field string
	switch {
	case len(clashes) > 0:
		field = cmp.Or(clashes[0].Field.Label.In(l.Lang()), l.Text("field.unlisted.row"))
	case bothChanged(exported.Collection, edited.Collection, latest.Collection):
		field = l.Text("import.collection")
	case bothChanged(exported.Profile, edited.Profile, latest.Profile):
		field = l.Text("import.profile")
	default:
		merged.Published = merged.Published || p.publishes(merged)
		return merged, nil
	}
	return latest, msg.New("import.skip.clash", msg.Args{Number: latest.Number, Text: field})
}

// withWhatSheetLacks keeps a deleted column from being taken for an emptied one.
func (p *planner) withWhatSheetLacks(row, exported dc.Record, columns sheet.Mapping) dc.Record {
	row.Published = exported.Published
	if !columns.Has(sheet.Collection) {
		row.Collection = exported.Collection
	}
	if !columns.Has(sheet.Unavailable) {
		row.Unavailable = exported.Unavailable
	}
	own := p.ProfileOf(row)
	was, now := own.ByField(exported), own.ByField(row)
	row.Values = nil
	for _, field := range own.AllFields() {
		values := now[field]
		for i := range values {
			keepParts(&values[i], was[field], columns)
		}
		for i, v := range was[field] {
			if !columns.Covers(v.Term) {
				values = slices.Insert(values, min(i, len(values)), v)
			}
		}
		row.Values = append(row.Values, values...)
	}
	return row
}

// keepParts gives a value the parts that it had, and for which the sheet has no column.
// One that was reworded stays private if any like it was, but its link may no longer be true.
func keepParts(v *dc.Value, earlier []dc.Value, columns sheet.Mapping) {
	lacks := func(part sheet.Use) bool {
		return !slices.ContainsFunc(columns.Columns, func(c sheet.Column) bool { return c.Use == part && columns.Columns[c.Of].Term == v.Term })
	}
	i := slices.IndexFunc(earlier, func(was dc.Value) bool { return was.Term == v.Term && was.Text == v.Text })
	was := dc.Value{Private: slices.ContainsFunc(earlier, func(was dc.Value) bool { return was.Term == v.Term && was.Private })}
	if i >= 0 {
		was = earlier[i]
	}
	keep := func(part sheet.Use, now *string, before string) {
		if *now == "" && before != "" && lacks(part) {
			*now = before
		}
	}
	keep(sheet.Language, &v.Lang, was.Lang)
	keep(sheet.Scheme, &v.Scheme, was.Scheme)
	keep(sheet.URI, &v.URI, was.URI)
	keep(sheet.Was, (*string)(&v.Was), string(was.Was))
	v.Private = v.Private || was.Private && lacks(sheet.Private)
}
