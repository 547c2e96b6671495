package catalog

import (
	"errors"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/store"
)

// Step is a job's work on one record: it adds New, revises the record with the given Number, or only notes a Skip.
type Step struct {
	Source string // where it came from, such as a file and a row, for the list of what was skipped
	Skip   msg.Message

	// New is the record to add. A step that revises may put here what it lays over the record, to have its size counted.
	New dc.Record

	Number int64
	// Revise changes a copy of the record as it now stands, and may set Binned. It is called again if someone else
	// saves first. An error that is a [msg.Message] skips the record; any other ends the job.
	Revise func(latest *store.Saved) error

	// Saved, if set, is called once the step's revision is on disk. A step that changes nothing makes none.
	Saved func(saved store.Saved, ready bool)

	reachesBin bool // otherwise a record in the bin is skipped
}

// changeFor returns the revision that a step makes of a record's latest, or none if there is nothing to change.
// The record is the zero one for a step that adds, and for one whose record no longer exists.
func (e *Engine) changeFor(step Step, latest store.Saved) (*store.Change, error) {
	switch {
	case step.Skip.ID != "":
		return nil, step.Skip
	case step.Number == 0:
		step.New.Number = 0
		return e.withinLimits(store.Change{Record: e.withInstitution(step.New), Action: store.Imported})
	case latest.Record.Number == 0:
		return nil, msg.New("job.skip.gone", msg.Args{})
	case latest.Binned && !step.reachesBin:
		return nil, errInBin
	}
	next := latest
	next.Record = latest.Record.Clone()
	if err := step.Revise(&next); err != nil {
		return nil, err
	}
	next.Record.Number = step.Number
	change := store.Change{Record: next.Record, Base: latest.Revision, Action: store.Edited}
	switch {
	case next.Binned == latest.Binned && same(e.ProfileOf(next.Record), next.Record, latest.Record):
		return nil, nil
	case next.Binned:
		change.Action = store.Binned
	case latest.Binned:
		change.Action = store.Unbinned
	}
	return e.withinLimits(change)
}

var errInBin = msg.New("job.skip.binned", msg.Args{})

func (e *Engine) withinLimits(change store.Change) (*store.Change, error) {
	if err := e.CheckLimits(msg.English(), change.Record); err != nil {
		return nil, err
	}
	return &change, nil
}

// skipFor returns the skip that an error of [Engine.changeFor] stands for, if it is not a failure.
func skipFor(step Step, err error) (store.Skip, bool) {
	reason, skipped := errors.AsType[msg.Message](err)
	return store.Skip{Number: step.Number, Source: step.Source, Reason: reason}, skipped
}
