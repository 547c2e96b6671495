package main

import (
	"cmp"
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
	path, name := cmd.File, cmd.File
	if cmd.File == standardStream {
		// A zip is read from its end, so a stream will not do.
		copied, err := os.CreateTemp("", "claru-backup-")
		if err != nil {
			return err
		}
		path, name = copied.Name(), c.translate("input.standard", msg.Args{})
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
	if err != nil {
		return explainRestoreError(err, path, name, dir)
	}
	c.say("restore.done", msg.Args{Name: dir, When: restored.Made.Format(momentLayout)})
	return c.reportFiles(restored.Faults, "restore.lacks-files")
}

// explainRestoreError turns an error into a message. It calls the backup by name, since path may be a temporary copy.
func explainRestoreError(err error, path, name, dir string) error {
	refusal, _ := errors.AsType[msg.Message](err)
	switch failure, _ := errors.AsType[*fs.PathError](err); {
	case errors.Is(err, store.ErrExists): // as does a folder that cannot be looked into
		return cmp.Or[error](checkWritable(dir), msg.New("restore.exists", msg.Args{Name: dir}))
	case errors.Is(err, store.ErrInUse):
		return msg.New("restore.in-use", msg.Args{Name: dir})
	case failure != nil && failure.Path == path:
		return msg.New("input.cannot-open", msg.Args{Name: name, Detail: causeOf(err)})
	case refusal.ID != "" && refusal.Args.Name == path:
		refusal.Args.Name = name
		return refusal
	}
	return cmp.Or(unwritable(dir, err), err)
}
