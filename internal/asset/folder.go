// Package asset keeps the bytes of attached files by checksum, reads facts from them and makes previews and tiles.
package asset

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"

	lru "github.com/hashicorp/golang-lru/v2"

	"claru/internal/dc"
)

// The errors for a stored file that cannot be used.
var (
	ErrMissing = errors.New("the file is missing")
	ErrAltered = errors.New("the file does not match its checksum")
)

// IsLost reports whether an error says that a file is missing or altered.
func IsLost(err error) bool { return errors.Is(err, ErrMissing) || errors.Is(err, ErrAltered) }

// unusedSuffix names a stored file's marker, whose date is when a sweep first found that nothing refers to the file.
const unusedSuffix = ".unnamed"

// Folder holds each file once, for its owner alone to read. It is created when first written to.
type Folder struct {
	dir string
	mu  sync.Mutex // keeps a sweep from removing a file while it is being stored again

	outlooks *lru.Cache[storedCopy, Outlook]
	headers  *lru.Cache[storedCopy, []pageHeader]
	damaged  *lru.Cache[storedPage, struct{}]
}

// NewFolder returns the folder at a path.
func NewFolder(dir string) *Folder {
	outlooks, _ := lru.New[storedCopy, Outlook](rememberedOutlooks) // the sizes are valid
	headers, _ := lru.New[storedCopy, []pageHeader](rememberedOutlooks)
	damaged, _ := lru.New[storedPage, struct{}](rememberedOutlooks)
	return &Folder{dir: dir, outlooks: outlooks, headers: headers, damaged: damaged}
}

func (f *Folder) path(checksum string) string { return filepath.Join(f.dir, checksum[:2], checksum) }

// Open opens a file for reading.
func (f *Folder) Open(checksum string) (*os.File, error) {
	if !dc.IsChecksum(checksum) {
		return nil, ErrMissing
	}
	file, err := os.Open(f.path(checksum))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, ErrMissing
	}
	return file, err
}

// Holds reports whether a file is there, without reading it.
func (f *Folder) Holds(checksum string) bool {
	if !dc.IsChecksum(checksum) {
		return false
	}
	_, err := os.Stat(f.path(checksum))
	return err == nil
}

// Check reads a file whole, and gives [ErrMissing] or [ErrAltered] if it is not as it was stored.
func (f *Folder) Check(ctx context.Context, checksum string) error {
	err := f.CopyTo(ctx, io.Discard, checksum)
	if _, unreadable := errors.AsType[*fs.PathError](err); unreadable {
		return errors.Join(ErrAltered, err)
	}
	return err
}

// CopyTo writes a file's bytes, and then gives [ErrAltered] if they were not the right ones.
func (f *Folder) CopyTo(ctx context.Context, w io.Writer, checksum string) error {
	file, err := f.Open(checksum)
	if err != nil {
		return err
	}
	defer file.Close()
	found, _, err := copyWithChecksum(ctx, w, file)
	if err == nil && found != checksum {
		return ErrAltered
	}
	return err
}

func copyWithChecksum(ctx context.Context, w io.Writer, r io.Reader) (checksum string, size int64, err error) {
	const stepBytes = 1 << 20 // copied between checks of the context
	hash := sha256.New()
	for err == nil {
		pauseIfAsked(ctx)
		if ctx.Err() != nil {
			return "", size, ctx.Err()
		}
		var n int64
		n, err = io.CopyN(io.MultiWriter(w, hash), r, stepBytes)
		size += n
	}
	if err != io.EOF { //nolint:errorlint // a wrapped EOF is an upload that was cut short
		return "", size, err
	}
	return hex.EncodeToString(hash.Sum(nil)), size, nil
}
