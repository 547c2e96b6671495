package reply

import (
	"crypto/sha256"
	"fmt"
	"net/http"
	"strings"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"claru/internal/ui"
	"claru/web/internal/visit"
)

// PublicPage answers with a page as a stranger sees it. On a public route any cache may keep it, but must ask before
// each use, so that a withdrawal takes effect at once.
func PublicPage(c echo.Context, status int, page templ.Component) error {
	request := requestOf(c)
	request.Viewer, request.AskedLanguage, request.Query = ui.Viewer{}, visit.AskedLanguage(c), c.QueryString()
	if !visit.IsPublic(c) || status != http.StatusOK {
		return render(c, status, page, request, sendPrivate)
	}
	return render(c, status, page, request, sendPublic)
}

func sendPublic(c echo.Context, status int, page []byte) error {
	unchanged := revalidate(c, page)
	if unchanged {
		return c.NoContent(http.StatusNotModified)
	}
	return sendHTML(c, status, page)
}

// PublicDocument answers with a document that is cached as a [PublicPage] is.
func PublicDocument(c echo.Context, mediaType string, body []byte) error {
	unchanged := revalidate(c, body)
	if unchanged {
		return c.NoContent(http.StatusNotModified)
	}
	return c.Blob(http.StatusOK, mediaType, body)
}

// revalidate tells caches to ask before each use, and reports whether the one that asks has this body already.
func revalidate(c echo.Context, body []byte) (unchanged bool) {
	sum := sha256.Sum256(body)
	tag := fmt.Sprintf(`"%x"`, sum[:12])
	header := c.Response().Header()
	header.Set(echo.HeaderCacheControl, SharedWhileCurrent)
	header.Set("ETag", "W/"+tag) // weak, since the answer may be compressed
	held := c.Request().Header.Get("If-None-Match")
	return held == "*" || strings.Contains(held, tag)
}
