package settings

import (
	"bytes"
	"net/http"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/present"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Lists) listLocalLists(c echo.Context) error {
	return reply.Page(c, http.StatusOK, views.LocalLists(views.LocalListsPage{Lists: h.localLists(c)}))
}

func (h *Lists) showLocalList(c echo.Context, list views.LocalList) error {
	return reply.Page(c, http.StatusOK, views.LocalListEditor(views.LocalListForm{LocalList: list, Typed: list.EditableText()}))
}

func downloadLocalList(c echo.Context, list views.LocalList) error {
	var file bytes.Buffer
	if err := list.Terms.WriteCSV(&file); err != nil {
		return err
	}
	return reply.TextFile(c, strings.ReplaceAll(string(list.Term), ":", "-")+".csv", "text/csv", file.Bytes())
}

func (h *Lists) confirmListRemoval(c echo.Context, list views.LocalList) error {
	return reply.Page(c, http.StatusOK, views.LocalListRemoval(list))
}

func (h *Lists) removeLocalList(c echo.Context, list views.LocalList) error {
	if err := h.Setup.RemoveLocalList(c.Request().Context(), list.Term); err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("term-list.removed", msg.Args{Field: list.Label})})
	return reply.Redirect(c, route.LocalLists.Path())
}

// localLists returns each field that can have a list, labelled as in the default profile if that has it,
// and then any list whose profile has gone.
func (h *Lists) localLists(c echo.Context) (lists []views.LocalList) {
	e := h.Setup.Engine()
	listed := e.ListedTerms()
	add := func(term dc.Term, label string) {
		if slices.ContainsFunc(lists, func(list views.LocalList) bool { return list.Term == term }) {
			return
		}
		list := views.LocalList{Term: term, Label: label, Exists: slices.Contains(listed, term)}
		if list.Exists {
			list.Terms = e.LocalList(term)
		}
		lists = append(lists, list)
	}
	for _, field := range present.SuggestingFields(e) {
		add(field.Term.Plain(), field.Label.In(visit.Locale(c).Lang()))
	}
	for _, term := range listed {
		add(term, string(term))
	}
	return lists
}

// listOf returns the list of the field that the query names.
func (h *Lists) listOf(c echo.Context) (views.LocalList, error) {
	for _, list := range h.localLists(c) {
		if string(list.Term) == c.QueryParam("term") {
			return list, nil
		}
	}
	return views.LocalList{}, echo.ErrNotFound
}
