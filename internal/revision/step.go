package revision

import (
	"errors"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/store"
)

// Step is a job's work on one record: it adds New, revises the record with the given Number, or only notes a Skip.
type Step struct {
	Source string // where it came from, such as a file and a row, for the list of what was skipped
	Skip   msg.Message

	// New is the record to add. A step that revises may put here what it lays over the record, to have its size counted.
	New dc.Record
	// CollectionID is the collection that New is added to, if that exists already.
	CollectionID int64
	// Nesting, if set, makes that collection and those above it.
	Nesting store.Nesting
	// Fingerprint, if set, is what a later import knows New by.
	Fingerprint *store.Fingerprint

	Number int64
	// Revise changes a copy of the record as it now stands, and may set Binned. It is called again if someone else
	// saves first. An error that is a [msg.Message] skips the record; any other ends the job.
	Revise func(latest *store.Saved) error

	// Saved, if set, is called once the step's revision is on disk. A step that changes nothing makes none.
	Saved func(saved store.Saved, ready bool)

	// Numbered gives the record its collection's next free identifier as it is saved, if it has none and the collection
	// has a pattern. A step that only numbers needs no Revise.
	Numbered bool
	Reserved store.Reserved // the identifiers that later steps bring

	Consent    Consent // a record that would show more than this covers is skipped
	ReachesBin bool    // otherwise a record in the bin is skipped

	tried *trial
}

var (
	errInBin = msg.New("job.skip.binned", msg.Args{})
	errGone  = msg.New("job.skip.gone", msg.Args{})
)

// Result is what a step would do: skip its record, leave it as it is, or change it.
type Result struct {
	Skip      store.Skip // with a reason, if the record is left alone
	Discloses bool       // the reason is that the change would show what is hidden
	Changed   bool
	Change    store.Change
}

// Skipped reports whether the record is left alone for a reason.
func (r Result) Skipped() bool { return r.Skip.Reason.ID != "" }

// Try returns what a step would do to a record as it stands, and saves nothing. A job and its preview both ask it.
// The record is the zero one for a step that adds, and for one whose record no longer exists.
func Try(e *engine.Engine, step Step, latest store.Saved) (result Result, err error) {
	result.Change, result.Changed, err = changeFor(e, step, latest)
	if err == nil && result.Changed {
		result.Change, err = complete(e, msg.English(), result.Change)
	}
	if disclosure, discloses := errors.AsType[*DisclosureError](err); discloses {
		return Result{Skip: store.Skip{Number: step.Number, Source: step.Source, Reason: disclosure.Reason()}, Discloses: true}, nil
	}
	if reason, skipped := errors.AsType[msg.Message](err); skipped {
		return Result{Skip: store.Skip{Number: step.Number, Source: step.Source, Reason: reason}}, nil
	}
	return result, err
}

func changeFor(e *engine.Engine, step Step, latest store.Saved) (change store.Change, changed bool, err error) {
	switch {
	case step.Skip.ID != "":
		return change, false, step.Skip
	case step.Number == 0:
		step.New.Number = 0
		change = store.Change{Record: e.WithInstitution(step.New), CollectionID: step.CollectionID, Fingerprint: step.Fingerprint, Action: store.Imported}
		change.Nesting = step.Nesting
		return change, true, nil
	case latest.Record.Number == 0:
		return change, false, errGone
	case latest.Binned && !step.ReachesBin:
		return change, false, errInBin
	}
	return changeBy(e, latest, step.revise, step.Consent)
}

func (s Step) revise(latest *store.Saved) error {
	if s.Revise == nil {
		return nil
	}
	return s.Revise(latest)
}
