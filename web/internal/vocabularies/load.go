package vocabularies

import (
	"github.com/labstack/echo/v4"

	"claru/internal/route"
	"claru/internal/vocabulary"
	view "claru/views/vocabularies"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) load(c echo.Context) error {
	sent, err := openUpload(c.Request())
	typed := detailsOf(sent.form, "")
	if err == nil {
		err = h.startLoading(c, sent, view.Vocabulary{Details: typed})
	}
	form, refused := h.refusedUpload(c, typed, err)
	if !refused {
		return err
	}
	return h.showList(c, statusOfRefusal(err), form)
}

func (h *Handler) loadEdition(c echo.Context, v view.Vocabulary) error {
	sent, err := openUpload(c.Request())
	if err == nil {
		err = h.startLoading(c, sent, view.Vocabulary{ID: v.ID})
	}
	form, refused := h.refusedUpload(c, v.Details, err)
	if !refused {
		return err
	}
	return h.showOne(c, statusOfRefusal(err), v, form)
}

// startLoading hands the file to a job, and leads to the job's page. A vocabulary with no id is a new one.
// An edition is given no details, so that it keeps those that the vocabulary has when the job ends.
func (h *Handler) startLoading(c echo.Context, sent upload, v view.Vocabulary) error {
	started, err := h.Library.Load(c.Request().Context(), vocabulary.Loading{
		Name: v.Name, Scheme: v.Scheme, Fields: v.Fields, Replaces: v.ID, FileName: sent.fileName, File: sent,
		Author: visit.Viewer(c).Name, Token: sent.form.Get(view.TokenControl),
	})
	if err != nil {
		return err
	}
	return reply.Redirect(c, route.Job.Path(started.ID))
}

// refusedUpload returns the form to hand back, if the error is one that can be explained.
func (h *Handler) refusedUpload(c echo.Context, typed view.Details, err error) (view.Form, bool) {
	if err == nil {
		return view.Form{}, false
	}
	discardRest(c.Request())
	reason, explained := reply.Explain(c, err)
	form := h.form(c, typed)
	form.Refusal = reason + " " + visit.Locale(c).Text("vocabularies.file-again")
	return form, explained
}
