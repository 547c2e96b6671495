package maps

import (
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/dcsv"
	"claru/internal/dri"
	"claru/internal/grid"
)

// place is what a row's boxes mean.
type place struct {
	Area    *grid.Area `json:"area"`    // nil if they say nowhere
	Degrees bool       `json:"degrees"` // so the map may write into them
}

// locatePlace reads a row's boxes as they now stand. A projection that has no box is in the row's stored text.
func locatePlace(c echo.Context) error {
	query := c.QueryParams()
	parts := dcsv.Parts{}.With("projection", dcsv.Parse(query.Get("stored")).Get("projection"))
	for _, key := range []string{"projection", "north", "east", "northlimit", "southlimit", "westlimit", "eastlimit"} {
		if query.Has(key) {
			parts = parts.With(key, strings.TrimSpace(query.Get(key)))
		}
	}
	found := place{Degrees: dri.MeasuresDegrees(parts)}
	if area, located := dri.AreaOf(parts); located {
		found.Area = &area
	}
	return answer(c, found)
}
