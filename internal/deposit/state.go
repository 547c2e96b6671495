package deposit

import (
	"slices"

	"claru/store"
)

// State is how a record stands towards DRI. Commands print its text.
type State string

// The states.
const (
	Unsent    State = "new"
	Sent      State = "sent"
	Changed   State = "changed"
	Held      State = "held"
	Withdrawn State = "withdrawn"
)

// States returns every state, those that call for action first.
func States() []State { return []State{Changed, Unsent, Held, Withdrawn, Sent} }

// Cause says why a record is held or withdrawn. Its text ends the id of its wording.
type Cause string

// The causes.
const (
	NotReady   Cause = "not-ready"
	Unapproved Cause = "unapproved"
	Restricted Cause = "restricted"
	Binned     Cause = "binned"
	Moved      Cause = "moved"
	Closed     Cause = "closed"
)

// Standing is the state of one record.
type Standing struct {
	Record int64
	State  State // empty if the record has nothing to do with the collection
	Cause  Cause

	restricted         bool
	collection, digest int64
}

func (s Standing) goes() bool { return s.State == Unsent || s.State == Changed }

// Confirmable reports whether only a confirmation is wanting.
func (s Standing) Confirmable() bool { return s.Cause == Restricted || s.Cause == Closed }

// Confirmed reports whether the record goes, or went, in spite of a restriction.
func (s Standing) Confirmed() bool { return s.restricted && s.Cause == "" }

// scope is a collection and all that are below it.
type scope struct {
	collections []int64 // in order of id
	records     []int64 // the collections' own, in order
}

func scopeOf(within []store.Collection) (s scope) {
	for _, c := range within {
		s.collections = append(s.collections, c.ID)
		if c.Record != 0 {
			s.records = append(s.records, c.Record)
		}
	}
	slices.Sort(s.collections)
	slices.Sort(s.records)
	return s
}

func (s scope) equal(other scope) bool {
	return slices.Equal(s.collections, other.collections) && slices.Equal(s.records, other.records)
}

// holds reports whether a record is here now, and so whether its state depends on what is in it.
func (s scope) holds(f store.DepositFacts) bool {
	_, filed := slices.BinarySearch(s.collections, f.Collection)
	return filed && !f.Gone
}

// standingOf is the one rule that gives a record its state. The record's check must be up to date.
func (s scope) standingOf(f store.DepositFacts) Standing {
	state, cause := s.stateOf(f)
	return Standing{
		Record: f.Record, State: state, Cause: cause,
		restricted: f.Check.Restriction != 0, collection: f.Check.Collection, digest: f.Check.Digest,
	}
}

func (s scope) stateOf(f store.DepositFacts) (State, Cause) {
	check := f.Check
	barred := check.Restriction != 0 && check.Restriction != f.Confirmed
	switch {
	case f.Gone && f.SentHere:
		return Withdrawn, Binned
	case !s.holds(f) && f.SentHere:
		return Withdrawn, Moved
	case !s.holds(f):
		return "", ""
	case !check.Approved:
		return Held, Unapproved
	case barred && f.Sent:
		return Withdrawn, Closed
	case f.Sent && f.SentDigest == check.Digest:
		return Sent, ""
	case !check.Ready:
		return Held, NotReady
	case barred:
		return Held, Restricted
	case f.Sent:
		return Changed, ""
	}
	return Unsent, ""
}
