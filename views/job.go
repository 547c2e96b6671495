package views

import (
	"context"
	"strings"
	"time"

	"claru/internal/batch"
	"claru/internal/dc"
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/route"
	"claru/internal/search"
	"claru/internal/ui"
	"claru/internal/vocab"
)

// Job is any long work: an import, a batch change, the undoing of either, or a recheck.
type Job struct {
	ID      int64
	Title   string
	Author  string
	Started time.Time

	Total, Done, Unchanged, Skipped int

	State    string // ends the id of its wording
	Running  bool
	Finished bool
	Failure  string

	Undoes   int64
	UndoneBy int64
	OfImport bool // it is an import, or undoes one

	Recheck   bool // it makes no revisions
	Outside   bool // it deals with another system
	Loads     bool // it loads a vocabulary
	Resumable bool // it can carry on if it was cut short
}

// JobPage is a job, with a page of either the records that it saved or those that it skipped.
type JobPage struct {
	Job
	Still       bool // the page does not update itself
	ShowsSkips  bool
	UndoOffered bool
	Disclosing  int // the records that an undoing left alone, because it would have shown what is hidden
	Deposited   int // those that it left alone because they have been sent to DRI
	Records     []Line
	Skips       []Skip
	Notes       []*intake.Remark // of an import
	Paging      ui.Paging
	Merged      dc.Term  // the field, if the job merged variants
	FirstAdded  int64    // the record at which a walk would start, if one is offered
	Place       ui.Place // in that walk
}

// DiscloseInput is posted by someone who agrees that a change to many records shows what its page has listed.
const DiscloseInput = "disclose"

// Skip is a record that a job leaves alone.
type Skip struct {
	Number int64
	Name   string // its title, or where it came from
	Reason string
}

// JobPath returns the path of a job's page, or of one beneath it.
func JobPath(id int64, rest string) string { return route.Job.Path(id) + rest }

// Worded words a stored message, whose Field may be a term.
func Worded(l *msg.Locale, profiles profile.Set, m msg.Message) string {
	if m.Args.Field != "" {
		m.Args.Field = kindLabel(ui.WithRequest(context.Background(), ui.Request{Locale: l}), profiles, search.Kind(m.Args.Field))
	}
	if tag, known := vocab.LanguageTag(m.Args.Name); known && strings.HasPrefix(m.ID, batch.LanguageTitle) {
		m.Args.Name = vocab.LanguageNameIn(l.Lang(), tag)
	}
	return l.Format(m.ID, m.Args)
}

func (j Job) handled() int { return j.Done + j.Unchanged + j.Skipped }

// reading reports whether a load has yet to find how many terms its file has.
func (j Job) reading() bool { return j.Loads && j.Running && j.Total == 0 }

// loadedNothing reports whether a load ended before its last step, which is what brings its terms into use.
func (j Job) loadedNothing() bool {
	return j.Loads && !j.Running && !j.Finished && (j.Total == 0 || j.Done < j.Total)
}

// ending words how a job that did not finish came to an end.
func (j Job) ending(ctx context.Context) string {
	if j.loadedNothing() {
		return ui.T(ctx, "vocabularies.ended."+j.State)
	}
	return ui.T(ctx, "job.about."+j.State)
}

func (j Job) doneLabel(ctx context.Context) string {
	id := "job.done"
	switch {
	case j.Loads:
		id = "vocabularies.done"
	case j.Recheck || j.Outside:
		id = "recheck.done"
	case j.Undoes != 0 && j.OfImport:
		id = "job.done.undoing-import"
	case j.Undoes != 0:
		id = "job.done.undoing"
	}
	return ui.F(ctx, id, msg.Args{Count: j.Done})
}

// size words how much the job has saved.
func (j Job) size(ctx context.Context) string {
	switch {
	case j.loadedNothing():
		return ui.T(ctx, "vocabularies.not-loaded")
	case j.reading():
		return ui.T(ctx, "vocabularies.reading")
	case j.Loads:
		return ui.F(ctx, "vocabularies.terms", msg.Args{Count: j.Done})
	}
	return ui.F(ctx, "list.count", msg.Args{Count: j.Done})
}

func (j Job) recordsLabel(ctx context.Context) string {
	if j.Undoes != 0 {
		return ui.F(ctx, "job.list.records.undoing", msg.Args{Count: j.Done})
	}
	return ui.F(ctx, "job.list.records", msg.Args{Count: j.Done})
}

func figure(ctx context.Context, count int) string {
	return ui.F(ctx, "job.figure", msg.Args{Count: count})
}

// DepositedInput names the button that agrees to undo records that have been sent to DRI.
const DepositedInput = "deposited"
