package revision

import (
	"context"
	"maps"
	"slices"
	"time"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/publicity"
	"claru/store"
)

// merge lays the edit over the latest revision, and notes every clash among the questions, settled or not.
func (p *planner) merge(ctx context.Context, base dc.Record, questions *Questions) (merged dc.Record, unsettled bool, err error) {
	mine, theirs := p.edit.Record, questions.Latest.Record
	merged, questions.Clashes = Merge(p.engine, base, mine, theirs, nil)
	questions.Choices, err = p.choicesThatHold(ctx, questions)
	if err != nil || !questions.Clashes.Any() {
		return merged, false, err
	}
	merged, left := Merge(p.engine, base, mine, theirs, questions.Choices)
	return merged, left.Any(), nil
}

// choicesThatHold drops each answer that was given about other values than the latest revision has.
func (p *planner) choicesThatHold(ctx context.Context, questions *Questions) (map[string]Choice, error) {
	choices, latest := maps.Clone(p.edit.Choices), questions.Latest
	if len(choices) == 0 || p.edit.Seen == latest.Revision {
		return choices, nil
	}
	seen, err := readRevision(ctx, p.store, latest.Record.Number, p.edit.Seen)
	shown := p.engine.ProfileOf(p.edit.Record).ByField(seen.Record)
	for _, clash := range questions.Clashes.Fields {
		if err != nil || !slices.Equal(shown[clash.Field], clash.Theirs) {
			delete(choices, clash.Field.ID)
		}
	}
	shownFiles := dc.FilesByID(seen.Record.Files)
	for _, clash := range questions.Clashes.Transcripts {
		if err != nil || shownFiles[clash.File].Transcript != clash.Theirs {
			delete(choices, editor.TranscriptChoice(clash.File))
		}
	}
	if err != nil || seen.Record.Collection != latest.Record.Collection {
		delete(choices, editor.CollectionChoice)
	}
	if err != nil || seen.Record.Profile != latest.Record.Profile {
		delete(choices, editor.ProfileChoice)
	}
	return choices, unlessNotFound(err)
}

// disclosure returns what a save would show as a side effect. Unticking Private, ticking a file, or typing beside a
// private value that the form shows, is no side effect.
func (p *planner) disclosure(ctx context.Context, base dc.Record, latest store.Saved, next dc.Record) ([]publicity.Item, error) {
	between, err := revisionsSince(ctx, p.store, latest, p.edit.Base)
	items := publicity.Disclosed(stateOf(p.engine, latest, between...), stateOf(p.engine, store.Saved{Record: next}), time.Now())
	items = slices.DeleteFunc(items, func(item publicity.Item) bool {
		ticked := !item.Original && slices.ContainsFunc(base.Files, func(f dc.File) bool { return f.SHA256 == item.File.SHA256 && !f.Public })
		return ticked || holdsAsPrivate(base, item.Like) || holdsAsPrivate(base, item.Value) && !holdsAsPrivate(p.edit.Record, item.Value)
	})
	return append(items, unseenTranscripts(p.edit.Record, latest.Record, next)...), err
}

// unseenTranscripts returns the files that one person has made public while the other typed their text.
func unseenTranscripts(mine, theirs, merged dc.Record) (items []publicity.Item) {
	my, their := dc.FilesByID(mine.Files), dc.FilesByID(theirs.Files)
	for _, file := range dc.Transcribed(merged.Files) {
		agreed := func(version dc.File) bool { return version.Public && version.Transcript == file.Transcript }
		if id := file.ID(); file.Public && !agreed(my[id]) && !agreed(their[id]) && my[id].Public != their[id].Public {
			items = append(items, publicity.Item{File: file})
		}
	}
	return items
}

func holdsAsPrivate(record dc.Record, v dc.Value) bool {
	return slices.ContainsFunc(record.Values, func(held dc.Value) bool { return held.Private && held.Text == v.Text && held.URI == v.URI })
}
