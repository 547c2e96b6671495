package main

import (
	"errors"
	"slices"

	"claru/internal/catalog"
	"claru/internal/msg"
	"claru/store"
)

type exportCommand struct {
	Numbers []int64     `arg:"" optional:"" name:"id" help:"Record numbers. The default is every record outside the bin."`
	Output  outputFlags `embed:""`
}

func (cmd exportCommand) Run(c *console) error {
	out, err := cmd.Output.prepare(c)
	if err != nil {
		return err
	}
	opened, err := c.openExistingCatalog()
	if err != nil {
		return err
	}
	defer opened.Close()
	records, err := catalog.NewSpool()
	if err != nil {
		return err
	}
	defer records.Close()

	if len(cmd.Numbers) == 0 {
		err = spoolAll(c, opened.Store, records)
	} else {
		err = spoolNumbered(c, opened.Store, cmd.Numbers, records)
	}
	if err != nil {
		return err
	}
	return out.write(opened.Engine(), records, c.dataFiles())
}

func spoolAll(c *console, db *store.Store, records *catalog.Spool) error {
	for saved, err := range db.Records(c.ctx) {
		if err != nil {
			return err
		}
		if err := records.Add(catalog.Sourced{Record: saved.Record}); err != nil {
			return err
		}
	}
	return nil
}

func spoolNumbered(c *console, db *store.Store, numbers []int64, records *catalog.Spool) error {
	complete := true
	for i, number := range numbers {
		if slices.Contains(numbers[:i], number) {
			continue
		}
		saved, err := db.Record(c.ctx, number)
		switch {
		case errors.Is(err, store.ErrNotFound):
			complete = false
			c.complain(msg.New("export.unknown", msg.Args{Number: number}))
		case err != nil:
			return err
		case saved.Binned:
			complete = false
			c.complain(msg.New("export.binned", msg.Args{Number: number}))
		default:
			if err := records.Add(catalog.Sourced{Record: saved.Record}); err != nil {
				return err
			}
		}
	}
	if !complete {
		return msg.New("export.nothing-written", msg.Args{})
	}
	return nil
}
