package web

import (
	"bytes"
	"io"
	"net/http"
	"net/url"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
)

const (
	maxFormMegabytes = 16
	maxFormBytes     = maxFormMegabytes << 20
	// A form somewhat past the limit is still read, so that it can be handed back with the typing in it.
	maxReturnedFormBytes = maxFormBytes + maxFormBytes/2
	// The largest record has a quarter of this many fields, which is already more than net/http will parse.
	maxFormFields = 100_000

	formSizeKey = "formSize"
)

// readForm parses a URL-encoded post into the request's PostForm.
func readForm(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		r := c.Request()
		if r.Method != http.MethodPost || !strings.HasPrefix(r.Header.Get(echo.HeaderContentType), echo.MIMEApplicationForm) {
			return next(c)
		}
		body, err := io.ReadAll(io.LimitReader(r.Body, maxReturnedFormBytes+1))
		if err != nil {
			return refuse(http.StatusBadRequest, err)
		}
		if len(body) > maxReturnedFormBytes || bytes.Count(body, []byte("&")) >= maxFormFields {
			return refuse(http.StatusRequestEntityTooLarge, msg.New("limit.form.back", msg.Args{Count: maxFormMegabytes}))
		}
		r.PostForm = parseForm(string(body))
		c.Set(formSizeKey, len(body))
		return next(c)
	}
}

// checkFormSize refuses a form that was read only to be handed back.
func checkFormSize(c echo.Context) error {
	if size, _ := c.Get(formSizeKey).(int); size > maxFormBytes {
		return msg.New("limit.form", msg.Args{Count: maxFormMegabytes})
	}
	return nil
}

func parseForm(body string) url.Values {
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

// discardRest reads on to the end of an upload, within reason, before it is answered.
// A browser that is cut off while sending shows its own error page, and not the answer.
func discardRest(r *http.Request) { _, _ = io.CopyN(io.Discard, r.Body, maxReturnedFormBytes) }
