package intake

import "slices"

// ground is why a record claims a file. A greater one is firmer.
type ground int

const (
	byIdentifier ground = iota
	byDocument          // the record is alone in a file of that name
	byName              // the record names the file
	byManifest          // a DSpace item lists it
)

// fit is how much of a file's name a claim accounts for. A greater one is closer.
type fit int

const (
	looseSeries fit = iota + 1
	series
	respeltStem
	wholeStem
	fullName
)

// P_3_001 may be the first page of P/3 just as well as P/3/1, so those two fit equally.
var (
	stemFits   = map[spelling]fit{sameSpelling: wholeStem, otherMarks: respeltStem, otherZeros: series}
	seriesFits = map[spelling]fit{sameSpelling: series, otherMarks: series, otherZeros: looseSeries}
)

// rank is the strength of a claim.
type rank struct {
	ground    ground
	fit       fit
	folders   int  // those of the name that the file's path bears out
	wholePath bool // it bears out all of them
	nearness  int  // to the file of records
	sameCase  bool
	indirect  bool // the file is claimed as another's companion
}

// stated reports whether the record itself says that the file is its own.
func (r rank) stated() bool { return r.ground >= byName && r.fit > series }

func (r rank) compare(other rank) int { return slices.Compare(r.order(), other.order()) }

// order lists what counts in a claim, the weightiest first.
func (r rank) order() []int {
	score := func(so bool) int {
		if so {
			return 1
		}
		return 0
	}
	return []int{
		score(r.stated()), int(r.fit), r.folders, score(r.wholePath), int(r.ground), r.nearness, score(r.sameCase), score(!r.indirect),
	}
}

// claim is a record's reason to think that a file is its own.
type claim struct {
	file   *File
	leader *File // the file that it accompanies, if that is the reason
	rank   rank
	unsure bool // another file fits just as well
	moved  bool // the record places it in another folder
}

// standing is the best of the claims on a file. It is all that is kept of them, so memory does not grow with the records.
type standing struct {
	rank   rank
	record int    // the first to make it, counted through the batch from 1
	name   uint64 // the hash of what that record calls the file
	shared bool   // other records state the very same name
	tied   bool   // nothing tells whose it is
}

// weigh enters a record's claim.
func (s *standing) weigh(c claim, record int, name uint64) {
	switch order := c.rank.compare(s.rank); {
	case s.record == 0 || order > 0:
		*s = standing{rank: c.rank, record: record, name: name, tied: c.unsure}
	case order < 0 || record == s.record:
	case c.rank.stated() && name == s.name && !c.unsure:
		s.shared = true
	default:
		s.tied = true
	}
}

// upholds reports whether a claim is the one best, once all have been weighed.
func (s *standing) upholds(c claim) bool { return !s.tied && !c.unsure && c.rank == s.rank }
