package backup

import (
	"context"
	"io"

	"claru/internal/backup/archive"
	"claru/store"
)

// Dir returns the folder that holds the daily backups.
func (d *Daily) Dir() string { return d.Store.BackupDir() }

// FreshName returns a name for a backup that is made now.
func (d *Daily) FreshName() string { return d.Store.Now().Format("2006-01-02-150405.zip") }

// WriteFresh writes a backup of the catalogue as it is now, and returns the faults of any attached files.
func (d *Daily) WriteFresh(ctx context.Context, w io.Writer) ([]store.Fault, error) {
	return d.Store.Backup(ctx, w)
}

// WriteWithFiles writes a daily backup together with the attached files, which the daily ones share.
func (d *Daily) WriteWithFiles(ctx context.Context, w io.Writer, daily *archive.Archive) error {
	return d.Store.CompleteBackup(ctx, w, daily)
}
