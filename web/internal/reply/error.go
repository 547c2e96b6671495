package reply

import (
	"errors"
	"net/http"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"claru/internal/account"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/revision"
	"claru/store"
	"claru/views"
	"claru/web/internal/visit"
)

type errorWording struct{ heading, text string }

var errorWordings = map[int]errorWording{
	http.StatusBadRequest:            {"error.bad-request", "error.bad-request.text"},
	http.StatusForbidden:             {"error.forbidden", "error.forbidden.text"},
	http.StatusNotFound:              {"error.not-found", "error.not-found.text"},
	http.StatusConflict:              {"error.conflict", "error.bad-request.text"},
	http.StatusGone:                  {"error.gone", "error.not-found.text"},
	http.StatusRequestEntityTooLarge: {"error.too-large", "error.bad-request.text"},
	http.StatusInternalServerError:   {"error.server", "error.server.text"},
	http.StatusServiceUnavailable:    {"error.busy", "public-search.busy"},
	http.StatusInsufficientStorage:   {"error.full-disk", "disk.full"},
}

// Refuse returns an error that is shown with the given status, and explained by the message in cause.
func Refuse(status int, cause error) error { return echo.NewHTTPError(status).SetInternal(cause) }

// StatusOf is the one place where errors become statuses.
func StatusOf(err error) int {
	if refusal, ok := errors.AsType[*echo.HTTPError](err); ok {
		return refusal.Code
	}
	if _, slowed := errors.AsType[account.SlowedError](err); slowed {
		return http.StatusTooManyRequests
	}
	if errors.Is(err, account.ErrLinkSpent) {
		return http.StatusGone
	}
	if errors.Is(err, revision.ErrNotOwn) {
		return http.StatusForbidden
	}
	if errors.Is(err, store.ErrNotFound) {
		return http.StatusNotFound
	}
	if _, full := store.FullDisk(err); full {
		return http.StatusInsufficientStorage
	}
	return http.StatusInternalServerError
}

// Explain words an error that holds a message, or that came of a full disk.
func Explain(c echo.Context, err error) (text string, explained bool) {
	if reason, full := store.FullDisk(err); full {
		err = reason
	}
	return visit.Locale(c).Explain(err)
}

// ErrorFrame returns the page that tells a visitor of an error, or nil if the staff's page is to be used.
type ErrorFrame func(c echo.Context, heading, explanation string) templ.Component

// Error answers with the page for an error, and logs it if it is the server's fault.
func (frame ErrorFrame) Error(err error, c echo.Context) {
	status := StatusOf(err)
	// Turning a crowd away is no fault, and would flood the log.
	if status >= http.StatusInternalServerError && status != http.StatusServiceUnavailable {
		visit.LogFailure(c, "answering", err)
	}
	if c.Response().Committed {
		return
	}
	wording, known := errorWordings[status]
	if !known {
		wording = errorWordings[status/100*100]
	}
	l := visit.Locale(c)
	explanation, explained := Explain(c, err)
	if !explained {
		explanation = l.Text(wording.text)
	}
	page := views.ErrorPage{Heading: l.Text(wording.heading), Explanation: explanation}
	if err := frame.show(c, status, page); err != nil {
		visit.LogFailure(c, "showing an error page", err)
	}
}

func (frame ErrorFrame) show(c echo.Context, status int, page views.ErrorPage) error {
	if frame != nil {
		if framed := frame(c, page.Heading, page.Explanation); framed != nil {
			return PublicPage(c, status, framed)
		}
	}
	return Page(c, status, views.Error(page))
}

// NoSuchProfile returns the error for an address that names an unknown profile.
func NoSuchProfile(id string) error {
	return Refuse(http.StatusNotFound, msg.New("record.no-profile", msg.Args{Text: dc.Excerpt(id, 60)}))
}
