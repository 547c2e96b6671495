package staging

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"claru/internal/intake"
)

// The state and the job are in separate files, so that a second click cannot overwrite the first one's job.
const (
	stateName = "upload.json"
	jobName   = "job.json"
	filesName = "files"
)

// Upload is the files that someone sent in one go, and what they have chosen to do with them.
type Upload struct {
	Token    string         `json:"-"`
	Names    []string       `json:"names"`
	ToAttach []int          `json:"toAttach,omitempty"` // the positions of the files that are not to be read for records
	Sent     time.Time      `json:"sent"`
	Columns  []string       `json:"columns,omitempty"` // the keys of its spreadsheets' columns
	Choices  intake.Choices `json:"choices"`
	Job      int64          `json:"-"` // once its import has been started

	dir string
}

func (u *Upload) load() error {
	err := errors.Join(read(u, stateName, u), read(u, jobName, &u.Job))
	if err == nil && len(u.Names) == 0 {
		return ErrGone
	}
	return err
}

// read leaves a value as it is if it has not been written yet.
func read[T Upload | int64](u *Upload, name string, into *T) error {
	err := Load(u.dir, name, into)
	if errors.Is(err, ErrGone) {
		return nil
	}
	return err
}

// Add stores one more file. Its name is only ever shown, and never part of a path.
func (u *Upload) Add(name string, content io.Reader) (size int64, err error) {
	file, err := os.OpenFile(u.path(len(u.Names)), os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600)
	if err != nil {
		return 0, err
	}
	u.Names = append(u.Names, name)
	size, err = io.Copy(file, content)
	return size, errors.Join(err, file.Close())
}

// AddToAttach stores a file that is not to be read for records.
func (u *Upload) AddToAttach(name string, content io.Reader) (size int64, err error) {
	u.ToAttach = append(u.ToAttach, len(u.Names))
	return u.Add(name, content)
}

func (u *Upload) path(position int) string {
	return filepath.Join(u.dir, filesName, strconv.Itoa(position))
}

// Inputs returns the files for reading.
func (u *Upload) Inputs() []intake.Input {
	inputs := make([]intake.Input, len(u.Names))
	for i, name := range u.Names {
		inputs[i] = intake.Input{Name: name, Path: u.path(i), ToAttach: slices.Contains(u.ToAttach, i)}
	}
	return inputs
}

// Save writes down the upload's names and choices.
func (u *Upload) Save() error { return Save(u.dir, stateName, u) }

// NoteJob remembers the job that imports the upload.
func (u *Upload) NoteJob(job int64) error { return Save(u.dir, jobName, &job) }

// DropFiles frees the space of an upload that has been imported. Its address still leads to the job.
func (u *Upload) DropFiles() error { return os.RemoveAll(filepath.Join(u.dir, filesName)) }

// Remove discards the upload.
func (u *Upload) Remove() error { return os.RemoveAll(u.dir) }
