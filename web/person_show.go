package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
)

func (s *server) showPerson(c echo.Context, person store.User) error {
	return s.render(c, http.StatusOK, views.PersonSettings(views.PersonPage{Person: personOf(c, person)}))
}

// withPerson gives a handler the account that the address names.
func (s *server) withPerson(handle func(echo.Context, store.User) error) echo.HandlerFunc {
	return func(c echo.Context) error {
		person, err := s.catalog.Store.User(c.Request().Context(), number(c.Param("id")))
		if err != nil {
			return err
		}
		return handle(c, person)
	}
}

// refuseChange shows the person's page with the reason, if it is one that an administrator can act on.
func (s *server) refuseChange(c echo.Context, person store.User, err error) error {
	problem, explained := localeOf(c).Explain(err)
	if !explained {
		return err
	}
	return s.render(c, http.StatusUnprocessableEntity, views.PersonSettings(views.PersonPage{Person: personOf(c, person), Problem: problem}))
}

// reportChange returns to the list of people, except after a change to oneself, which may have closed that page.
func (s *server) reportChange(c echo.Context, person store.User, messageID string) error {
	s.notify(c, ui.Notice{Message: msg.New(messageID, msg.Args{Name: person.Name})})
	if person.ID == userOf(c).ID {
		return s.redirect(c, "/account")
	}
	return s.redirect(c, "/settings/people")
}
