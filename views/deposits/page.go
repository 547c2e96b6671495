// Package deposits holds the pages that say what DRI has of a collection.
package deposits

import (
	"context"
	"net/url"
	"slices"
	"strings"
	"time"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/route"
	"claru/internal/ui"
)

// The names of the inputs.
const (
	StateInput       = "state"
	PlanInput        = "plan"
	TokenInput       = "token"
	RecordInput      = "record"
	RestrictionInput = "restriction"
)

// StandingPage is how a collection stands, with a page of its records in one state.
type StandingPage struct {
	ID                                  int64
	Name                                string
	Sent, Changed, New, Held, Withdrawn int
	ToCheck                             int      // records that are ready, but have something to check
	ToCheckPath                         string   // lists them
	Undescribed                         []string // the collections for which DRI would get no record
	Plan                                int64
	Token                               string
	State                               string
	Records                             []Record
	Paging                              ui.Paging
	Profile                             *profile.Profile // DRI's, which names the fields that differ
	Deposits                            []Deposit        // the latest first
}

// Record is a line of the list.
type Record struct {
	Number                 int64
	Title                  string
	Exists                 bool
	Cause                  string // ends the id of its wording
	Faults                 []string
	Restriction            string
	RestrictionKey         int64
	Confirmable, Confirmed bool
	Before, After          dc.Record // what DRI has and would get, if they differ
	FilesChanged, MintsDOI bool
}

// Deposit is a line of the history.
type Deposit struct {
	ID               int64
	Made, Struck     time.Time
	Author, StruckBy string
	Added, Corrected int
}

// DepositPage is one deposit, with a page of its records.
type DepositPage struct {
	Deposit
	CollectionID int64 // zero if the collection has been removed
	Collection   string
	Steps        []string
	Records      []SentRecord
	Paging       ui.Paging
}

// SentRecord is a record as a deposit held it.
type SentRecord struct {
	Number     int64
	Title      string
	Correction bool
}

// ListPath leads to a collection's records in one state.
func ListPath(collection int64, state string) string {
	return route.WithQuery(route.Deposits.Path(collection), url.Values{StateInput: {state}})
}

func frame(title string) ui.Page {
	return ui.Page{Title: title, Area: ui.Collections, Styles: []string{"records.css", "values.css", "deposits.css"}}
}

type tally struct {
	state string
	count int
}

// tallies leaves out the states that have no records.
func (p StandingPage) tallies() []tally {
	all := []tally{{"sent", p.Sent}, {"changed", p.Changed}, {"new", p.New}, {"held", p.Held}, {"withdrawn", p.Withdrawn}}
	return slices.DeleteFunc(all, func(t tally) bool { return t.count == 0 })
}

// summary counts as sent all that DRI has and is to keep, and says next how many of those have changed.
func (p StandingPage) summary(ctx context.Context) string {
	var parts []string
	standing := slices.DeleteFunc(slices.Clone(p.Deposits), func(d Deposit) bool { return !d.Struck.IsZero() })
	switch sent := p.Sent + p.Changed; {
	case sent > 0 && len(standing) == 0:
		parts = append(parts, ui.F(ctx, "deposit.count.sent", msg.Args{Count: sent}))
	case sent > 0 && len(standing) == 1:
		parts = append(parts, ui.F(ctx, "deposit.count.sent-on", msg.Args{Count: sent, When: ui.DayOf(ctx, standing[0].Made)}))
	case sent > 0:
		parts = append(parts, ui.F(ctx, "deposit.count.sent-last", msg.Args{Count: sent, When: ui.DayOf(ctx, standing[0].Made)}))
	}
	for _, t := range p.tallies() {
		if t.state != "sent" {
			parts = append(parts, ui.F(ctx, "deposit.count."+t.state, msg.Args{Count: t.count}))
		}
	}
	if len(parts) == 0 {
		return ui.T(ctx, "deposit.empty")
	}
	return strings.Join(parts, "; ")
}

// filesOnlyIn returns the files that the other record lacks, or has for another use.
func filesOnlyIn(record, other dc.Record) []dc.File {
	return slices.DeleteFunc(slices.Clone(record.Files), func(file dc.File) bool {
		return slices.ContainsFunc(other.Files, func(o dc.File) bool {
			return o.ID() == file.ID() && o.PreservationOnly == file.PreservationOnly
		})
	})
}
