package posted

import (
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/web/internal/reply"
)

// WithinLimit guards the handler of a short form, which has no long text to hand back.
func WithinLimit(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		if !IsForm(c) {
			// Otherwise net/http would parse a multipart body of any size.
			return echo.ErrUnsupportedMediaType
		}
		if CheckSize(c) != nil {
			return reply.Refuse(http.StatusRequestEntityTooLarge, msg.New("limit.form.back", msg.Args{Count: maxFormMegabytes}))
		}
		return next(c)
	}
}

// IsForm reports whether the request is a URL-encoded post, or a post of nothing.
func IsForm(c echo.Context) bool {
	r := c.Request()
	return r.Method == http.MethodPost && (r.PostForm != nil || r.ContentLength == 0)
}

// TakeField removes a field from the posted form, and from its measured size, and returns its value.
func TakeField(c echo.Context, name string) string {
	form := c.Request().PostForm
	value := form.Get(name)
	form.Del(name)
	size, _ := c.Get(formSizeKey).(int)
	c.Set(formSizeKey, size-len("&"+name+"="+url.QueryEscape(value)))
	return value
}
