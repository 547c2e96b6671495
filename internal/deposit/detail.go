package deposit

import (
	"context"
	"errors"
	"slices"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/store"
)

// Detail is what a list says of a record.
type Detail struct {
	Standing
	Title  string
	Exists bool     // in the bin or out of it
	Faults []string // why it is not ready
	// Restriction says what restricts the record, if anything does. Its key is for [Deposits.Confirm].
	Restriction    string
	RestrictionKey int64
	Difference     Difference // of a changed record
}

// Details explains some standings.
func (d *Deposits) Details(ctx context.Context, l *msg.Locale, standings []Standing) ([]Detail, error) {
	c, details := d.newChecker(l), make([]Detail, len(standings))
	for i, standing := range standings {
		details[i].Standing = standing
		if err := d.explain(ctx, c, &details[i]); err != nil {
			return nil, err
		}
	}
	return details, nil
}

func (d *Deposits) explain(ctx context.Context, c checker, detail *Detail) error {
	var sent store.Sending
	if detail.State == Changed || detail.State == Withdrawn {
		var err error
		sent, err = d.ledger.LastSent(ctx, detail.Record)
		if err != nil {
			return err
		}
	}
	saved, err := d.store.Record(ctx, detail.Record)
	if errors.Is(err, store.ErrNotFound) {
		detail.Title = sent.Title
		return nil
	}
	if err != nil {
		return err
	}
	found, err := c.check(saved)
	if err != nil {
		return err
	}
	detail.Exists, detail.Title = true, found.sending.Title
	if !found.Approved {
		title, _ := saved.Record.First(dc.Title)
		detail.Title = dc.Excerpt(title.Text, engine.LongestShown)
	}
	if detail.Cause != Binned && detail.Cause != Moved {
		detail.Faults, detail.Restriction, detail.RestrictionKey = found.faults, found.restriction, found.Restriction
	}
	if detail.State == Changed {
		detail.Difference, err = differenceOf(sent, found.sending)
	}
	return err
}

// Undescribed returns the collections for which DRI has no record, and would get none from a deposit.
func (s *Survey) Undescribed() []store.Collection {
	return slices.DeleteFunc(slices.Clone(s.Within), func(c store.Collection) bool { return !s.lacksRecordOf(c) })
}

func (s *Survey) lacksRecordOf(c store.Collection) bool {
	state := s.standingOf(c.Record).State
	return state == "" || state == Held
}
