package asset

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"claru/internal/wholefile"
)

// UsualMaxBytes is the size of the largest attached file, unless the server is given another.
const UsualMaxBytes = 8_000_000_000

// Why [Folder.Put] may refuse a file.
var (
	ErrTooLarge = errors.New("the file is too large")
	ErrEmpty    = errors.New("the file is empty")
)

// Put streams a file of at most limit bytes into the folder, and returns its checksum once it is safely on disk.
// It takes the place of an earlier copy that was altered.
func (f *Folder) Put(ctx context.Context, r io.Reader, limit int64) (string, error) {
	return f.put(ctx, io.LimitReader(r, limit+1), func(_ string, size int64) error {
		switch {
		case size > limit:
			return ErrTooLarge
		case size == 0:
			return ErrEmpty
		}
		return nil
	})
}

// PutAs stores a file whose checksum is known, or gives [ErrAltered].
func (f *Folder) PutAs(ctx context.Context, checksum string, r io.Reader) error {
	_, err := f.put(ctx, r, func(found string, _ int64) error {
		if found != checksum {
			return ErrAltered
		}
		return nil
	})
	return err
}

// CopyFrom stores another folder's file, if it matches its checksum.
func (f *Folder) CopyFrom(ctx context.Context, source *Folder, checksum string) error {
	file, err := source.Open(checksum)
	if err != nil {
		return err
	}
	defer file.Close()
	err = f.PutAs(ctx, checksum, file)
	if failure, ok := errors.AsType[*fs.PathError](err); ok && failure.Path == file.Name() {
		return errors.Join(ErrAltered, err) // as [Folder.Check] says of a file that cannot be read
	}
	return err
}

// TakeAll moves in the files of another folder on the same disk.
func (f *Folder) TakeAll(source *Folder) error {
	return source.eachFile(func(checksum string) error { return f.moveIn(context.Background(), source.path(checksum), checksum) })
}

func (f *Folder) put(ctx context.Context, r io.Reader, accept func(checksum string, size int64) error) (string, error) {
	if err := makeFolders(f.dir); err != nil {
		return "", err
	}
	partial, err := os.CreateTemp(f.dir, wholefile.PartialPrefix)
	if err != nil {
		return "", err
	}
	defer os.Remove(partial.Name())
	defer partial.Close()
	checksum, size, err := copyWithChecksum(ctx, partial, r)
	if err != nil {
		return "", err
	}
	if err := accept(checksum, size); err != nil {
		return "", err
	}
	if err := errors.Join(partial.Sync(), partial.Close()); err != nil {
		return "", err
	}
	return checksum, f.moveIn(ctx, partial.Name(), checksum)
}

// moveIn renames a finished file to its checksum, and syncs the folders so that the name outlasts a power cut.
// A sound copy that is there already stays, since Windows cannot replace a file that is being served.
func (f *Folder) moveIn(ctx context.Context, finished, checksum string) error {
	sound := f.Check(ctx, checksum) == nil // this reads the whole file, so it is done outside the lock
	f.mu.Lock()
	defer f.mu.Unlock()
	path := f.path(checksum)
	if sound && f.Holds(checksum) {
		return errors.Join(removeIfThere(path+unusedSuffix), f.noteSound(checksum), os.Remove(finished))
	}
	if err := makeFolders(f.dir, filepath.Dir(path)); err != nil {
		return err
	}
	// A preview may have been made from an altered copy.
	if err := errors.Join(removeIfThere(path+unusedSuffix), removeDerived(path)); err != nil {
		return err
	}
	if err := os.Rename(finished, path); err != nil {
		return err
	}
	for _, dir := range []string{filepath.Dir(path), f.dir, filepath.Dir(f.dir)} {
		wholefile.SyncFolder(dir)
	}
	return f.noteSound(checksum)
}

// makeFolders makes no parent of those named, so that nothing is written where a disk was before it was unplugged.
func makeFolders(dirs ...string) error {
	for _, dir := range dirs {
		if err := os.Mkdir(dir, 0o700); err != nil && !errors.Is(err, fs.ErrExist) {
			return err
		}
	}
	return nil
}

func removeIfThere(path string) error {
	if err := os.Remove(path); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}
