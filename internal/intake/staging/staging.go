// Package staging keeps an upload in the data folder between its preview and its import.
package staging

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"time"
)

// Lifetime is how long an upload waits after it was last worked on.
const Lifetime = 7 * 24 * time.Hour

// ErrGone means that this person has no such upload, or no longer.
var ErrGone = errors.New("the upload is gone")

// Area is the folder that holds the uploads, which only its owner can read. It is created when first needed.
type Area string

var tokenShape = regexp.MustCompile(`^[A-Z2-7]{26}$`)

func (a Area) upload(owner int64, token string) *Upload {
	return &Upload{Token: token, dir: filepath.Join(string(a), strconv.FormatInt(owner, 10), token)}
}

// Begin returns an empty upload, which can be found once it has been saved.
func (a Area) Begin(owner int64, now time.Time) (*Upload, error) {
	u := a.upload(owner, rand.Text())
	u.Sent = now
	return u, os.MkdirAll(filepath.Join(u.dir, filesName), 0o700)
}

// Find returns one of a person's own uploads.
func (a Area) Find(owner int64, token string) (*Upload, error) {
	if !tokenShape.MatchString(token) {
		return nil, ErrGone
	}
	u := a.upload(owner, token)
	if err := u.load(); err != nil {
		return nil, err
	}
	return u, nil
}

// Folder returns where a person's upload lies, for one that keeps other things there than an [Upload] does.
// [Area.Sweep] removes it like any other.
func (a Area) Folder(owner int64, token string) (string, error) {
	if !tokenShape.MatchString(token) {
		return "", ErrGone
	}
	return a.upload(owner, token).dir, nil
}

// Tokens names each of a person's uploads.
func (a Area) Tokens(owner int64) (tokens []string) {
	entries, _ := os.ReadDir(a.upload(owner, "").dir) // with no folder there are none
	for _, entry := range entries {
		tokens = append(tokens, entry.Name())
	}
	return tokens
}

// Waiting returns a person's uploads that have not been imported, the newest first.
func (a Area) Waiting(owner int64) (uploads []*Upload) {
	for _, token := range a.Tokens(owner) {
		if u, err := a.Find(owner, token); err == nil && u.Job == 0 {
			uploads = append(uploads, u)
		}
	}
	slices.SortFunc(uploads, func(x, y *Upload) int { return y.Sent.Compare(x.Sent) })
	return uploads
}

// Sweep removes the uploads that have outlived their [Lifetime], whoever sent them.
func (a Area) Sweep(now time.Time) error {
	all := os.DirFS(string(a))
	names, err := fs.Glob(all, "*/*")
	for _, name := range names {
		if info, failure := fs.Stat(all, name); failure == nil && now.Sub(info.ModTime()) > Lifetime {
			err = errors.Join(err, os.RemoveAll(filepath.Join(string(a), name)))
		}
	}
	return err
}
