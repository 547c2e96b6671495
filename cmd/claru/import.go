package main

import (
	"context"
	"os/signal"
	"strconv"
	"syscall"

	"claru/internal/collection"
	"claru/internal/engine"
	"claru/internal/exporter"
	"claru/internal/importer"
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/store"
)

type importCommand struct {
	Input      inputFlags `embed:""`
	Collection string     `placeholder:"NAME" help:"Put the new records in this collection, which is created if need be."`
	Defaults   bool       `help:"Fill each new record's empty fields from its collection's defaults."`
	Number     bool       `help:"Give each new record that has no identifier its collection's next one."`
	Publish    bool       `help:"Publish the records that are ready."`
	Duplicates bool       `help:"Add even the records that the catalogue already has."`
	DryRun     bool       `help:"Read the files and say what would be imported, but change nothing."`
}

// surveyor previews an import into a catalogue, or into one not yet created.
type surveyor func(context.Context, []intake.Input, intake.Choices, importer.Watcher) (*intake.Survey, error)

func (cmd importCommand) Run(c *console) error {
	allowGarbage(c.ctx, 24<<20) // an import keeps little and discards much
	dir, err := c.dataDir()
	if err != nil {
		return err
	}
	if cmd.Input.EachFile {
		return cmd.importEachFile(c, dir)
	}
	// A catalogue is created only after the survey, so that a faulty file leaves none behind.
	from := setting{engine: engine.Default()}
	var target surveyor = func(ctx context.Context, inputs []intake.Input, choices intake.Choices, watch importer.Watcher) (*intake.Survey, error) {
		return importer.SurveyEmpty(ctx, from.engine, inputs, choices, watch)
	}
	if store.Exists(dir) {
		opened, err := c.openCatalog()
		if err != nil {
			return err
		}
		defer opened.Close()
		from, target = setting{opened.Setup.Engine(), opened}, opened.Importer.Survey
	}
	choices, err := cmd.choices(from.engine)
	if err != nil {
		return err
	}
	inputs, release, err := c.inputsOf(cmd.Input.Files)
	defer release()
	if err != nil {
		return err
	}
	choices.Matches, err = from.withRemembered(c, inputs, choices)
	if err != nil {
		return err
	}
	survey, err := cmd.survey(c, target, inputs, choices)
	switch {
	case err != nil:
		return err
	case cmd.DryRun:
		c.say("import.dry-run", msg.Args{Count: survey.Counts[intake.Add]})
		sayUnready(c, survey.Unready())
	case survey.Saves() == 0:
		c.say("import.done", msg.Args{})
	default:
		err = runImport(c, importer.Import{Inputs: inputs, Choices: choices, Total: survey.Total(), Remarks: survey.Remarks.Kinds})
	}
	if err == nil && survey.Counts[intake.Refuse] > 0 {
		return errProblems
	}
	return err
}

func (cmd importCommand) choices(e *engine.Engine) (intake.Choices, error) {
	choices, err := cmd.Input.choices(e)
	choices.Publish, choices.Again = cmd.Publish, cmd.Duplicates
	choices.Defaults, choices.Number = cmd.Defaults, cmd.Number
	if err == nil && cmd.Collection != "" {
		choices.Collection, err = collection.ReadName(cmd.Collection)
	}
	return choices, err
}

func runImport(c *console, request importer.Import) error {
	opened, err := c.openCatalog()
	if err != nil {
		return err
	}
	defer opened.Close()

	// Piping the numbers into head must not end the import halfway, unannounced.
	signal.Ignore(syscall.SIGPIPE)
	progress := newProgress(c)
	var last exporter.Sourced
	added, edited, unready := 0, 0, 0
	request.Unready = func() { unready++ }
	request.Saved = func(record exporter.Sourced, isNew bool) {
		last = record
		if isNew {
			added++
		} else {
			edited++
		}
		progress.clear()
		c.result(strconv.FormatInt(record.Record.Number, 10), labelCell(record))
		progress.show("import.progress.saving", msg.Args{Count: added + edited, Total: request.Total})
	}
	job, err := opened.Importer.Run(c.ctx, request)
	progress.clear()
	switch {
	case err != nil && job.Done == 0:
		c.say("import.nothing", msg.Args{})
		return err
	case err != nil:
		c.say("import.stopped", msg.Args{Count: job.Done, Total: request.Total, Name: c.label(last)})
	default:
		c.say("import.done", msg.Args{Count: added})
	}
	if edited > 0 {
		c.say("import.done.edits", msg.Args{Count: edited})
	}
	c.say("import.undo", msg.Args{Number: job.ID})
	if err == nil {
		sayUnready(c, unready)
	}
	return err
}

func sayUnready(c *console, count int) {
	if count > 0 {
		c.say("import.unready", msg.Args{Count: count})
	}
}
