package boxes

import (
	"errors"
	"io"
	"io/fs"
	"mime"
	"mime/multipart"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/box"
	"claru/internal/intake"
	"claru/internal/intake/staging"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/sets"
	"claru/internal/ui"
	"claru/store"
	boxview "claru/views/box"
	"claru/web/internal/posted"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// A mark is a path and two numbers.
const maxMarkBytes = 4096

func (h *Handler) askForFiles(c echo.Context) error {
	collection, err := h.Collections.ByID(c.Request().Context(), visit.Number(c.QueryParam(boxview.CollectionInput)))
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return err
	}
	return reply.Page(c, http.StatusOK, boxview.New(collection.ID, collection.Name))
}

// beginBox gives the script an empty box to fill. Without the script, the files come in this same request.
func (h *Handler) beginBox(c echo.Context) error {
	begun, err := h.Boxes.Begin(visit.Viewer(c).ID, box.Choices{CollectionID: visit.Number(c.QueryParam(boxview.CollectionInput))})
	if err != nil {
		return err
	}
	if visit.FromScript(c) {
		return c.String(http.StatusCreated, begun.Token)
	}
	return h.fillBox(c, begun)
}

// BeginWith makes a box of files that were sent to be imported, and shows it.
func (h *Handler) BeginWith(c echo.Context, inputs []intake.Input) error {
	begun, err := h.Boxes.Begin(visit.Viewer(c).ID, box.Choices{})
	if err == nil {
		err = h.Boxes.Take(c.Request().Context(), begun, inputs, h.MaxFileBytes)
	}
	if err != nil {
		return err
	}
	return reply.Redirect(c, route.Box.Path(begun.Token))
}

// listMarks tells the script which files it need not send again.
func listMarks(c echo.Context, b *box.Box) error {
	arrivals, err := b.Arrivals()
	if err != nil {
		return err
	}
	marks, met := []string{}, sets.Seen{}
	for _, arrival := range arrivals {
		if arrival.Mark != "" && !met.Add(arrival.Mark) {
			marks = append(marks, arrival.Mark)
		}
	}
	return c.JSON(http.StatusOK, marks)
}

func (h *Handler) fillBox(c echo.Context, b *box.Box) error {
	err := h.receive(c, b)
	posted.DiscardRest(c.Request())
	if visit.FromScript(c) && err == nil {
		return c.NoContent(http.StatusNoContent)
	}
	if visit.FromScript(c) {
		return err
	}
	// The files that came before the fault are in the box, so its page is where to go on from.
	if reason, worded := errors.AsType[msg.Message](err); worded {
		reply.Notify(c, ui.Notice{Message: reason, Warning: true})
	} else if err != nil {
		return err
	}
	return reply.Redirect(c, route.Box.Path(b.Token))
}

func (h *Handler) receive(c echo.Context, b *box.Box) error {
	parts, err := c.Request().MultipartReader()
	if err != nil {
		return reply.Refuse(http.StatusUnprocessableEntity, msg.New("upload.none", msg.Args{}))
	}
	mark := c.QueryParam("mark")
	if len(mark) > maxMarkBytes {
		mark = ""
	}
	for {
		part, err := parts.NextPart()
		if err == io.EOF { // a wrapped EOF is an upload that was cut short
			return nil
		}
		if err != nil {
			return explain(err)
		}
		sent := box.Sent{Path: pathOf(part), Mark: mark, Content: part, MaxBytes: h.MaxFileBytes}
		if err := h.Boxes.Receive(c.Request().Context(), b, sent); err != nil {
			return explain(err)
		}
	}
}

// pathOf returns a file's name with its folders, which [multipart.Part.FileName] drops.
func pathOf(part *multipart.Part) string {
	_, parameters, _ := mime.ParseMediaType(part.Header.Get(echo.HeaderContentDisposition))
	return parameters["filename"]
}

// explain takes any failure that is not the box's or the disk's to be the connection's.
func explain(err error) error {
	_, fromDisk := errors.AsType[*fs.PathError](err)
	switch {
	case errors.Is(err, box.ErrFull):
		return reply.Refuse(http.StatusUnprocessableEntity, err)
	case fromDisk, errors.Is(err, box.ErrAdded), errors.Is(err, staging.ErrGone):
		return err
	}
	return reply.Refuse(http.StatusBadRequest, msg.New("box.cut-short", msg.Args{}))
}
