package habit

import (
	"context"
	"slices"

	"claru/internal/setting"
	"claru/store"
)

// maxPlaces keeps what is read for each list of records small.
const maxPlaces = 20

// Place is where a person stopped in a walk through some records.
type Place struct {
	Walk     string `json:"walk"` // names the records, as the form's address does
	Job      int64  `json:"job"`  // zero in a walk through search results
	Record   int64  `json:"record"`
	Position int    `json:"position"`
	Total    int    `json:"total"`
}

// Results are the records that a search found when a walk through them began.
type Results struct {
	Walk    string  `json:"walk"`
	Numbers []int64 `json:"numbers"`
}

// Places returns a person's places, the latest first.
func (h *Habits) Places(ctx context.Context, user int64) (places []Place, err error) {
	err = setting.Read(ctx, h.store, store.PlacesSetting(user), &places)
	return places, err
}

// SetPlace stores a place. A person has one for each job, and one for all searches.
func (h *Habits) SetPlace(ctx context.Context, user int64, place Place) error {
	h.changingPlaces.Lock()
	defer h.changingPlaces.Unlock()
	places, err := h.Places(ctx, user)
	if err != nil {
		return err
	}
	others := slices.DeleteFunc(places, func(p Place) bool { return p.Job == place.Job })
	places = append([]Place{place}, others...)
	return setting.Write(ctx, h.store, store.PlacesSetting(user), places[:min(len(places), maxPlaces)])
}

// DropPlace forgets a person's place in a walk, if they have one.
func (h *Habits) DropPlace(ctx context.Context, user int64, walk string) error {
	h.changingPlaces.Lock()
	defer h.changingPlaces.Unlock()
	places, err := h.Places(ctx, user)
	i := slices.IndexFunc(places, func(p Place) bool { return p.Walk == walk })
	if err != nil || i < 0 {
		return err
	}
	return setting.Write(ctx, h.store, store.PlacesSetting(user), slices.Delete(places, i, i+1))
}

// Results returns the search results in which a person last had a place.
func (h *Habits) Results(ctx context.Context, user int64) (results Results, err error) {
	err = setting.Read(ctx, h.store, store.ResultsSetting(user), &results)
	return results, err
}

// SetResults stores those apart from the places, since they may be many and seldom change.
func (h *Habits) SetResults(ctx context.Context, user int64, results Results) error {
	return setting.Write(ctx, h.store, store.ResultsSetting(user), results)
}
