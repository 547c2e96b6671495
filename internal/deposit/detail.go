package deposit

import (
	"context"
	"slices"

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
	numbers := make([]int64, len(standings))
	for i, standing := range standings {
		numbers[i] = standing.Record
	}
	lines, err := d.store.Lines(ctx, numbers)
	if err != nil {
		return nil, err
	}
	titles := map[int64]string{}
	for _, line := range lines {
		titles[line.Number] = line.Title
	}
	c, details := d.newChecker(l), make([]Detail, len(standings))
	for i, standing := range standings {
		title, exists := titles[standing.Record]
		details[i] = Detail{Standing: standing, Title: title, Exists: exists}
		if err := d.explain(ctx, c, &details[i]); err != nil {
			return nil, err
		}
	}
	return details, nil
}

// explain reads a record only if there is more to say than its state.
func (d *Deposits) explain(ctx context.Context, c checker, detail *Detail) error {
	if detail.Cause == Binned && !detail.Exists {
		sent, err := d.ledger.LastSent(ctx, detail.Record)
		detail.Title = sent.Title
		return err
	}
	if detail.State != Changed && detail.Cause != NotReady && !detail.Confirmable() && !detail.Confirmed() {
		return nil
	}
	saved, err := d.store.Record(ctx, detail.Record)
	if err != nil {
		return err
	}
	found, err := c.check(saved)
	if err != nil {
		return err
	}
	detail.Faults, detail.Restriction, detail.RestrictionKey = found.faults, found.restriction, found.Restriction
	if detail.State != Changed {
		return nil
	}
	sent, err := d.ledger.LastSent(ctx, detail.Record)
	if err != nil {
		return err
	}
	detail.Difference, err = differenceOf(sent, found.sending)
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
