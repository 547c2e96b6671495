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
	sum := sha256.Sum256(page)
	tag := fmt.Sprintf(`"%x"`, sum[:12])
	header := c.Response().Header()
	header.Set(echo.HeaderCacheControl, "public, no-cache")
	header.Set("ETag", "W/"+tag) // weak, since the page may be compressed
	if held := c.Request().Header.Get("If-None-Match"); held == "*" || strings.Contains(held, tag) {
		return c.NoContent(http.StatusNotModified)
	}
	return sendHTML(c, status, page)
}
