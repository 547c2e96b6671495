package main

import (
	"errors"
	"os/signal"
	"strconv"
	"syscall"

	"claru/internal/catalog"
	"claru/internal/msg"
)

type importCommand struct {
	Input  inputFlags `embed:""`
	DryRun bool       `help:"Read the files and say what would be imported, but change nothing."`
}

func (cmd importCommand) Run(c *console) error {
	records, err := catalog.NewSpool()
	if err != nil {
		return err
	}
	defer records.Close()
	// The catalogue is opened only afterwards, so that a faulty file does not even create one.
	engine := catalog.DefaultEngine()
	if _, err := cmd.Input.readWhole(c, engine, records); err != nil {
		return err
	}
	if cmd.DryRun {
		return rehearseImport(c, engine, records)
	}
	opened, err := c.openCatalog()
	if err != nil {
		return err
	}
	defer opened.Close()

	// Piping the numbers into head must not end the import halfway, unannounced.
	signal.Ignore(syscall.SIGPIPE)
	var last catalog.Sourced
	var imported, unready int
	err = opened.Import(c.ctx, c.locale(), records, "", func(record catalog.Imported) {
		last = record.Sourced
		imported++
		if !record.Ready {
			unready++
		}
		c.result(strconv.FormatInt(record.Record.Number, 10), c.label(last))
	})
	switch {
	case err == nil:
		c.say("import.done", msg.Args{Count: imported})
		tellUnready(c, unready)
	case imported == 0:
		c.say("import.nothing", msg.Args{})
	default:
		c.say("import.stopped", msg.Args{Count: imported, Total: records.Len(), Name: c.label(last)})
	}
	return err
}

func rehearseImport(c *console, engine *catalog.Engine, records *catalog.Spool) error {
	unready := 0
	for record, err := range records.All() {
		if err := errors.Join(err, c.ctx.Err()); err != nil {
			return err
		}
		summary := engine.Summarise(record.Record)
		if summary.Needed > 0 {
			unready++
		}
		c.result(c.label(record), summary.Title)
	}
	c.say("import.dry-run", msg.Args{Count: records.Len()})
	tellUnready(c, unready)
	return nil
}

func tellUnready(c *console, records int) {
	if records > 0 {
		c.say("import.unready", msg.Args{Count: records})
	}
}
