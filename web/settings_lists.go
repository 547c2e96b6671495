package web

import (
	"bytes"
	"net/http"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/ui"
	"claru/views"
)

func (s *server) listLocalLists(c echo.Context) error {
	return s.render(c, http.StatusOK, views.LocalLists(views.LocalListsPage{Lists: s.localLists(c)}))
}

func (s *server) showLocalList(c echo.Context, list views.LocalList) error {
	return s.render(c, http.StatusOK, views.LocalListEditor(views.LocalListForm{LocalList: list, Typed: list.EditableText()}))
}

func downloadLocalList(c echo.Context, list views.LocalList) error {
	var file bytes.Buffer
	if err := list.Terms.WriteCSV(&file); err != nil {
		return err
	}
	return sendTextFile(c, strings.ReplaceAll(string(list.Term), ":", "-")+".csv", "text/csv", file.Bytes())
}

func (s *server) confirmListRemoval(c echo.Context, list views.LocalList) error {
	return s.render(c, http.StatusOK, views.LocalListRemoval(list))
}

func (s *server) removeLocalList(c echo.Context, list views.LocalList) error {
	if err := s.catalog.RemoveLocalList(c.Request().Context(), list.Term); err != nil {
		return err
	}
	s.notify(c, ui.Notice{Message: msg.New("term-list.removed", msg.Args{Field: list.Label})})
	return s.redirect(c, string(views.ListsTab))
}

// localLists returns each field that can have a list, labelled as in the default profile if that has it,
// and then any list whose profile has gone.
func (s *server) localLists(c echo.Context) (lists []views.LocalList) {
	engine := s.catalog.Engine()
	listed := engine.ListedTerms()
	add := func(term dc.Term, label string) {
		if slices.ContainsFunc(lists, func(list views.LocalList) bool { return list.Term == term }) {
			return
		}
		list := views.LocalList{Term: term, Label: label, Exists: slices.Contains(listed, term)}
		if list.Exists {
			list.Terms = engine.LocalList(term)
		}
		lists = append(lists, list)
	}
	for _, p := range slices.Concat(profile.Set{engine.DefaultProfile()}, engine.Profiles) {
		for _, field := range p.Fields {
			if catalog.HasHeadings(field) && !field.ReadOnly() {
				add(field.Term.Plain(), field.Label.In(localeOf(c).Lang()))
			}
		}
	}
	for _, term := range listed {
		add(term, string(term))
	}
	return lists
}

// withLocalList gives a handler the list of the field that the query names.
func (s *server) withLocalList(handle func(echo.Context, views.LocalList) error) echo.HandlerFunc {
	return func(c echo.Context) error {
		for _, list := range s.localLists(c) {
			if string(list.Term) == c.QueryParam("term") {
				return handle(c, list)
			}
		}
		return echo.ErrNotFound
	}
}
