// Package posted reads posted forms, within the limits on their size.
package posted

import (
	"bytes"
	"io"
	"net/http"
	"net/url"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/web/internal/reply"
)

const (
	maxFormMegabytes = 16
	// MaxBytes is the size of the largest form that is accepted.
	MaxBytes = maxFormMegabytes << 20
	// A form somewhat past the limit is still read, so that it can be handed back with the typing in it.
	maxReturnedFormBytes = MaxBytes + MaxBytes/2
	// The largest record has a quarter of this many fields, which is already more than net/http will parse.
	maxFormFields = 100_000

	formSizeKey = "formSize"
)

// Read is the middleware that parses a URL-encoded post into the request's PostForm.
func Read(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		r := c.Request()
		if r.Method != http.MethodPost || !strings.HasPrefix(r.Header.Get(echo.HeaderContentType), echo.MIMEApplicationForm) {
			return next(c)
		}
		body, err := io.ReadAll(io.LimitReader(r.Body, maxReturnedFormBytes+1))
		if err != nil {
			return reply.Refuse(http.StatusBadRequest, err)
		}
		if len(body) > maxReturnedFormBytes || bytes.Count(body, []byte("&")) >= maxFormFields {
			return reply.Refuse(http.StatusRequestEntityTooLarge, msg.New("limit.form.back", msg.Args{Count: maxFormMegabytes}))
		}
		r.PostForm = Parse(string(body))
		c.Set(formSizeKey, len(body))
		return next(c)
	}
}

// CheckSize refuses a form that was read only to be handed back.
func CheckSize(c echo.Context) error {
	if size, _ := c.Get(formSizeKey).(int); size > MaxBytes {
		return msg.New("limit.form", msg.Args{Count: maxFormMegabytes})
	}
	return nil
}

// Parse reads a query or a form. Unlike net/http it drops nothing, and has no limit on the number of fields.
func Parse(body string) url.Values {
	form := make(url.Values, strings.Count(body, "&"))
	for pair := range strings.SplitSeq(body, "&") {
		if name, value, _ := strings.Cut(pair, "="); name != "" {
			form.Add(unescape(name), unescape(value))
		}
	}
	return form
}

// unescape keeps badly escaped text as it came, rather than lose it.
func unescape(text string) string {
	if plain, err := url.QueryUnescape(text); err == nil {
		return plain
	}
	return text
}

// DiscardRest reads on to the end of an upload, within reason, before it is answered.
// A browser that is cut off while sending shows its own error page, and not the answer.
func DiscardRest(r *http.Request) { _, _ = io.CopyN(io.Discard, r.Body, maxReturnedFormBytes) }
