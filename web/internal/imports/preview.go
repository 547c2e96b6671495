package imports

import (
	"net/http"
	"net/url"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/collection"
	"claru/internal/dc"
	"claru/internal/importer"
	"claru/internal/intake"
	"claru/internal/intake/staging"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) previewImport(c echo.Context) error {
	upload, err := h.uploadOf(c)
	if err != nil {
		return err
	}
	if upload.Job != 0 {
		return reply.Redirect(c, route.Job.Path(upload.Job))
	}
	preview, err := h.previewOf(c, upload)
	if err != nil {
		return err
	}
	e := h.Setup.Engine()
	page := views.ImportPreviewPage{
		ImportUpload: viewOfUpload(upload), Survey: preview.Survey, Choices: preview.Choices, Shown: shownInputs(preview),
		Profiles: e.Profiles, Profile: e.Profiles.Of(e.Columns(upload.Choices).Preferred),
	}
	if len(preview.First) > 0 {
		page.Profile = preview.First[0].Profile
	}
	page.CollectionFault, _ = visit.Locale(c).Explain(checkCollection(upload.Choices))
	if page.Collections, err = h.Collections.Names(c.Request().Context()); err != nil {
		return err
	}
	return reply.Page(c, http.StatusOK, views.ImportPreview(page))
}

// previewOf also notes the count of a faultless upload, so that a program's import need not begin by reading it again.
func (h *Handler) previewOf(c echo.Context, upload *staging.Upload) (importer.Preview, error) {
	preview, err := h.Importer.As(visit.User(c).Name).Preview(c.Request().Context(), upload.Inputs(), upload.Choices)
	if err != nil || !preview.CanStart() {
		return preview, err
	}
	return preview, upload.NoteTotal(preview.Columns, preview.Total())
}

func (h *Handler) updatePreview(c echo.Context) error {
	upload, err := h.uploadWithChoices(c)
	if err != nil {
		return err
	}
	if upload.Job == 0 {
		reply.Notify(c, ui.Notice{Message: msg.New("import.updated", msg.Args{})})
	}
	return reply.Redirect(c, viewOfUpload(upload).Path())
}

func (h *Handler) uploadWithChoices(c echo.Context) (*staging.Upload, error) {
	upload, err := h.uploadOf(c)
	if err != nil || upload.Job != 0 {
		return upload, err
	}
	upload.Choices = readChoices(c.Request().PostForm)
	return upload, upload.Save()
}

func readChoices(form url.Values) intake.Choices {
	name, _ := dc.Clean(form.Get("collection"))
	choices := intake.Choices{
		Profile: form.Get("profile"), Collection: name, Separator: form.Get("separator"),
		Publish: form.Has("publish"), Again: form.Has("again"), Matches: intake.Matches{},
		Defaults: form.Has("defaults"), Number: form.Has("number"), CollectionID: shownCollection(form, name),
	}
	for _, term := range form["split"] {
		choices.Split = append(choices.Split, dc.Term(term))
	}
	for name := range form {
		if key, isColumn := strings.CutPrefix(name, views.ColumnInput); isColumn && intake.Target(form.Get(name)).Valid() {
			choices.Matches[key] = intake.Target(form.Get(name))
		}
	}
	return choices
}

func checkCollection(choices intake.Choices) (err error) {
	if choices.Collection != "" {
		_, err = collection.ReadName(choices.Collection)
	}
	return err
}
