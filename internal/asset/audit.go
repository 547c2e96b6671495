package asset

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"claru/internal/dc"
)

// lostFolder holds an empty note for each file that was found missing or altered.
// The notes are files so that every process sees them, and no backup carries them to another disk.
const lostFolder = "lost"

func (f *Folder) lostNote(checksum string) string { return filepath.Join(f.dir, lostFolder, checksum) }

// Audit checks a folder's files, and remembers those that are lost until they are mended.
type Audit struct{ Folder *Folder }

// Check is [Folder.Check], and notes what it finds.
func (a Audit) Check(ctx context.Context, checksum string) error {
	finding := a.Folder.Check(ctx, checksum)
	if !dc.IsChecksum(checksum) {
		return finding
	}
	note := a.Folder.lostNote(checksum)
	if IsLost(finding) {
		return errors.Join(finding, makeFolders(a.Folder.dir, filepath.Dir(note)), os.WriteFile(note, nil, 0o600))
	}
	if finding != nil {
		return finding
	}
	return a.Folder.noteSound(checksum)
}

// noteSound ends a file's time as a lost one. A preview may have been made from the altered copy, so those go too.
func (f *Folder) noteSound(checksum string) error {
	if _, err := os.Stat(f.lostNote(checksum)); err == nil {
		return errors.Join(removeDerived(f.path(checksum)), removeIfThere(f.lostNote(checksum)))
	}
	return nil
}

// Lost returns, in order, the checksums of the files that were found missing or altered.
func (a Audit) Lost() ([]string, error) {
	notes, err := os.ReadDir(filepath.Join(a.Folder.dir, lostFolder))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	var lost []string
	for _, note := range notes {
		if dc.IsChecksum(note.Name()) {
			lost = append(lost, note.Name())
		}
	}
	return lost, err
}

// Forget drops the note of one of the [Audit.Lost] files.
func (a Audit) Forget(checksum string) error { return removeIfThere(a.Folder.lostNote(checksum)) }
