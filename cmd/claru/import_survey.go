package main

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/exporter"
	"claru/internal/importer"
	"claru/internal/intake"
	"claru/internal/msg"
)

// survey reads all of the input before anything is written, and tells what it finds.
func (cmd importCommand) survey(c *console, target surveyor, inputs []intake.Input, choices intake.Choices) (*intake.Survey, error) {
	progress, records := newProgress(c), 0
	survey, err := target(c.ctx, inputs, choices, importer.Watcher{
		SkipChecks: !cmd.DryRun,
		Note:       func(note intake.Note) { progress.clear(); c.sayNote(note) },
		Fault:      func(fault error) { progress.clear(); c.sayError(fault) },
		Outcome: func(outcome intake.Outcome) error {
			if outcome.Verdict == intake.Edit || outcome.Verdict == intake.Add && cmd.DryRun {
				progress.clear()
				cmd.sayOutcome(c, outcome)
			}
			records++
			progress.show("import.progress.reading", msg.Args{Count: records})
			return c.outErr
		},
	})
	progress.clear()
	switch {
	case err != nil:
		return nil, err
	case survey.Faulty > 0:
		return nil, msg.New("input.nothing-written", msg.Args{Count: survey.Faulty})
	}
	if err := c.checkSurvey(choices, survey); err != nil {
		return nil, err
	}
	for _, list := range survey.Lists {
		if !slices.Contains(choices.Split, list.Term) && list.Term.Element() != dc.Description && list.Term.Element() != dc.Title {
			c.say("input.list", msg.Args{Field: string(list.Term), Count: list.Count, Text: dc.Excerpt(list.Example, 60)})
		}
	}
	if cmd.DryRun {
		c.sayBranches(survey.Tree.Roots, "")
	}
	for _, finding := range survey.Findings() {
		c.say(finding.ID, finding.Args)
	}
	if survey.Counts[intake.Duplicate] > 0 {
		c.say("import.again-flag", msg.Args{})
	}
	return survey, nil
}

func (c *console) sayBranches(branches []*intake.Branch, indent string) {
	for _, branch := range branches {
		c.sayLine(indent + branch.Name + "  " + branch.Facts(c.locale()))
		c.sayBranches(branch.Below, indent+"  ")
	}
}

// checkSurvey refuses an import that could be read, but should not start.
func (c *console) checkSurvey(choices intake.Choices, survey *intake.Survey) error {
	if err := c.checkChoices(choices, survey.Columns, survey.Sheets); err != nil {
		return err
	}
	for _, reason := range survey.Unsettled {
		c.sayError(reason)
	}
	if len(survey.Unsettled) > 0 {
		return msg.New("input.unsettled", msg.Args{Text: intake.Key(survey.Unsettled[0].Args.Text)})
	}
	return checkAnyRead(survey.Total(), survey.Deleted+len(survey.Remarks.Kinds))
}

func (cmd importCommand) sayOutcome(c *console, outcome intake.Outcome) {
	source := exporter.Sourced{File: outcome.File, Ordinal: outcome.Ordinal}
	label := c.label(source)
	if title, _ := outcome.Record.First(dc.Title); cmd.DryRun {
		c.result(labelCell(source), dc.Excerpt(title.Text, 200))
	}
	if cmd.DryRun {
		for _, path := range outcome.Attached {
			c.say("import.attaches", msg.Args{Name: label, Text: path})
		}
	}
	if outcome.Verdict != intake.Edit {
		return
	}
	changes := outcome.OtherChanges(c.locale())
	was, now := outcome.Profile.ByField(outcome.Before), outcome.Profile.ByField(outcome.Record)
	for _, change := range outcome.Profile.Compare(outcome.Before, outcome.Record) {
		field := cmp.Or(change.Field.Label.In(c.locale().Lang()), c.locale().Text("field.unlisted.row"))
		changes = append(changes, intake.Change{Field: field, From: joinTexts(was[change.Field]), To: joinTexts(now[change.Field])})
	}
	for _, change := range changes {
		c.say("import.change", msg.Args{Name: label, Number: outcome.Before.Number, Field: change.Field, From: change.From, To: change.To})
	}
}

func joinTexts(values []dc.Value) string {
	texts := make([]string, len(values))
	for i, v := range values {
		texts[i] = cmp.Or(v.Text, v.URI)
	}
	return strings.Join(texts, " | ")
}
