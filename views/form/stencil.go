package form

import (
	"context"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/a-h/templ"

	"claru/internal/profile"
	"claru/internal/ui"
)

// Stencils keeps the markup that is the same in form after form, which is most of it. Use new Stencils
// whenever the profiles or the institution's settings change. The zero value is empty.
type Stencils struct {
	mu   sync.RWMutex
	made map[stencilKey]stencil
}

// stencilKey holds all that a piece of markup may depend on, beside its row's key and names.
type stencilKey struct {
	part    string
	lang    string
	profile *profile.Profile
	field   *profile.Field
	builder *profile.Builder
	variant string
	shown   bool
}

// stencil is markup with holes between its texts.
type stencil struct{ texts, holes []string }

// These mark the holes while a stencil is made. The script replaces keyHole too, in a row that it copies.
const (
	keyHole     = "ROWKEY"
	nameHole    = "ROWNAME"
	subjectHole = "ROWSUBJECT"
	rowsHole    = "<ROWS>" // no text can hold this, since it would be escaped
)

var anyHole = regexp.MustCompile(keyHole + "|" + nameHole + "|" + subjectHole + "|" + rowsHole)

func (s *Stencils) stencil(ctx context.Context, key stencilKey, original func() templ.Component) (stencil, error) {
	s.mu.RLock()
	made, found := s.made[key]
	s.mu.RUnlock()
	if found {
		return made, nil
	}
	var markup strings.Builder
	if err := original().Render(ctx, &markup); err != nil {
		return stencil{}, err
	}
	made = stencil{anyHole.Split(markup.String(), -1), anyHole.FindAllString(markup.String(), -1)}
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.made == nil {
		s.made = map[stencilKey]stencil{}
	}
	s.made[key] = made
	return made, nil
}

// stamp renders the stencil for a key, which it first makes from original if need be.
// It fills the holes from the row. Without a row it leaves them for the script.
func (p *page) stamp(key stencilKey, row *rowView, original func() templ.Component) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		key.lang, key.profile = ui.Lang(ctx), p.profile
		made, err := p.Stencils.stencil(ctx, key, original)
		if err != nil {
			return err
		}
		if row == nil {
			return made.write(w, func(hole string) error { return writeText(w, hole) })
		}
		return made.write(w, func(hole string) error { return writeText(w, row.filling(hole)) })
	})
}

func (r *rowView) filling(hole string) string {
	switch hole {
	case nameHole:
		return templ.EscapeString(r.name)
	case subjectHole:
		return templ.EscapeString(r.subject)
	}
	return r.Key // which needs no escaping, since it is only ever letters and digits
}

func (s stencil) write(w io.Writer, fill func(hole string) error) error {
	for i, hole := range s.holes {
		if err := writeText(w, s.texts[i]); err != nil {
			return err
		}
		if err := fill(hole); err != nil {
			return err
		}
	}
	return writeText(w, s.texts[len(s.holes)])
}

func writeText(w io.Writer, text string) error {
	_, err := io.WriteString(w, text)
	return err
}

// fixed renders markup that depends on nothing but the profile and, if one is given, a field.
func (p *page) fixed(part string, field *profile.Field, original func() templ.Component) templ.Component {
	if p.Stencils == nil {
		return original()
	}
	return p.stamp(stencilKey{part: part, field: field}, nil, original)
}

// render stamps all that stands around a field's rows, unless something in it is marked or has the focus.
func (f *fieldView) render() templ.Component {
	if f.page.Stencils == nil || f.page.focusesOn("add-", f) || f.pinned || f.unavailable {
		return f.frame(templ.ComponentFunc(f.writeRows))
	}
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		key := stencilKey{part: "field", lang: ui.Lang(ctx), profile: f.page.profile, field: f.Field, variant: f.sourcesVariant(), shown: f.shown}
		made, err := f.page.Stencils.stencil(ctx, key, func() templ.Component { return f.frame(templ.Raw(rowsHole)) })
		if err != nil {
			return err
		}
		return made.write(w, func(hole string) error {
			if hole != rowsHole {
				return writeText(w, hole)
			}
			return f.writeRows(ctx, w)
		})
	})
}

func (f *fieldView) writeRows(ctx context.Context, w io.Writer) error {
	for i := range f.rows {
		if err := f.rows[i].stampedRow().Render(ctx, w); err != nil {
			return err
		}
	}
	return nil
}

func (f *fieldView) sourcesVariant() (variant string) {
	for _, source := range f.sources {
		variant += source.ID
		if source.OnRequest {
			variant += "?"
		}
	}
	return variant
}

func (f *fieldView) stampedChip() templ.Component {
	if f.page.Stencils == nil || f.page.focusesOn("show-", f) {
		return f.chip()
	}
	return f.page.stamp(stencilKey{part: "chip", field: f.Field, shown: f.shown}, nil, f.chip)
}

func (p *page) focusesOn(button string, f *fieldView) bool {
	id, found := strings.CutPrefix(p.Form.Focus, button)
	return found && id == f.ID
}

// stamped renders a part of a row that depends on nothing in the row but its field, its builder and the variant.
func (r *rowView) stamped(part, variant string, original func(*rowView) templ.Component) templ.Component {
	if r.page.Stencils == nil || strings.HasPrefix(r.page.Form.Focus, r.Key+"-") {
		return original(r)
	}
	return r.page.stamp(stencilKey{part: part, field: r.Field, builder: r.Builder, variant: variant}, r, func() templ.Component {
		row, view := *r.Row, *r
		row.Key = keyHole
		view.Row, view.name, view.subject = &row, nameHole, subjectHole
		return original(&view)
	})
}

// stampedRow stamps a row that is still as it was added, and renders any other.
func (r *rowView) stampedRow() templ.Component {
	if *r.Row != *r.page.Form.BlankRow(r.Key, r.Field, r.Builder) || r.lookedUp {
		return r.render()
	}
	return r.stamped("blank", strconv.FormatBool(r.hasLookUpButton()), (*rowView).render)
}

func (r *rowView) stampedTools() templ.Component {
	return r.stamped("tools", strconv.FormatBool(r.showsExtras), (*rowView).tools)
}

func (r *rowView) stampedExtras() templ.Component {
	if r.showsExtras || r.Value.Private || r.Value.URI != "" || r.Value.Scheme != "" {
		return r.extras()
	}
	return r.stamped("extras", "", (*rowView).extras)
}

func (r *rowView) stampedLanguageMenu() templ.Component {
	if lang := r.Value.Lang; lang != "" && !slices.Contains(r.page.Form.Options.Languages, lang) {
		return r.languageMenu()
	}
	return r.stamped("language", r.Value.Lang, (*rowView).languageMenu)
}
