package box

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/store"
)

// Preview is what adding a box would do.
type Preview struct {
	Name       string           // of the first file, or of the folder or zip that holds it
	Collection store.Collection // the zero one if none is chosen, or it has been removed
	Identifier string           // the collection's next, if it gives them
	Profile    *profile.Profile
	Items      []Item
	Refusals   []msg.Message
	Files      int
	Adding     int                     // the items that would become records
	Ready      int                     // how many of those
	Groupings  map[intake.Grouping]int // how many items each would give
	Offers     map[Offer]int           // how many items each concerns, accepted or not
	Seal       string                  // if a later preview has the same, adding does what this one showed
}

// Item is one record to be.
type Item struct {
	Source  string // the path of its first file
	Record  dc.Record
	Offered []dc.Value       // what its files say that nobody has accepted
	Lacking []*profile.Field // the fields that keep it from being ready
	Holders []int64          // the records that have any of its files already
	Notes   []msg.Message
	Skip    msg.Message // why it would be left out
}

// Preview makes the records of a box, and saves none.
func (b *Boxes) Preview(ctx context.Context, box *Box) (Preview, error) {
	arrivals, err := box.Arrivals()
	if err != nil {
		return Preview{}, err
	}
	files, keep := box.reader(b.store.Attached)
	defer keep()
	return b.preview(ctx, files, arrivals, box.Choices)
}

func (b *Boxes) preview(ctx context.Context, files reader, arrivals []Arrival, choices Choices) (Preview, error) {
	collection, err := b.collections.ByID(ctx, choices.CollectionID)
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return Preview{}, err
	}
	stored, refusals := sortOut(arrivals)
	checksums := make([]string, len(stored))
	for i, file := range stored {
		checksums[i] = file.SHA256
	}
	holders, err := b.store.RecordsHolding(ctx, checksums)
	if err != nil {
		return Preview{}, err
	}
	identifier, err := b.collections.NextIdentifierOf(ctx, collection)
	if err != nil {
		return Preview{}, err
	}
	maker := maker{
		engine: b.current.Engine(), files: files, choices: choices,
		start: choices.applyTo(b.collections.Start(collection)), identifier: identifier, holders: holders,
	}
	preview, err := maker.preview(ctx, stored)
	if err != nil {
		return Preview{}, err
	}
	preview.Collection, preview.Identifier, preview.Refusals = collection, identifier, refusals
	preview.Seal, err = preview.plan().seal()
	return preview, err
}

// sortOut returns each stored file once, and the refusals of those that were not sent again with success.
func sortOut(arrivals []Arrival) (stored []Arrival, refusals []msg.Message) {
	met, paths := map[dc.FileID]bool{}, map[string]bool{}
	for _, file := range arrivals {
		if id := (dc.FileID{Name: file.Path, SHA256: file.SHA256}); file.SHA256 != "" && !met[id] {
			met[id], paths[file.Path], stored = true, true, append(stored, file)
		}
	}
	for _, file := range arrivals {
		if file.SHA256 == "" && !paths[file.Path] && !slices.Contains(refusals, file.Refusal) {
			refusals = append(refusals, file.Refusal)
		}
	}
	return stored, refusals
}

// Contents names a box and counts its files, without reading them.
func (b *Box) Contents() (name string, files int, err error) {
	arrivals, err := b.Arrivals()
	stored, _ := sortOut(arrivals)
	return nameOf(stored), len(stored), err
}

// nameOf names some files by the first of them, or by the folder or zip that holds it.
func nameOf(arrivals []Arrival) string {
	if len(arrivals) == 0 {
		return ""
	}
	name, _, _ := strings.Cut(arrivals[0].Path, "/")
	return name
}

func (p plan) seal() (string, error) {
	text, err := json.Marshal(p)
	return fmt.Sprintf("%x", sha256.Sum256(text)), err
}
