// Package help serves the manual.
package help

import (
	"io/fs"
	"mime"
	"net/http"
	"path"
	"strings"
	"sync"

	"github.com/labstack/echo/v4"

	"claru/docs"
	"claru/internal/manual"
	"claru/internal/route"
	helpview "claru/views/help"
	"claru/web/internal/reply"
	"claru/web/internal/router"
)

// rendered costs nothing until someone opens Help.
var rendered = sync.OnceValues(func() (*manual.Manual, error) { return manual.Read(docs.Files) })

// Handler answers the routes of Help.
type Handler struct{}

// Register binds the handler's routes.
func (Handler) Register(r *router.Router) {
	r.Handle(route.Help, search)
	r.Handle(route.HelpPage, showPage)
	r.Handle(route.HelpImage, sendImage)
}

func search(c echo.Context) error {
	query := strings.TrimSpace(c.QueryParam(helpview.QueryParameter))
	if query == "" {
		return reply.Redirect(c, route.Contents.Path())
	}
	pages, err := rendered()
	if err != nil {
		return err
	}
	return reply.Page(c, http.StatusOK, helpview.Results(query, pages.Search(query)))
}

func showPage(c echo.Context) error {
	pages, err := rendered()
	if err != nil {
		return err
	}
	page, found := pages.Page(c.Param("page"))
	if !found {
		return echo.ErrNotFound
	}
	return reply.Page(c, http.StatusOK, helpview.Page(page))
}

func sendImage(c echo.Context) error {
	name := c.Param("name")
	image, err := fs.ReadFile(docs.Files, "images/"+name)
	if err != nil {
		return echo.ErrNotFound
	}
	return reply.PublicDocument(c, mime.TypeByExtension(path.Ext(name)), image)
}
