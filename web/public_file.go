package web

import (
	"github.com/labstack/echo/v4"

	"claru/internal/dc"
)

func (s *server) sendPublicFile(c echo.Context) error {
	file, err := s.publicFileOf(c)
	if err != nil {
		return err
	}
	return s.sendAttached(c, file, c.QueryParams().Has("download"))
}

func (s *server) sendPublicPreview(c echo.Context) error {
	if _, err := s.publicFileOf(c); err != nil {
		return err
	}
	// Aggregators show the picture in their own pages.
	c.Response().Header().Set("Cross-Origin-Resource-Policy", "cross-origin")
	return s.sendPreview(c)
}

// publicFileOf returns the public file that the address names. The name only chooses between files of the same bytes.
func (s *server) publicFileOf(c echo.Context) (found dc.File, err error) {
	saved, err := s.publicRecordOf(c)
	if err != nil {
		return found, err
	}
	for _, file := range s.catalog.Engine().PublicRecord(saved).Files {
		if file.SHA256 == c.Param("checksum") && (found.SHA256 == "" || file.Name == c.QueryParam("name")) {
			found = file
		}
	}
	if found.SHA256 == "" {
		err = echo.ErrNotFound
	}
	return found, err
}
