package web

import (
	"errors"
	"io"
	"io/fs"

	"github.com/labstack/echo/v4"
)

func (s *server) downloadFreshBackup(c echo.Context) error {
	name := s.catalog.Store.Now().Format("2006-01-02-150405.zip")
	return s.sendBackup(c, name, func(w io.Writer) error {
		faults, err := s.catalog.Store.Backup(c.Request().Context(), w)
		for _, fault := range faults {
			s.logFailure(c, fault.Message)
		}
		return err
	})
}

func (s *server) downloadDailyBackup(c echo.Context) error {
	name := c.Param("name")
	file, err := s.dailyBackups().Open(name)
	if errors.Is(err, fs.ErrNotExist) {
		return echo.ErrNotFound
	}
	if err != nil {
		return err
	}
	defer file.Close()
	return s.sendBackup(c, name, func(w io.Writer) error { return s.catalog.Store.CompleteBackup(c.Request().Context(), w, file) })
}

func (s *server) sendBackup(c echo.Context, name string, write func(io.Writer) error) error {
	return s.stream(c, "claru-"+name, "application/zip", neverKept, write)
}
