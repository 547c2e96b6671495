package main

import (
	"errors"
	"os/signal"
	"strconv"
	"syscall"

	"claru/internal/box"
	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/exporter"
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/store"
)

func (f inputFlags) boxChoices() box.Choices {
	choices := box.Choices{Profile: f.Profile}
	for _, offer := range f.Use {
		choices.Answer(box.Offer(offer), true)
	}
	return choices
}

// readEachFile is [inputFlags.read] for files that are not lists of records, but the things described.
func (f inputFlags) readEachFile(c *console, e *engine.Engine, inputs []intake.Input, visit func(exporter.Sourced) error) (reading, error) {
	preview, err := box.TryAlone(c.ctx, e, inputs, f.boxChoices())
	if err != nil {
		return reading{}, err
	}
	r := reading{opened: intake.OnDisk(inputs), unreadable: c.sayFindings(preview, f.boxChoices())}
	for _, item := range preview.Items {
		if item.Skip.ID != "" {
			r.unreadable++
		} else if err := visit(sourced(item.Source, item.Record)); err != nil {
			return r, err
		}
	}
	return r, nil
}

func sourced(file string, record dc.Record) exporter.Sourced {
	return exporter.Sourced{Record: record, File: file, Ordinal: 1}
}

// sayFindings tells what is left out, and what more could be taken. It counts the files that could not be read.
func (c *console) sayFindings(preview box.Preview, choices box.Choices) int {
	for _, refusal := range preview.Refusals {
		c.sayError(refusal)
	}
	for _, item := range preview.Items {
		for _, note := range item.Notes {
			c.note(sourced(item.Source, item.Record), note)
		}
		if item.Skip.ID != "" {
			c.note(sourced(item.Source, item.Record), item.Skip)
		}
	}
	for _, offer := range box.Offers() {
		if count := preview.Offers[offer]; count > 0 && !choices.Accepts(offer) {
			flag := "--use " + string(offer)
			if offer == box.Repeats {
				flag = "--duplicates"
			}
			c.say("box.flag.offer", msg.Args{Text: c.translate("box.offer."+string(offer), msg.Args{Count: count}), Name: flag})
		}
	}
	return len(preview.Refusals)
}

func (cmd importCommand) importEachFile(c *console, dir string) error {
	if cmd.Publish {
		return msg.New("box.flag.excludes", msg.Args{})
	}
	inputs, release, err := c.inputsOf(cmd.Input.Files)
	defer release()
	if err != nil {
		return err
	}
	if cmd.DryRun && !store.Exists(dir) {
		return cmd.tryWithoutCatalogue(c, inputs)
	}
	opened, err := c.openCatalog()
	if err != nil {
		return err
	}
	defer opened.Close()
	choices, err := cmd.boxChoices(c, opened)
	if err != nil {
		return err
	}
	read := opened.Boxes.Store
	if cmd.DryRun {
		read = opened.Boxes.Try
	}
	preview, err := read(c.ctx, inputs, choices)
	if err != nil {
		return err
	}
	unreadable := c.sayFindings(preview, choices)
	if cmd.DryRun {
		sayTried(c, preview)
	} else if err := addFiles(c, opened.Boxes, preview); err != nil {
		return err
	}
	if unready := preview.Adding - preview.Ready; unready > 0 {
		c.say("import.unready", msg.Args{Count: unready})
	}
	return problemsIf(unreadable > 0)
}

func (cmd importCommand) tryWithoutCatalogue(c *console, inputs []intake.Input) error {
	e, choices := engine.Default(), cmd.Input.boxChoices()
	if _, err := cmd.choices(e); err != nil {
		return err
	}
	preview, err := box.TryAlone(c.ctx, e, inputs, choices)
	if err != nil {
		return err
	}
	unreadable := c.sayFindings(preview, choices)
	sayTried(c, preview)
	return problemsIf(unreadable > 0)
}

func problemsIf(found bool) error {
	if found {
		return errProblems
	}
	return nil
}

func (cmd importCommand) boxChoices(c *console, opened *catalog.Catalog) (box.Choices, error) {
	choices := cmd.Input.boxChoices()
	choices.Answer(box.Repeats, cmd.Duplicates)
	checked, err := cmd.choices(opened.Setup.Engine())
	if err != nil || checked.Collection == "" {
		return choices, err
	}
	collection, err := opened.Collections.Named(c.ctx, checked.Collection)
	if errors.Is(err, store.ErrNotFound) {
		choices.NewCollection, err = checked.Collection, nil
	}
	choices.CollectionID = collection.ID
	return choices, err
}

func sayTried(c *console, preview box.Preview) {
	for _, item := range preview.Items {
		if title, _ := item.Record.First(dc.Title); item.Skip.ID == "" {
			c.result(labelCell(sourced(item.Source, item.Record)), dc.Excerpt(title.Text, 200))
		}
	}
	c.say("import.dry-run", msg.Args{Count: preview.Adding})
}

func addFiles(c *console, boxes *box.Boxes, preview box.Preview) error {
	if preview.Adding == 0 {
		c.say("import.done", msg.Args{})
		return nil
	}
	// Piping the numbers into head must not end the job halfway, unannounced.
	signal.Ignore(syscall.SIGPIPE)
	job, err := boxes.Run(c.ctx, preview, func(source string, record dc.Record) {
		c.result(strconv.FormatInt(record.Number, 10), labelCell(sourced(source, record)))
	})
	c.say("import.done", msg.Args{Count: job.Done})
	if job.Done > 0 {
		c.say("import.undo", msg.Args{Number: job.ID})
	}
	return err
}
