package revision

import (
	"context"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/store"
)

// ErrNotOwn refuses a volunteer's change to a record that someone else made.
var ErrNotOwn error = msg.New("review.not-own", msg.Args{})

// ErrUnapproved is why a record cannot be published or sent out.
var ErrUnapproved error = msg.New("review.unapproved", msg.Args{})

// ErrNotCollection refuses a volunteer the making of a collection's own record, which its page would show at once.
var ErrNotCollection error = msg.New("review.not-collection", msg.Args{})

// author is whoever makes a change. The writer finds their role itself, so that no caller can forget it.
type author struct {
	name      string
	volunteer bool
}

func authorNamed(ctx context.Context, db *store.Store, name string) (a author, err error) {
	a.name = name
	if name != "" {
		a.volunteer, err = db.Reviews().IsVolunteer(ctx, name)
	}
	return a, err
}

// MayChange returns [ErrNotOwn] unless the person may change the record.
func (r *Records) MayChange(ctx context.Context, user store.User, number int64) error {
	return author{user.Name, user.Role == store.Volunteer}.mayChange(ctx, r.store, number)
}

func (a author) mayChange(ctx context.Context, db *store.Store, number int64) error {
	if !a.volunteer {
		return nil
	}
	creator, err := db.Reviews().Creator(ctx, number)
	if err == nil && creator != a.name {
		return ErrNotOwn
	}
	return err
}

// open returns a record for the author to change. A volunteer cannot publish one by bringing it out of the bin.
func (a author) open(ctx context.Context, db *store.Store, number int64) (store.Saved, error) {
	latest, err := db.Record(ctx, number)
	if err != nil {
		return latest, err
	}
	if a.volunteer && latest.Binned {
		latest.Record.Published = false
	}
	return latest, a.mayChange(ctx, db, number)
}

// reviewAfter returns how a record stands once the author has saved the next version of it.
func (a author) reviewAfter(e *engine.Engine, latest store.Saved, next dc.Record) store.Review {
	review := latest.Review
	if a.volunteer {
		if !review.Pending() && latest.Revision > 0 {
			review.Approved, review.Outgoing = latest.Revision, &latest.Record
		}
		review.Volunteer, review.Returned = a.name, false
	}
	if review.Outgoing != nil {
		review.Outgoing = new(publicity.Meanwhile(e, *review.Outgoing, next))
	}
	return review
}
