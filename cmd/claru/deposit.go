package main

import (
	"errors"
	"io"
	"os"
	"strconv"

	"claru/internal/deposit"
	"claru/internal/msg"
	"claru/store"
)

type depositCommands struct {
	Make   depositMakeCommand   `cmd:"" help:"Write a collection's new and changed records to a zip, and count them as sent."`
	Status depositStatusCommand `cmd:"" help:"Print each record's number, a tab, and new, sent, changed, held or withdrawn."`
}

type depositFlags struct {
	Collection string `required:"" placeholder:"NAME" help:"The collection, with all that is below it."`
}

func (f depositFlags) withSurvey(c *console, work func(*deposit.Deposits, *deposit.Survey) error) error {
	opened, err := c.openExistingCatalog()
	if err != nil {
		return err
	}
	defer opened.Close()
	collection, err := opened.Collections.Named(c.ctx, f.Collection)
	if errors.Is(err, store.ErrNotFound) {
		return msg.New("deposit.no-collection", msg.Args{Name: f.Collection})
	}
	if err != nil {
		return err
	}
	survey, err := opened.Deposits.Survey(c.ctx, collection.ID)
	if err != nil {
		return err
	}
	return work(opened.Deposits, survey)
}

type depositStatusCommand struct {
	Flags depositFlags `embed:""`
}

func (cmd depositStatusCommand) Run(c *console) error {
	return cmd.Flags.withSurvey(c, func(_ *deposit.Deposits, survey *deposit.Survey) error {
		for _, standing := range survey.Standings {
			c.result(strconv.FormatInt(standing.Record, 10), string(standing.State))
		}
		return nil
	})
}

type depositMakeCommand struct {
	Flags     depositFlags `embed:""`
	Out       string       `required:"" placeholder:"FILE" help:"The zip to write."`
	Overwrite bool         `help:"Replace the file if it exists."`
}

func (cmd depositMakeCommand) Run(c *console) error {
	return cmd.Flags.withSurvey(c, func(deposits *deposit.Deposits, survey *deposit.Survey) error {
		if held := survey.Counts[deposit.Held]; held > 0 {
			c.say("deposit.command.held", msg.Args{Count: held})
		}
		draft, err := deposits.Draft(c.ctx, survey, c.locale())
		if err != nil {
			return err
		}
		to := destination{console: c, overwrite: cmd.Overwrite, sources: c.dataFiles()}
		if err := to.write(cmd.Out, func(w io.Writer) error { return deposits.WriteDraft(c.ctx, w, draft) }); err != nil {
			return err
		}
		id, err := deposits.Record(c.ctx, draft)
		if err != nil {
			return errors.Join(err, cmd.removeUnrecorded())
		}
		c.say("deposit.command.made", msg.Args{Number: id, Count: draft.Added, Total: draft.Corrected, Name: cmd.Out})
		for _, collection := range survey.Undescribed() {
			c.say("deposit.step.undescribed", msg.Args{Name: collection.Name})
		}
		if draft.Minting > 0 {
			c.say("deposit.command.minting", msg.Args{Count: draft.Minting})
		}
		return nil
	})
}

// removeUnrecorded takes away a zip that, if it were sent, would be sent again by the next deposit.
func (cmd depositMakeCommand) removeUnrecorded() error {
	path := followLinks(cmd.Out)
	if info, err := os.Stat(path); cmd.Out != standardStream && err == nil && info.Mode().IsRegular() {
		return os.Remove(path)
	}
	return nil
}
