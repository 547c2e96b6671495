package walk

import (
	"context"
	"slices"

	"claru/internal/habit"
	"claru/internal/ui"
)

// Mark keeps a person's place at a record of a step's walk. One record alone is not worth coming back to.
func (w *Walks) Mark(ctx context.Context, user int64, step Step, number int64) error {
	step.Number = number
	if step.Total() < 2 || step.Position() == 0 {
		return nil
	}
	if step.Job == 0 {
		if err := w.storeResults(ctx, user, step); err != nil {
			return err
		}
	}
	place := habit.Place{Walk: step.Query(), Job: step.Job, Record: number, Position: step.Position(), Total: step.Total()}
	return w.Habits.SetPlace(ctx, user, place)
}

// Finish forgets a person's place in a walk.
func (w *Walks) Finish(ctx context.Context, user int64, walk ui.Walk) error {
	return w.Habits.DropPlace(ctx, user, walk.Query())
}

// Latest returns a person's place in the unfinished walk that they worked on last, or else the zero place.
func (w *Walks) Latest(ctx context.Context, user int64) (ui.Place, error) {
	places, err := w.Habits.Places(ctx, user)
	if err != nil {
		return ui.Place{}, err
	}
	for _, stored := range places {
		place, err := w.present(ctx, user, stored)
		if err != nil || place.Number != 0 {
			return place, err
		}
	}
	return ui.Place{}, nil
}

// PlaceIn returns a person's place in one walk, or else the zero place.
func (w *Walks) PlaceIn(ctx context.Context, user int64, walk ui.Walk) (ui.Place, error) {
	places, err := w.Habits.Places(ctx, user)
	i := slices.IndexFunc(places, func(p habit.Place) bool { return p.Walk == walk.Query() })
	if err != nil || i < 0 {
		return ui.Place{}, err
	}
	return w.present(ctx, user, places[i])
}

// present moves a stored place past any records that have gone into the bin since.
func (w *Walks) present(ctx context.Context, user int64, stored habit.Place) (ui.Place, error) {
	if stored.Job == 0 {
		return w.presentInResults(ctx, user, stored)
	}
	numbers, err := w.Jobs.Added(ctx, stored.Job, 0)
	i, _ := slices.BinarySearch(numbers, stored.Record)
	if err != nil || i == len(numbers) {
		return ui.Place{}, err
	}
	return ui.Place{Walk: ui.Walk{Job: stored.Job}, Number: numbers[i], Position: i + 1, Total: len(numbers)}, nil
}

// presentInResults reads the results, which may be many, only if the place's own record has gone.
func (w *Walks) presentInResults(ctx context.Context, user int64, stored habit.Place) (ui.Place, error) {
	place := ui.Place{Walk: Read(stored.Walk), Number: stored.Record, Position: stored.Position, Total: stored.Total}
	record, err := w.firstPresent(ctx, slices.All([]int64{stored.Record}))
	if err != nil || record.Number != 0 {
		return place, err
	}
	found, err := w.Habits.Results(ctx, user)
	if err != nil || found.Walk != stored.Walk {
		return ui.Place{}, err
	}
	record, err = w.firstPresent(ctx, slices.All(found.Numbers[slices.Index(found.Numbers, stored.Record)+1:]))
	if err != nil || record.Number == 0 {
		return ui.Place{}, err
	}
	place.Number, place.Position = record.Number, slices.Index(found.Numbers, record.Number)+1
	return place, nil
}
