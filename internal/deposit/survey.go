package deposit

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"slices"
	"time"

	"claru/internal/job"
	"claru/internal/msg"
	"claru/store"
)

// Survey is how every record of a collection, and of those below it, stood at one moment. It is never changed.
type Survey struct {
	Within    []store.Collection // the collection comes first
	Standings []Standing         // by number
	Counts    map[State]int
	Deposits  []store.Deposit // the latest first
	// Plan stands for what a deposit would hold, so that making one can be refused if that is not what was shown.
	Plan int64

	scope   scope
	mark    store.DepositMark
	basis   int64
	expires time.Time // when the first of its checks does
}

// Collection returns the collection that was surveyed.
func (s *Survey) Collection() store.Collection { return s.Within[0] }

// Page returns a run of the records in a state.
func (s *Survey) Page(state State, offset, limit int) (page []Standing) {
	for _, standing := range s.Standings {
		switch {
		case len(page) == limit:
			return page
		case standing.State != state:
		case offset > 0:
			offset--
		default:
			page = append(page, standing)
		}
	}
	return page
}

func (s *Survey) standingOf(record int64) Standing {
	i, found := slices.BinarySearchFunc(s.Standings, record, func(s Standing, record int64) int { return cmp.Compare(s.Record, record) })
	if !found {
		return Standing{}
	}
	return s.Standings[i]
}

// Survey says how a collection's records stand, however long that takes. It gives [store.ErrNotFound] for an unknown id.
func (d *Deposits) Survey(ctx context.Context, collection int64) (*Survey, error) {
	s, err := d.startSurvey(ctx, collection)
	if err != nil {
		return nil, err
	}
	return d.finishSurvey(ctx, s)
}

// SurveyOrJob is [Deposits.Survey] for a page. If many records need checking, it gives only the id of a job that checks them.
func (d *Deposits) SurveyOrJob(ctx context.Context, collection int64, author string) (*Survey, int64, error) {
	d.starting.Lock()
	defer d.starting.Unlock()
	if started, known := d.checking[collection]; known {
		select {
		case <-started.Ended:
			delete(d.checking, collection)
		default:
			return nil, started.ID, nil
		}
	}
	s, err := d.startSurvey(ctx, collection)
	if err != nil {
		return nil, 0, err
	}
	if len(s.outdated) <= recordsAtOnce {
		survey, err := d.finishSurvey(ctx, s)
		return survey, 0, err
	}
	started, err := d.jobs.Start(ctx, d.checkingTask(s, author))
	if err == nil {
		d.checking[collection] = started
	}
	return nil, started.ID, err
}

// checkingKind is the job that checks records for a survey. It needs no plan, since the next survey carries on from it.
const checkingKind job.Kind = "deposit-check"

func (d *Deposits) checkingTask(s *surveying, author string) job.Task {
	return job.Task{
		Title: msg.New("deposit.job", msg.Args{Name: s.Collection().Name}), Author: author, Total: len(s.outdated), Kind: checkingKind,
		Work: func(ctx context.Context, run *job.Run) error {
			return d.recheck(ctx, s, func(checked int) error {
				_, err := run.Save(ctx, store.Progress{Unchanged: checked})
				return err
			})
		},
	}
}

// surveying is a survey under way. It holds the standings of the last one, and the facts of the records that may differ from those.
type surveying struct {
	Survey
	checker  checker
	facts    []store.DepositFacts // by number
	outdated []int                // positions in facts
}

func (d *Deposits) startSurvey(ctx context.Context, collection int64) (*surveying, error) {
	// The mark is read first, so that whatever happens during the survey is looked at again by the next.
	mark, err := d.ledger.Mark(ctx)
	if err != nil {
		return nil, err
	}
	tree, err := d.collections.Tree(ctx)
	if err != nil {
		return nil, err
	}
	within := tree.Within(collection)
	if len(within) == 0 {
		return nil, store.ErrNotFound
	}
	s := &surveying{checker: d.newChecker(msg.English())}
	s.scope, s.basis = scopeOf(within), s.checker.basis
	numbers, err := d.takeUpLast(ctx, s, collection, mark)
	if err != nil {
		return nil, err
	}
	s.Within, s.mark = within, mark
	for some := range slices.Chunk(numbers, recordsAtOnce) {
		facts, err := d.ledger.Facts(ctx, s.scope.collections, some)
		if err != nil {
			return nil, err
		}
		s.facts = append(s.facts, facts...)
	}
	for i, f := range s.facts {
		if s.scope.holds(f) && s.checker.outdated(f) {
			s.outdated = append(s.outdated, i)
		}
	}
	return s, nil
}

// takeUpLast starts from the collection's last survey if only saves have happened since, and returns the records to look at.
func (d *Deposits) takeUpLast(ctx context.Context, s *surveying, collection int64, mark store.DepositMark) (numbers []int64, err error) {
	last, known := d.surveys.Get(collection)
	if known && last.mark.Ledger == mark.Ledger && last.basis == s.basis && last.scope.equal(s.scope) && !s.checker.expired(last.expires) {
		s.Survey = *last
		return d.ledger.SavedSince(ctx, last.mark)
	}
	s.Deposits, err = d.ledger.Holding(ctx, s.scope.collections)
	if err != nil {
		return nil, err
	}
	return d.ledger.Concerned(ctx, s.scope.collections)
}

func (d *Deposits) finishSurvey(ctx context.Context, s *surveying) (*Survey, error) {
	if err := d.recheck(ctx, s, func(int) error { return nil }); err != nil {
		return nil, err
	}
	if len(s.facts) > 0 {
		s.mergeFacts()
		s.total()
	}
	survey := s.Survey // a copy, which lets go of the facts
	d.surveys.Add(survey.Collection().ID, &survey)
	return &survey, nil
}

// recheck makes the outdated checks again, stores them, and reports how many each transaction held.
func (d *Deposits) recheck(ctx context.Context, s *surveying, report func(checked int) error) error {
	var pace job.Pacer
	for positions := range slices.Chunk(s.outdated, recordsAtOnce) {
		numbers := make([]int64, len(positions))
		for i, position := range positions {
			numbers[i] = s.facts[position].Record
		}
		checks, err := d.checkAll(ctx, s.checker, numbers)
		if err != nil {
			return err
		}
		for _, position := range positions {
			f := &s.facts[position]
			check, exists := checks[f.Record]
			f.Check, f.Gone = check, !exists
		}
		if err := pace.Write(ctx, func() error { return d.ledger.PutChecks(ctx, checks) }); err != nil {
			return err
		}
		if err := report(len(positions)); err != nil {
			return err
		}
	}
	return nil
}

func (d *Deposits) checkAll(ctx context.Context, c checker, numbers []int64) (map[int64]store.DepositCheck, error) {
	records, err := d.store.Numbered(ctx, numbers)
	if err != nil {
		return nil, err
	}
	checks := make(map[int64]store.DepositCheck, len(records))
	for _, saved := range records {
		found, err := c.check(saved)
		if err != nil {
			return nil, err
		}
		checks[saved.Record.Number] = found.DepositCheck
	}
	return checks, nil
}

// mergeFacts replaces the standings of the records that were looked at.
func (s *surveying) mergeFacts() {
	earlier, merged := s.Standings, make([]Standing, 0, len(s.Standings)+len(s.facts))
	for _, f := range s.facts {
		for ; len(earlier) > 0 && earlier[0].Record <= f.Record; earlier = earlier[1:] {
			if earlier[0].Record != f.Record {
				merged = append(merged, earlier[0])
			}
		}
		if standing := s.scope.standingOf(f); standing.State != "" {
			merged = append(merged, standing)
		}
		if expires := f.Check.Expires; s.scope.holds(f) && !expires.IsZero() && (s.expires.IsZero() || expires.Before(s.expires)) {
			s.expires = expires
		}
	}
	merged = append(merged, earlier...)
	s.Standings = merged
}

func (s *surveying) total() {
	s.Counts = map[State]int{}
	plan := sha256.New()
	fmt.Fprint(plan, s.scope.records) // they are packed apart
	var line []byte
	for _, standing := range s.Standings {
		s.Counts[standing.State]++
		if standing.goes() {
			line = append(line[:0], standing.State...)
			for _, number := range []int64{standing.Record, standing.collection, standing.digest} {
				line = binary.AppendVarint(line, number)
			}
			plan.Write(line)
		}
	}
	s.Plan = digestOf(plan)
}
