package present

import (
	"context"

	"claru/internal/dc"
	"claru/internal/revision"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
)

// Review returns how a record stands in review, with the last note on it.
func Review(ctx context.Context, records *revision.Records, saved store.Saved) (views.ReviewState, error) {
	review := saved.Review
	title, _ := saved.Record.First(dc.Title)
	state := views.ReviewState{
		Number: saved.Record.Number, Title: dc.Excerpt(title.Text, 80), Volunteer: review.Volunteer, Returned: review.Returned, Approved: review.Approved,
	}
	if !review.Pending() {
		return state, nil
	}
	notes, err := records.Reviews().Notes(ctx, saved.Record.Number)
	if len(notes) > 0 && notes[0].Revision > review.Approved {
		state.Note, state.Reviewer = notes[0].Text, notes[0].Author
	}
	return state, err
}

// ReviewNews returns what awaits a person: for a cataloguer the count of the queue, and for a volunteer their returned records.
func ReviewNews(ctx context.Context, records *revision.Records, viewer ui.Viewer) (news views.ReviewNews, err error) {
	const mostShown = 20
	if !viewer.CanDescribe() {
		return news, nil
	}
	queue := QueueOf(viewer)
	news.Waiting, err = records.Reviews().Count(ctx, queue)
	if err != nil || !viewer.Volunteer {
		return news, err
	}
	news.Returned, err = Returned(ctx, records, viewer, mostShown)
	return news, err
}

// QueueOf returns the waiting records that concern a person.
func QueueOf(viewer ui.Viewer) store.Queue {
	if viewer.Volunteer {
		return store.Queue{Volunteer: viewer.Name}
	}
	return store.Queue{}
}

// Returned returns the first of the returned records that concern a person.
func Returned(ctx context.Context, records *revision.Records, viewer ui.Viewer, limit int) (states []views.ReviewState, err error) {
	queue := QueueOf(viewer)
	queue.Returned = true
	numbers, err := records.Reviews().Numbers(ctx, queue, 0, limit)
	if err != nil || len(numbers) == 0 {
		return nil, err
	}
	returned, err := records.Numbered(ctx, numbers)
	for _, saved := range returned {
		state, err := Review(ctx, records, saved)
		if err != nil {
			return nil, err
		}
		states = append(states, state)
	}
	return states, err
}
