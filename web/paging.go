package web

import (
	"github.com/labstack/echo/v4"

	"claru/internal/ui"
)

const recordsPerPage = 25

func pagingOf(c echo.Context, path string, size int) ui.Paging {
	return ui.Paging{Path: path, Page: max(1, int(number(c.QueryParam("page")))), Size: size}
}

// turnToPage loads the page that was asked for, or the last for one past the end, as after its only record was deleted.
func turnToPage(c echo.Context, path string, load func(offset int) (total int, err error)) (ui.Paging, error) {
	paging := pagingOf(c, path, recordsPerPage)
	for {
		total, err := load(paging.Offset())
		if paging.Total = total; err != nil || paging.Page <= paging.Pages() {
			return paging, err
		}
		paging.Page = paging.Pages()
	}
}

// pageOf returns the page of a list that was asked for, or the last for one past the end.
func pageOf[T any](c echo.Context, path string, all []T, size int) ([]T, ui.Paging) {
	paging := pagingOf(c, path, size)
	paging.Total = len(all)
	paging.Page = min(paging.Page, paging.Pages())
	return all[paging.Offset():min(len(all), paging.Offset()+size)], paging
}
