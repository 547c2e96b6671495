package present

import (
	"cmp"

	"github.com/labstack/echo/v4"

	"claru/internal/profile"
	"claru/internal/revision"
	"claru/store"
	"claru/views"
	"claru/web/internal/visit"
)

// Skips words the reasons why a job or a batch passes over some records, and names each record.
func Skips(c echo.Context, records *revision.Records, profiles profile.Set, skips []store.Skip) ([]views.Skip, error) {
	numbers := make([]int64, len(skips))
	for i, skip := range skips {
		numbers[i] = skip.Number
	}
	lines, err := records.Lines(c.Request().Context(), numbers)
	if err != nil {
		return nil, err
	}
	titles := map[int64]string{}
	for _, line := range lines {
		titles[line.Number] = line.Title
	}
	shown := make([]views.Skip, len(skips))
	for i, skip := range skips {
		reason := views.Worded(visit.Locale(c), profiles, skip.Reason)
		shown[i] = views.Skip{Number: skip.Number, Name: cmp.Or(skip.Source, titles[skip.Number]), Reason: reason}
	}
	return shown, nil
}
