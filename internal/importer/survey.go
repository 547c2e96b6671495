package importer

import (
	"context"
	"errors"
	"slices"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/internal/sets"
)

// A survey keeps only the start of what it finds, so that its size does not depend on the batch's.
const surveyedRecords, surveyedEdits, surveyedFaults = 5, 50, 20

// Watcher is told all that a survey finds, as it goes. Any of its functions may be nil.
type Watcher struct {
	Outcome func(intake.Outcome) error // an error ends the survey
	Note    func(intake.Note)
	Fault   func(error)

	SkipChecks bool // leaves readiness uncounted, for a caller that learns it from the import
}

// SurveyEmpty says what importing the inputs into an empty catalogue would do.
func SurveyEmpty(ctx context.Context, e *engine.Engine, inputs []intake.Input, choices intake.Choices, watch Watcher) (*intake.Survey, error) {
	return newPlanner(e, choices).survey(ctx, inputs, watch)
}

// Survey says what importing the inputs would do, and changes no record.
func (i *Importer) Survey(ctx context.Context, inputs []intake.Input, choices intake.Choices, watch Watcher) (*intake.Survey, error) {
	planner, err := i.planner(ctx, choices)
	if err != nil {
		return nil, err
	}
	return planner.survey(ctx, inputs, watch)
}

// SoleRecord returns the record of an input that is one XML, HTML or JSON file of one record, unless that is an export
// of this catalogue's own. It reads no further than it must to know, and a fault met by then is a [msg.Message].
func (i *Importer) SoleRecord(ctx context.Context, input intake.Input) (record dc.Record, notes []msg.Message, sole bool, err error) {
	planner, err := i.planner(ctx, intake.Choices{})
	if err != nil {
		return record, nil, false, err
	}
	batch, err := planner.OpenBatch(ctx, []intake.Input{input}, planner.choices)
	if err != nil {
		return record, nil, false, err
	}
	defer batch.Close()
	err = batch.Read(ctx, intake.Visitor{
		Note: func(_ string, note msg.Message) { notes = append(notes[:min(len(notes), dc.MaxValues)], note) },
		Fault: func(fault error) error {
			if len(batch.Columns()) > 0 || slices.ContainsFunc(batch.Sheets(), hasRows) {
				return errEnough // a choice in the preview may mend it
			}
			return fault
		},
		Record: func(item intake.Item) error {
			plan, err := planner.plan(ctx, item)
			if sole || item.Mapping != nil || item.Tier != nil || item.File != input.Name || plan.Before.Number != 0 {
				return errEnough
			}
			record, notes, sole = plan.Record, append(notes, plan.notes...), true
			if plan.unpublished {
				notes = append(notes, msg.New("import.unpublished", msg.Args{Count: 1}))
			}
			return err
		},
	})
	if errors.Is(err, errEnough) {
		return dc.Record{}, nil, false, nil
	}
	return record, notes, sole, err
}

func hasRows(s intake.Sheet) bool { return len(s.Rows) > 0 }

// IsOnlyScans reports whether the inputs have no records to import, but are files of which records could be made.
func (i *Importer) IsOnlyScans(ctx context.Context, inputs []intake.Input) (bool, error) {
	inputs = slices.Clone(inputs)
	for j := range inputs {
		inputs[j].ToAttach = false // so that each file's kind is looked at
	}
	batch, err := i.current.Engine().OpenBatch(ctx, inputs, intake.Choices{})
	if err != nil {
		return false, err
	}
	defer batch.Close()
	return batch.IsOnlyScans(), nil
}

type surveyor struct {
	*planner
	intake.Survey
	watch Watcher

	branches map[*intake.Tier]*intake.Branch

	metRecords, metIdentifiers sets.Seen
}

func (p *planner) survey(ctx context.Context, inputs []intake.Input, watch Watcher) (*intake.Survey, error) {
	batch, err := p.open(ctx, inputs)
	if err != nil {
		return nil, err
	}
	defer batch.Close()
	s := &surveyor{planner: p, watch: watch, metRecords: sets.Seen{}, metIdentifiers: sets.Seen{}, branches: map[*intake.Tier]*intake.Branch{}}
	err = batch.Read(ctx, intake.Visitor{
		Record: func(item intake.Item) error { return s.record(ctx, item) },
		Note:   func(file string, note msg.Message) { s.note(intake.Note{File: file, Message: note}) },
		Fault:  s.fault,
	})
	found := &s.Survey
	found.Columns, found.Sheets = batch.Columns(), batch.Sheets()
	return found, err
}

func (s *surveyor) record(ctx context.Context, item intake.Item) error {
	plan, err := s.plan(ctx, item)
	if err != nil {
		return err
	}
	for _, reason := range s.unsettled(item, plan.Profile) {
		if len(s.Unsettled) < surveyedFaults && !slices.Contains(s.Unsettled, reason) {
			s.Unsettled = append(s.Unsettled, reason)
		}
	}
	if plan.Verdict == intake.Add {
		alike, err := s.likeness(ctx, plan.arrived)
		if err != nil {
			return err
		}
		plan.notes = append(plan.notes, alike...)
	}
	for _, note := range plan.notes {
		s.note(intake.Note{File: item.File, Ordinal: item.Ordinal, Message: note})
	}
	s.Counts[plan.Verdict]++
	if plan.Verdict == intake.Add || plan.Verdict == intake.Edit {
		_, added := dc.SplitFiles(plan.Record.Files, plan.Before.Files)
		s.Files += len(added)
		s.Placements.AddRecord(plan.Outcome)
		s.Published += oneIf(plan.Record.Published && !plan.Before.Published)
	}
	if plan.Verdict == intake.Add {
		if !s.watch.SkipChecks {
			s.judge(&plan.Outcome)
		}
		s.Renumbered += oneIf(plan.renumbered)
		s.countCompletion(plan)
		s.growTree(item)
	}
	s.Unpublished += oneIf(plan.unpublished && plan.Verdict != intake.Duplicate)
	s.Lists.Look(plan.typed, s.choices.ListSeparator())
	switch {
	case plan.Verdict == intake.Add && len(s.First) < surveyedRecords:
		s.First = append(s.First, plan.Outcome)
	case plan.Verdict == intake.Edit && len(s.Edits) < surveyedEdits:
		s.Edits = append(s.Edits, plan.Outcome)
	}
	if s.watch.Outcome != nil {
		return s.watch.Outcome(plan.Outcome)
	}
	return nil
}

// judge counts a new record as ready, or else under each field that holds it back.
func (s *surveyor) judge(outcome *intake.Outcome) {
	problems := s.Check(outcome.Record)
	for _, problem := range problems {
		outcome.Checks += oneIf(problem.Severity == dc.Check)
		outcome.Needed += oneIf(problem.Severity == dc.Needed)
	}
	for _, field := range outcome.Profile.FieldsLacking(problems) {
		s.HoldBack(field)
	}
	s.Ready += oneIf(outcome.Needed == 0)
}

func (s *surveyor) note(note intake.Note) {
	if note.Message.ID == intake.DeletedNote {
		s.Deleted += note.Message.Args.Count
	} else {
		s.Remarks.Add(note)
		s.Placements.AddNote(note.Message)
	}
	if s.watch.Note != nil {
		s.watch.Note(note)
	}
}

func (s *surveyor) fault(fault error) error {
	s.Faulty++
	if s.Faulty <= surveyedFaults {
		s.Faults = append(s.Faults, fault)
	}
	if s.watch.Fault != nil {
		s.watch.Fault(fault)
	}
	return nil
}

func oneIf(so bool) int {
	if so {
		return 1
	}
	return 0
}
