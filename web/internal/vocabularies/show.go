package vocabularies

import (
	"crypto/rand"
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/vocab"
	"claru/internal/vocabulary"
	view "claru/views/vocabularies"
	"claru/web/internal/present"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) list(c echo.Context) error {
	return h.showList(c, http.StatusOK, h.form(c, view.Details{}))
}

func (h *Handler) showList(c echo.Context, status int, form view.Form) error {
	all, err := h.Library.All(c.Request().Context())
	if err != nil {
		return err
	}
	page := view.ListPage{Form: form}
	for _, v := range all {
		listed := viewOf(v)
		for _, term := range v.Fields {
			listed.FieldLabels = append(listed.FieldLabels, h.labelled(c, term).Label)
		}
		page.Vocabularies = append(page.Vocabularies, listed)
	}
	return reply.Page(c, status, view.List(page))
}

func (h *Handler) show(c echo.Context, v view.Vocabulary) error {
	return h.showOne(c, http.StatusOK, v, h.form(c, v.Details))
}

func (h *Handler) showOne(c echo.Context, status int, v view.Vocabulary, form view.Form) error {
	dropped, err := h.Library.Dropped(c.Request().Context(), v.ID)
	if err != nil {
		return err
	}
	page := view.Page{Form: form, Vocabulary: v}
	for _, term := range dropped {
		page.Dropped = append(page.Dropped, view.DroppedTerm{Label: term.Label, Field: h.labelled(c, h.fieldOf(term.Field)), Records: term.Records})
	}
	return reply.Page(c, status, view.Show(page))
}

// fieldOf returns the field under which a search finds a term's values, as a photographer may be found under Contributor.
func (h *Handler) fieldOf(term dc.Term) dc.Term {
	e := h.Setup.Engine()
	for _, p := range present.DefaultFirst(e) {
		if p.Knows(term) {
			return dc.Term(engine.KindOf(p, term))
		}
	}
	return term.Plain()
}

// form offers each field that takes terms, and any other that is already chosen, so that saving drops none.
func (h *Handler) form(c echo.Context, typed view.Details) view.Form {
	form := view.Form{Typed: typed, Opened: typed, Token: rand.Text(), MaxBytes: maxFileBytes}
	var terms []dc.Term
	for _, field := range h.Setup.Engine().FieldsTakingTerms() {
		terms = append(terms, field.Term.Plain())
	}
	for _, term := range slices.Concat(terms, typed.Fields) {
		if !slices.ContainsFunc(form.Fields, func(f view.Field) bool { return f.Term == term }) {
			form.Fields = append(form.Fields, h.labelled(c, term))
		}
	}
	return form
}

// labelled words a field as the first profile that has it does, beginning with the default one.
func (h *Handler) labelled(c echo.Context, term dc.Term) view.Field {
	e, lang := h.Setup.Engine(), visit.Locale(c).Lang()
	for _, p := range present.DefaultFirst(e) {
		for _, field := range p.FormFields() {
			if field.Term.Plain() == term.Plain() {
				return view.Field{Term: term, Label: field.Label.In(lang)}
			}
		}
	}
	return view.Field{Term: term, Label: vocab.TermNameIn(lang, term)}
}

// vocabularyOf returns the vocabulary that the address names.
func (h *Handler) vocabularyOf(c echo.Context) (view.Vocabulary, error) {
	v, err := h.Library.One(c.Request().Context(), visit.ID(c))
	return viewOf(v), err
}

func viewOf(v vocabulary.Vocabulary) view.Vocabulary {
	return view.Vocabulary{
		Details: view.Details{Name: v.Name, Scheme: v.Scheme, Fields: v.Fields},
		ID:      v.ID, File: v.File, Loaded: v.Loaded, Concepts: v.Concepts, OtherLabels: v.OtherLabels, Places: v.Places,
	}
}
