package backup

import (
	"context"
	"errors"
	"io"
	"slices"

	"claru/internal/asset"
	"claru/internal/backup/archive"
	"claru/store"
)

// LostFile is an attached file that was found missing or altered.
type LostFile struct {
	Checksum string
	Name     string
	Missing  bool
	Records  []int64 // with zero for the draft of a new record
}

// Lost returns the files that are known to be lost, whether this check, a backup or a command found them.
func (f *FileCheck) Lost(ctx context.Context) ([]LostFile, error) {
	checksums, err := f.audit().Lost()
	if err != nil || len(checksums) == 0 {
		return nil, errors.Join(err, f.recount())
	}
	uses, err := f.db.UsesOfFiles(ctx, checksums)
	if err != nil {
		return nil, err
	}
	users := map[string][]store.FileUse{}
	for _, use := range uses {
		users[use.Checksum] = append(users[use.Checksum], use)
	}
	var lost []LostFile
	for _, checksum := range checksums {
		file := LostFile{Checksum: checksum, Missing: !f.db.Attached.Holds(checksum)}
		for _, use := range users[checksum] {
			file.Name, file.Records = use.Name, append(file.Records, use.Record)
		}
		if len(file.Records) == 0 {
			err = errors.Join(err, f.audit().Forget(checksum))
		} else {
			lost = append(lost, file)
		}
	}
	return lost, errors.Join(err, f.recount())
}

// PutBack mends one lost file from the backups, or all of them if only is empty.
// It counts those that it mended, and those of which it found no good copy.
func (f *FileCheck) PutBack(ctx context.Context, only string) (mended, left int, err error) {
	lost, err := f.audit().Lost()
	if err != nil {
		return 0, 0, err
	}
	sources := []*asset.Folder{archive.SharedFiles(f.db.BackupDir())}
	sources = append(sources, f.second.fileFolders()...)
	for _, checksum := range lost {
		if only != "" && checksum != only {
			continue
		}
		switch err := f.putBack(inBackground(ctx), checksum, sources); {
		case err == nil:
			mended++
		case asset.IsLost(err):
			left++
		default:
			return mended, left, errors.Join(err, f.recount())
		}
	}
	return mended, left, f.recount()
}

// putBack goes by each copy's bytes, since a backup may share the damage, as it does through a hard link.
func (f *FileCheck) putBack(ctx context.Context, checksum string, sources []*asset.Folder) error {
	err := f.audit().Check(ctx, checksum)
	for _, source := range sources {
		if asset.IsLost(err) {
			err = f.db.Attached.CopyFrom(ctx, source, checksum)
		}
	}
	if err != nil {
		return err
	}
	return f.mendBackupCopy(ctx, checksum)
}

// Replace mends a lost file with its original. It gives [asset.ErrAltered] for any other bytes,
// and [store.ErrNotFound] if the file is not a lost one.
func (f *FileCheck) Replace(ctx context.Context, checksum string, original io.Reader) error {
	lost, err := f.audit().Lost()
	if err != nil {
		return err
	}
	if !slices.Contains(lost, checksum) {
		return store.ErrNotFound
	}
	if err := f.db.Attached.PutAs(ctx, checksum, original); err != nil {
		return err
	}
	return errors.Join(f.mendBackupCopy(ctx, checksum), f.recount())
}

// fileFolders returns where this catalogue's files may be on the offered disks, including one that was chosen before.
func (s *Second) fileFolders() (folders []*asset.Folder) {
	state := s.state.get()
	for _, offered := range s.offered() {
		state.Folder = offered
		if state.Name != "" && isFolder(state.dir()) {
			folders = append(folders, archive.SharedFiles(state.dir()))
		}
	}
	return folders
}
