// Package holding knows what the Digital Repository of Ireland holds of each record: its identifier, DOI and status there.
// It learns them by hand, from DRI's export or from DRI itself, to which it can also send corrections.
package holding

import (
	"context"
	"strings"

	"claru/internal/collection"
	"claru/internal/dri/remote"
	"claru/internal/msg"
	"claru/store"
)

// Holdings pairs a catalogue's records with DRI's objects.
type Holdings struct {
	store       *store.Store
	collections *collection.Collections
}

// New returns the holdings of a store.
func New(db *store.Store, collections *collection.Collections) *Holdings {
	return &Holdings{db, collections}
}

// Of returns a record's holding, which is zero if none is known.
func (h *Holdings) Of(ctx context.Context, record int64) (store.Holding, error) {
	return h.store.DRIHoldings().Of(ctx, record)
}

// DOI returns the DOI that DRI gave a record, as in 10.7486/DRI.x920fw89s, or "".
func (h *Holdings) DOI(ctx context.Context, record int64) (string, error) {
	held, err := h.Of(ctx, record)
	return held.DOI, err
}

// PublicDOI is [Holdings.DOI] for strangers: it is "" unless the object is known to be published at DRI.
func (h *Holdings) PublicDOI(ctx context.Context, record int64) (string, error) {
	held, err := h.Of(ctx, record)
	if held.Status != remote.Published {
		return "", err
	}
	return held.DOI, err
}

// The faults of what is typed.
var (
	ErrID  error = msg.New("holding.id.shape", msg.Args{})
	ErrDOI error = msg.New("holding.doi.shape", msg.Args{})
)

// Set replaces a record's holding by one that someone typed, or removes it if the identifier and the DOI are both empty.
func (h *Holdings) Set(ctx context.Context, typed store.Holding) error {
	held := store.Holding{Record: typed.Record, Object: remote.ReadID(typed.Object), DOI: remote.ReadDOI(typed.DOI), Status: remote.ReadStatus(typed.Status)}
	switch {
	case held.Object == "" && strings.TrimSpace(typed.Object+typed.DOI) != "":
		return ErrID
	case held.DOI == "" && strings.TrimSpace(typed.DOI) != "":
		return ErrDOI
	}
	other, err := h.store.DRIHoldings().OfObject(ctx, held.Object)
	if err != nil {
		return err
	}
	if other.Record != 0 && other.Record != held.Record {
		return msg.New("holding.id.taken", msg.Args{Number: other.Record})
	}
	return h.store.DRIHoldings().Put(ctx, held)
}

// Keep stores the pairs of a preview, and counts those that still stood. It never changes which object a record is.
func (h *Holdings) Keep(ctx context.Context, pairs []store.Holding) (int, error) {
	var sound []store.Holding
	for _, pair := range pairs {
		if id := remote.ReadID(pair.Object); id != "" {
			sound = append(sound, store.Holding{Record: pair.Record, Object: id, DOI: remote.ReadDOI(pair.DOI), Status: remote.ReadStatus(pair.Status)})
		}
	}
	return h.store.DRIHoldings().Learn(ctx, sound)
}

// Tally counts a collection's records, with those below it.
type Tally struct {
	Records, Known, WithDOI int
	ByStatus                map[string]int
}

// Tally counts what is known of a collection's records.
func (h *Holdings) Tally(ctx context.Context, collectionID int64) (Tally, error) {
	numbers, err := h.recordsWithin(ctx, collectionID)
	if err != nil {
		return Tally{}, err
	}
	known, err := h.byRecord(ctx)
	tally := Tally{Records: len(numbers), ByStatus: map[string]int{}}
	for _, number := range numbers {
		if held, found := known[number]; found {
			tally.Known++
			tally.ByStatus[held.Status]++
		}
		if known[number].DOI != "" {
			tally.WithDOI++
		}
	}
	return tally, err
}

func (h *Holdings) byRecord(ctx context.Context) (map[int64]store.Holding, error) {
	all, err := h.store.DRIHoldings().All(ctx)
	known := make(map[int64]store.Holding, len(all))
	for _, held := range all {
		known[held.Record] = held
	}
	return known, err
}

func (h *Holdings) recordsWithin(ctx context.Context, collectionID int64) ([]int64, error) {
	tree, err := h.collections.Tree(ctx)
	if err != nil {
		return nil, err
	}
	var ids []int64
	for _, c := range tree.Within(collectionID) {
		ids = append(ids, c.ID)
	}
	return h.store.DRIHoldings().RecordsIn(ctx, ids)
}
