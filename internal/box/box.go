package box

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"claru/internal/dc"
	"claru/internal/intake"
	"claru/internal/intake/staging"
	"claru/internal/msg"
)

// A box's folder holds only lists. The bytes go straight to the catalogue's files, so that they are written once.
const (
	stateName    = "box.json"
	arrivalsName = "arrivals.jsonl"
	planName     = "plan.json"
	readingsName = "readings.json"
)

// Box is the files that someone has sent so far.
type Box struct {
	State
	Token string

	owner int64
	dir   string
}

// State is all that is stored of a box besides its files.
type State struct {
	Begun   time.Time `json:"begun"`
	Choices Choices   `json:"choices"`
	Job     int64     `json:"job,omitempty"` // once it is being added
}

// Choices are what someone wants made of a box. The zero value makes a record of each file, in no collection.
type Choices struct {
	CollectionID int64           `json:"collectionId,omitempty"`
	Grouping     intake.Grouping `json:"grouping,omitempty"`
	Accepted     []Offer         `json:"accepted,omitempty"`

	Profile       string `json:"profile,omitempty"`       // in place of the collection's
	NewCollection string `json:"newCollection,omitempty"` // one to be made, in place of one that has an id
}

// applyTo changes what a new record starts as.
func (c *Choices) applyTo(start dc.Record) dc.Record {
	start.Profile, start.Collection = cmp.Or(c.Profile, start.Profile), cmp.Or(start.Collection, c.NewCollection)
	return start
}

// Arrival is a file that was sent, and either stored or refused.
type Arrival struct {
	Path    string      `json:"path"`           // with the folders and the zip that it was in
	Mark    string      `json:"mark,omitempty"` // by which its sender knows that it need not be sent again
	SHA256  string      `json:"sha256,omitempty"`
	Refusal msg.Message `json:"refusal,omitzero"`
}

func (b *Box) path(name string) string { return filepath.Join(b.dir, name) }

func (b *Box) loadState() error {
	b.State = State{}
	return staging.Load(b.dir, stateName, &b.State)
}

func (b *Box) saveState() error { return staging.Save(b.dir, stateName, &b.State) }

// Arrivals returns what has been sent, in that order.
func (b *Box) Arrivals() (arrivals []Arrival, err error) {
	lines, err := b.arrivalLines()
	for line := range bytes.Lines(lines) {
		// A line holds all that one sent file gave. One that a crash cut short was never confirmed, and is sent again.
		var sent []Arrival
		if json.Unmarshal(line, &sent) == nil {
			arrivals = append(arrivals, sent...)
		}
	}
	return arrivals, err
}

func (b *Box) arrivalLines() ([]byte, error) {
	lines, err := os.ReadFile(b.path(arrivalsName))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	return lines, err
}

// countArrivals spares each new file the decoding of all the earlier ones. Within a text, the quotes would be escaped.
func (b *Box) countArrivals() (int, error) {
	lines, err := b.arrivalLines()
	return bytes.Count(lines, []byte(`{"path":`)), err
}

// note adds to the list of arrivals, and puts off the box's sweeping.
func (b *Box) note(sent []Arrival, now time.Time) error {
	line, err := json.Marshal(sent)
	if err != nil {
		return err
	}
	file, err := os.OpenFile(b.path(arrivalsName), os.O_CREATE|os.O_APPEND|os.O_WRONLY, 0o600)
	if err != nil {
		return err
	}
	_, err = file.Write(append([]byte("\n"), line...))
	return errors.Join(err, file.Close(), os.Chtimes(b.dir, now, now))
}
