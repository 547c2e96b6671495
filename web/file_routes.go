package web

import (
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"
)

func (s *server) fileRoutes() []route {
	return []route{
		{http.MethodGet, "/files/:checksum", viewers, s.sendFile},
		{http.MethodGet, "/files/:checksum/preview", viewers, s.sendPreview},
	}
}

// sendsBytesAsStored marks the answers that are not compressed: that would break ranges, and gain little.
func sendsBytesAsStored(c echo.Context) bool {
	return strings.HasPrefix(c.Path(), "/files/:checksum") || strings.HasPrefix(c.Path(), "/settings/backups/")
}
