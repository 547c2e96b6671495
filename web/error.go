package web

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/account"
	"claru/store"
	"claru/views"
)

type errorWording struct{ heading, text string }

var errorWordings = map[int]errorWording{
	http.StatusBadRequest:            {"error.bad-request", "error.bad-request.text"},
	http.StatusForbidden:             {"error.forbidden", "error.forbidden.text"},
	http.StatusNotFound:              {"error.not-found", "error.not-found.text"},
	http.StatusGone:                  {"error.gone", "error.not-found.text"},
	http.StatusRequestEntityTooLarge: {"error.too-large", "error.bad-request.text"},
	http.StatusInternalServerError:   {"error.server", "error.server.text"},
}

// refuse returns an error that is shown with the given status, and explained by the message in cause.
func refuse(status int, cause error) error { return echo.NewHTTPError(status).SetInternal(cause) }

// statusOf is the one place where errors become statuses.
func statusOf(err error) int {
	if refusal, ok := errors.AsType[*echo.HTTPError](err); ok {
		return refusal.Code
	}
	if _, slowed := errors.AsType[account.SlowedError](err); slowed {
		return http.StatusTooManyRequests
	}
	if errors.Is(err, account.ErrLinkSpent) {
		return http.StatusGone
	}
	if errors.Is(err, store.ErrNotFound) {
		return http.StatusNotFound
	}
	return http.StatusInternalServerError
}

func (s *server) showError(err error, c echo.Context) {
	status := statusOf(err)
	if status >= http.StatusInternalServerError {
		s.logFailure(c, err)
	}
	if c.Response().Committed {
		return
	}
	wording, known := errorWordings[status]
	if !known {
		wording = errorWordings[status/100*100]
	}
	l := localeOf(c)
	explanation, explained := l.Explain(err)
	if !explained {
		explanation = l.Text(wording.text)
	}
	page := views.ErrorPage{Heading: l.Text(wording.heading), Explanation: explanation}
	if err := s.render(c, status, views.Error(page)); err != nil {
		s.logFailure(c, err)
	}
}

// logFailure gives the route and not the address, which may hold a secret.
func (s *server) logFailure(c echo.Context, err error) {
	if c.Request().Context().Err() == nil {
		s.config.Logger.Error("request failed", "method", c.Request().Method, "route", c.Path(), "error", err)
	}
}
