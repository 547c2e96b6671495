package main

import (
	"io"

	"claru/internal/msg"
	"claru/store"
)

type backupCommand struct {
	File      string `arg:"" help:"The zip file to write, or - for standard output."`
	Overwrite bool   `aliases:"force" help:"Replace the file if it exists."`
}

func (cmd backupCommand) Run(c *console) error {
	opened, err := c.openExistingCatalog()
	if err != nil {
		return err
	}
	defer opened.Close()
	to := destination{console: c, overwrite: cmd.Overwrite, private: true, sources: c.dataFiles()}
	var faults []store.Fault
	err = to.write(cmd.File, func(w io.Writer) (err error) {
		faults, err = opened.Store.Backup(c.ctx, w)
		return err
	})
	if err != nil {
		return err
	}
	if cmd.File != standardStream {
		c.say("backup.done", msg.Args{Name: cmd.File})
	}
	return c.reportFiles(faults, "backup.lacks-files")
}

// reportFiles names the attached files that a backup or a restore had to go on without.
func (c *console) reportFiles(faults []store.Fault, summary string) error {
	if len(faults) == 0 {
		return nil
	}
	for _, fault := range faults {
		c.say(fault.Message.ID, fault.Message.Args)
	}
	c.say(summary, msg.Args{Count: len(faults)})
	return errProblems
}
