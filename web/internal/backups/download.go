package backups

import (
	"errors"
	"io"
	"io/fs"

	"github.com/labstack/echo/v4"

	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) downloadFreshBackup(c echo.Context) error {
	return h.sendBackup(c, h.Daily.FreshName(), func(w io.Writer) error {
		faults, err := h.Daily.WriteFresh(c.Request().Context(), w)
		for _, fault := range faults {
			visit.LogFailure(c, "backing up a file", fault.Message)
		}
		return err
	})
}

func (h *Handler) downloadDailyBackup(c echo.Context) error {
	name := c.Param("name")
	file, err := h.Daily.Open(name)
	if errors.Is(err, fs.ErrNotExist) {
		return echo.ErrNotFound
	}
	if err != nil {
		return err
	}
	defer file.Close()
	return h.sendBackup(c, name, func(w io.Writer) error { return h.Daily.WriteWithFiles(c.Request().Context(), w, file) })
}

func (h *Handler) sendBackup(c echo.Context, name string, write func(io.Writer) error) error {
	return reply.Stream(c, "claru-"+name, "application/zip", reply.NeverKept, func(w io.Writer) error {
		if err := write(w); err != nil {
			return err
		}
		// The backup is whole, so a failure to tick it off must not break the download.
		if err := h.Checklist.NoteBackup(c.Request().Context()); err != nil {
			visit.LogFailure(c, "following the checklist", err)
		}
		return nil
	})
}
