package main

import (
	"io"

	"claru/internal/msg"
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
	if err := to.write(cmd.File, func(w io.Writer) error { return opened.Store.Backup(c.ctx, w) }); err != nil {
		return err
	}
	if cmd.File != standardStream {
		c.say("backup.done", msg.Args{Name: cmd.File})
	}
	return nil
}
