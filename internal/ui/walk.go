package ui

import (
	"context"
	"strconv"

	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/search"
)

// WalkJobParameter stands in place of a search in the value of [WalkParameter].
const WalkJobParameter = "job"

// Walk names the records that someone goes through in the form: those that a job added, or else a search's results.
type Walk struct {
	Job     int64
	Request search.Request
}

// Query is the walk's value of [WalkParameter].
func (w Walk) Query() string {
	if w.Job != 0 {
		return WalkJobParameter + "=" + strconv.FormatInt(w.Job, 10)
	}
	return w.Request.Values().Encode()
}

// FormPath opens one of the walk's records.
func (w Walk) FormPath(number int64) string {
	return route.EditRecord.Path(number) + WalkQuery(w.Query())
}

// ListPath is the page that lists the walk's records.
func (w Walk) ListPath() string {
	if w.Job != 0 {
		return route.Job.Path(w.Job)
	}
	return SearchPath(route.Records.Path(), w.Request)
}

// Place is where someone stopped in a walk. The zero value says that they have no place.
type Place struct {
	Walk
	Number          int64
	Position, Total int
}

// ResumePath leads to the form at the place.
func (p Place) ResumePath() string { return route.ResumeWalk.Path() + WalkQuery(p.Query()) }

// ResumeLabel names a link to that path.
func (p Place) ResumeLabel(ctx context.Context) string {
	return F(ctx, "walk.resume", msg.Args{Count: p.Position, Total: p.Total})
}
