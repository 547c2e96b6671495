package importer

import (
	"cmp"
	"context"
	"slices"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/internal/revision"
	"claru/internal/sets"
	"claru/store"
)

// findExported returns the record of this catalogue that an item began as, both as it is and as it was then,
// or [store.ErrNotFound]. A number alone proves nothing, since every catalogue counts from 1.
func (p *planner) findExported(ctx context.Context, item intake.Item) (latest store.Saved, exported store.Revision, err error) {
	number := item.Record.Number
	if number == 0 || p.store == nil || p.choices.Again {
		return latest, exported, store.ErrNotFound
	}
	latest, err = p.store.Record(ctx, number)
	if err != nil {
		return latest, exported, err
	}
	if item.Mapping != nil {
		if !item.Origin.Created.Equal(latest.Created) {
			return latest, exported, store.ErrNotFound
		}
		exported, err = p.store.Revision(ctx, number, item.Origin.Revision)
		return latest, exported, err
	}
	version := cmp.Or(item.Version, format.Version(item.Record))
	exported = store.Revision{Record: latest.Record, Number: latest.Revision, CollectionID: latest.CollectionID}
	for err == nil && !p.hasVersion(exported, version) {
		exported, err = p.store.Revision(ctx, number, exported.Number-1)
	}
	return latest, exported, err
}

// hasVersion allows for a renaming of the collection, which changes a record's version without making a revision.
func (p *planner) hasVersion(stored store.Revision, version string) bool {
	return slices.ContainsFunc(p.collections.namesOf(stored), func(name string) bool {
		stored.Record.Collection = name
		return format.Version(stored.Record) == version
	})
}

// collectionAfterEdit takes any name that a record's collection has had to mean that the record stays there.
func (p *planner) collectionAfterEdit(plan *importPlan, names []string, given string) string {
	if !slices.Contains(names, given) {
		return p.collections.spelling(given)
	}
	if given != names[0] && p.collections.id(given) != 0 {
		plan.note(msg.New("import.former-name", msg.Args{From: given, To: names[0]}))
	}
	return names[0]
}

func (p *planner) planEdit(ctx context.Context, plan *importPlan, item intake.Item, origin store.Revision, latest store.Saved) error {
	since, err := p.historySince(ctx, origin, latest)
	if err != nil {
		return err
	}
	exported, edited, names := origin.Record, item.Record, p.collections.namesOf(origin)
	exported.Collection = names[0]
	edited.Profile = cmp.Or(edited.Profile, exported.Profile)
	if item.Mapping != nil {
		edited = p.withWhatSheetLacks(edited, exported, *item.Mapping)
	}
	if edited.Profile != exported.Profile {
		p.noteUnknownProfile(plan, edited)
	}
	edited.Values, plan.typed = p.splitTyped(edited.Values, exported)
	edited.Collection = p.collectionAfterEdit(plan, names, edited.Collection)
	edited.Files = p.filesFor(plan, item, exported.Files)
	if item.Mapping != nil { // a spreadsheet only ever adds files
		edited.Files = sets.Union(exported.Files, edited.Files)
	}
	asksToPublish := edited.Published && !exported.Published
	edited.Published = edited.Published && exported.Published
	plan.exported, plan.edited, plan.Before = p.afterOwnImports(plan, since, exported, edited), edited, latest.Record
	p.judgeEdit(plan, latest)
	plan.unpublished = asksToPublish && !plan.Record.Published
	return nil
}

// splitTyped splits the chosen lists among the values that are new since the export, and also returns those as typed.
func (p *planner) splitTyped(edited []dc.Value, exported dc.Record) (values, typed []dc.Value) {
	had := map[dc.Value]bool{}
	for _, v := range exported.Values {
		had[dc.Value{Term: v.Term, Text: v.Text}] = true
	}
	for _, v := range edited {
		if had[dc.Value{Term: v.Term, Text: v.Text}] {
			values = append(values, v)
		} else {
			values, typed = append(values, p.choices.Unpack([]dc.Value{v})...), append(typed, v)
		}
	}
	return values, typed
}

func (p *planner) judgeEdit(plan *importPlan, latest store.Saved) {
	number, again := latest.Record.Number, p.met[latest.Record.Number]
	p.met[number] = true
	var err error
	plan.Record, err = p.applyEdits(plan.exported, plan.edited, latest.Record)
	if err == nil {
		err = p.checkEdit(plan.Record, latest)
	}
	switch {
	case err == nil && revision.Same(p.Engine, plan.Record, latest.Record):
		plan.Verdict = intake.Unchanged
		if latest.Binned {
			plan.note(msg.New("import.in-bin", msg.Args{Number: number}))
		}
	case again:
		plan.refuse(msg.New("import.skip.repeated", msg.Args{Number: number}))
	case latest.Binned:
		plan.refuse(msg.New("import.skip.binned", msg.Args{Number: number}))
	case err != nil:
		plan.refuse(err)
	default:
		plan.Verdict = intake.Edit
		if !revision.Same(p.Engine, plan.exported, latest.Record) {
			plan.note(msg.New("import.merged", msg.Args{Number: number}))
		}
	}
}

// checkEdit returns the reason for which the job would leave a record alone, if there is one.
func (p *planner) checkEdit(edited dc.Record, latest store.Saved) error {
	step := revision.Step{Number: latest.Record.Number, ReachesBin: true, Consent: p.consent(), Revise: func(next *store.Saved) error {
		next.Record = edited
		return nil
	}}
	result, err := revision.Try(p.Engine, step, latest)
	if result.Skipped() {
		return result.Skip.Reason
	}
	return err
}

func (p *planner) consent() revision.Consent {
	if p.choices.Publish {
		return revision.ToPublish()
	}
	return revision.Consent{}
}

// applyEdits lays what changed since the export over the record as it now stands, unless that would undo someone's work.
func (p *planner) applyEdits(exported, edited, latest dc.Record) (dc.Record, error) {
	merged, clashes := revision.Merge(p.Engine, exported, edited, latest, nil)
	l := msg.English()
	var field string
	switch {
	case len(clashes.Fields) > 0:
		field = cmp.Or(clashes.Fields[0].Field.Label.In(l.Lang()), l.Text("field.unlisted.row"))
	case len(clashes.Transcripts) > 0:
		field = l.Format("transcript.of", msg.Args{Name: clashes.Transcripts[0].File.Name})
	case clashes.Collection:
		field = l.Text("import.collection")
	case clashes.Profile:
		field = l.Text("import.profile")
	default:
		merged.Published = merged.Published || p.publishes(merged)
		return merged, nil
	}
	return latest, msg.New("import.skip.clash", msg.Args{Number: latest.Number, Text: field})
}
