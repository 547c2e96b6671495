// Package deposit makes deposits for the Digital Repository of Ireland, and knows how each record differs from what DRI has.
package deposit

import (
	"context"
	"errors"
	"sync"

	lru "github.com/hashicorp/golang-lru/v2"

	"claru/internal/collection"
	"claru/internal/engine"
	"claru/internal/job"
	"claru/internal/msg"
	"claru/store"
)

// ErrOutdated refuses to act on a page that no longer tells the truth.
var ErrOutdated error = msg.New("deposit.outdated", msg.Args{})

// recordsAtOnce bounds a query or a transaction.
const recordsAtOnce = 500

// Deposits makes, lists and strikes out the deposits of a catalogue.
type Deposits struct {
	store       *store.Store
	ledger      store.Deposits
	current     *engine.Current
	collections *collection.Collections
	jobs        *job.Jobs

	surveys *lru.Cache[int64, *Survey] // the latest of each collection, from which the next is made

	starting sync.Mutex
	checking map[int64]job.Started // by collection

	making sync.Mutex // lets the second click of two find the deposit of the first
}

// New returns the deposits of a store.
func New(db *store.Store, current *engine.Current, collections *collection.Collections, jobs *job.Jobs) *Deposits {
	const rememberedSurveys = 8
	surveys, _ := lru.New[int64, *Survey](rememberedSurveys) // the size is valid
	return &Deposits{
		store: db, ledger: db.Deposits(), current: current, collections: collections, jobs: jobs,
		surveys: surveys, checking: map[int64]job.Started{},
	}
}

// ByID returns a deposit, or [store.ErrNotFound].
func (d *Deposits) ByID(ctx context.Context, id int64) (store.Deposit, error) {
	return d.ledger.ByID(ctx, id)
}

// Records returns a run of the records in a deposit, as they were sent.
func (d *Deposits) Records(ctx context.Context, id int64, offset, limit int) ([]store.Sending, error) {
	return d.ledger.Sendings(ctx, id, offset, limit)
}

// Strike makes a deposit count as never sent, so that its records stand as they did before it.
func (d *Deposits) Strike(ctx context.Context, id int64, author string) error {
	err := d.ledger.Strike(ctx, id, author)
	if errors.Is(err, store.ErrBuiltOn) {
		return ErrBuiltOn
	}
	return err
}

// ErrBuiltOn refuses to strike out a deposit whose records have been corrected since.
var ErrBuiltOn error = msg.New("deposit.strike.built-on", msg.Args{})

// Confirm lets a restricted record go, for as long as its restriction is the one that was shown.
func (d *Deposits) Confirm(ctx context.Context, record, shownRestriction int64, author string) error {
	saved, err := d.store.Record(ctx, record)
	if err != nil {
		return err
	}
	found, err := d.newChecker(msg.English()).check(saved)
	if err != nil {
		return err
	}
	if found.Restriction == 0 || found.Restriction != shownRestriction {
		return ErrOutdated
	}
	return d.ledger.Confirm(ctx, record, shownRestriction, author)
}

// Unconfirm holds a restricted record back again.
func (d *Deposits) Unconfirm(ctx context.Context, record int64) error {
	return d.ledger.Unconfirm(ctx, record)
}
