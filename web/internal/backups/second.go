package backups

import (
	"context"
	"errors"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/backup"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// refusedChoice is a folder that was not taken, and why.
type refusedChoice struct {
	Folder   string
	Reason   msg.Message
	SameDisk bool
}

func (h *Handler) chooseFolder(c echo.Context, safeguards *backup.Safeguards) error {
	folder := c.FormValue("folder")
	err := safeguards.Second.Choose(folder, c.FormValue("same-disk") != "")
	if reason, refused := errors.AsType[msg.Message](err); refused {
		return h.showBackups(c, http.StatusUnprocessableEntity, refusedChoice{folder, reason, errors.Is(err, backup.ErrSameDisk)})
	}
	if err != nil {
		return err
	}
	return h.copyNow(c, safeguards)
}

// copyNow waits a little, so that the page can show how a short copy went.
func (h *Handler) copyNow(c echo.Context, safeguards *backup.Safeguards) error {
	const patience = 5 * time.Second
	ctx, cancel := context.WithTimeout(c.Request().Context(), patience)
	defer cancel()
	safeguards.Second.CopyNow(ctx)
	// A long copy is ticked off while under way, since administrators are warned if it never ends well.
	if status := safeguards.Second.Status(); status.Copying || !status.Good.IsZero() {
		if err := h.Checklist.NoteBackup(c.Request().Context()); err != nil {
			visit.LogFailure(c, "following the checklist", err)
		}
	}
	return reply.Redirect(c, route.Backups.Path())
}

func stopCopying(c echo.Context, safeguards *backup.Safeguards) error {
	if err := safeguards.Second.Stop(); err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("second.stopped", msg.Args{})})
	return reply.Redirect(c, route.Backups.Path())
}
