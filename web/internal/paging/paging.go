// Package paging finds the page of a long list that a request asks for.
package paging

import (
	"context"

	"github.com/labstack/echo/v4"

	"claru/internal/ui"
	"claru/web/internal/visit"
)

// RecordsPerPage is the length of a page of records or jobs.
const RecordsPerPage = 25

// Of returns the page that was asked for of a list of known length, or the last for one past the end.
func Of(c echo.Context, path string, size, total int) ui.Paging {
	paging := asked(c, path, size)
	paging.Total = total
	paging.Page = min(paging.Page, paging.Pages())
	return paging
}

// Slice is [Of] for a list in memory, and also returns the page's items.
func Slice[T any](c echo.Context, path string, all []T, size int) ([]T, ui.Paging) {
	paging := Of(c, path, size, len(all))
	return all[paging.Offset():min(len(all), paging.Offset()+size)], paging
}

// Load is [Slice] for a list whose length is known only once a page of it has been loaded.
func Load[T any](c echo.Context, path string, load func(ctx context.Context, offset, limit int) ([]T, int, error)) ([]T, ui.Paging, error) {
	paging := asked(c, path, RecordsPerPage)
	for {
		items, total, err := load(c.Request().Context(), paging.Offset(), paging.Size)
		paging.Total = total
		if err != nil || paging.Page <= paging.Pages() {
			return items, paging, err
		}
		paging.Page = paging.Pages()
	}
}

func asked(c echo.Context, path string, size int) ui.Paging {
	return ui.Paging{Path: path, Page: max(1, int(visit.Number(c.QueryParam("page")))), Size: size}
}
