package main

import (
	"errors"
	"io"
	"io/fs"
	"os"

	"claru/internal/backup"
	"claru/internal/msg"
	"claru/store"
)

type restoreCommand struct {
	File  string `arg:"" help:"The backup, or - for standard input."`
	Force bool   `help:"Replace the catalogue in the data folder, keeping a backup of it."`
}

func (cmd restoreCommand) Run(c *console) error {
	dir, err := c.dataDir()
	if err != nil {
		return err
	}
	path := cmd.File
	if path == standardStream {
		// A zip is read from its end, so a stream will not do.
		copied, err := os.CreateTemp("", "claru-backup-")
		if err != nil {
			return err
		}
		path = copied.Name()
		defer os.Remove(path)
		_, err = io.Copy(copied, c.in)
		if err := errors.Join(err, copied.Close()); err != nil {
			return err
		}
	}

	restored, err := backup.Restore(c.ctx, path, dir, cmd.Force)
	if restored.Kept != "" {
		c.say("restore.kept", msg.Args{Name: restored.Kept})
	}
	switch failure, _ := errors.AsType[*fs.PathError](err); {
	case errors.Is(err, store.ErrExists):
		return msg.New("restore.exists", msg.Args{Name: dir})
	case errors.Is(err, store.ErrInUse):
		return msg.New("restore.in-use", msg.Args{Name: dir})
	case failure != nil && failure.Path == path:
		return msg.New("input.cannot-open", msg.Args{Name: path, Detail: causeOf(err)})
	case err != nil:
		return err
	}
	c.say("restore.done", msg.Args{Name: dir, When: restored.Made.Format("2006-01-02 15:04")})
	return c.reportFiles(restored.Faults, "restore.lacks-files")
}
