package deposit

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"claru/internal/msg"
	"claru/store"
)

// ErrNothingToSend refuses a deposit that would hold no record.
var ErrNothingToSend error = msg.New("deposit.nothing", msg.Args{})

// Order asks for the deposit that a page showed.
type Order struct {
	Collection int64
	Plan       int64  // of the survey that was shown
	Token      string // the form's: sending that again gives the same deposit
	Author     string
	Locale     *msg.Locale
}

// Make records a deposit and returns its id. It gives [ErrOutdated] if the deposit would not be what was shown.
func (d *Deposits) Make(ctx context.Context, order Order) (int64, error) {
	d.making.Lock()
	defer d.making.Unlock()
	made, err := d.ledger.OfForm(ctx, order.Token)
	if !errors.Is(err, store.ErrNotFound) {
		return made.ID, err
	}
	survey, err := d.Survey(ctx, order.Collection)
	if err != nil {
		return 0, err
	}
	if survey.Plan != order.Plan {
		return 0, ErrOutdated
	}
	draft, err := d.Draft(ctx, survey, order.Locale)
	if err != nil {
		return 0, err
	}
	draft.Author, draft.Token = order.Author, order.Token
	return d.Record(ctx, draft)
}

// Draft is a deposit that has not been recorded.
type Draft struct {
	store.Deposit
	Minting int // how many of its corrections would mint a DOI

	mark    store.DepositMark
	records []store.Sending
	entries []store.DepositEntry
}

// Draft gathers the new and the changed records of a survey, with the steps in a language.
func (d *Deposits) Draft(ctx context.Context, survey *Survey, l *msg.Locale) (Draft, error) {
	if survey.Counts[Unsent]+survey.Counts[Changed] == 0 {
		return Draft{}, ErrNothingToSend
	}
	added, err := d.sendings(ctx, survey, Unsent)
	if err != nil {
		return Draft{}, err
	}
	changed, err := d.sendings(ctx, survey, Changed)
	if err != nil {
		return Draft{}, err
	}
	corrections, err := d.asCorrections(ctx, changed)
	if err != nil {
		return Draft{}, err
	}
	packed := pack(l, survey, added, corrections)
	draft := Draft{mark: survey.mark, records: slices.Concat(added, changed), entries: packed.entries, Minting: packed.minting}
	draft.Deposit = store.Deposit{
		Collection: survey.Collection().ID, Made: d.store.Now().Truncate(time.Millisecond), Added: len(added), Corrected: len(changed),
		Steps: packed.text(),
	}
	return draft, nil
}

// Record stores a draft, from when its records count as sent, and returns the deposit's id.
func (d *Deposits) Record(ctx context.Context, draft Draft) (int64, error) {
	id, err := d.ledger.Add(ctx, draft.mark, draft.Deposit, draft.records, draft.entries)
	if errors.Is(err, store.ErrStale) {
		return 0, ErrOutdated
	}
	return id, err
}

// sendings returns what DRI would get of the records in a state, or [ErrOutdated] if that is not what the survey found.
func (d *Deposits) sendings(ctx context.Context, survey *Survey, state State) (sendings []store.Sending, err error) {
	c := d.newChecker(msg.English())
	for _, standing := range survey.Page(state, 0, survey.Counts[state]) {
		sending, err := d.sendingOf(ctx, c, survey, standing)
		if err != nil {
			return nil, err
		}
		sending.Correction = state == Changed
		sendings = append(sendings, sending)
	}
	return sendings, nil
}

// sendingOf checks a record afresh, so that nothing leaves on the word of a stored check.
func (d *Deposits) sendingOf(ctx context.Context, c checker, survey *Survey, surveyed Standing) (store.Sending, error) {
	facts, err := d.ledger.Facts(ctx, survey.scope.collections, []int64{surveyed.Record})
	if err != nil {
		return store.Sending{}, err
	}
	saved, err := d.store.Record(ctx, surveyed.Record)
	if errors.Is(err, store.ErrNotFound) {
		return store.Sending{}, ErrOutdated
	}
	if err != nil {
		return store.Sending{}, err
	}
	found, err := c.check(saved)
	if err != nil {
		return store.Sending{}, err
	}
	facts[0].Check, facts[0].Collection, facts[0].Gone = found.DepositCheck, saved.CollectionID, saved.Binned
	if survey.scope.standingOf(facts[0]) == surveyed {
		return found.sending, nil
	}
	// A file can go missing without a save, so the next survey has to be told.
	d.surveys.Purge()
	err = d.ledger.PutChecks(ctx, map[int64]store.DepositCheck{surveyed.Record: found.DepositCheck})
	return store.Sending{}, cmp.Or(err, ErrOutdated)
}
