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

// Stencils keeps the markup that is the same in form after form, which is most of it. One serves
// for as long as the profiles and the institution's settings stay as they are. The zero value is empty.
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
}

// stencil is markup with holes between its texts.
type stencil struct{ texts, holes []string }

// What stands in the holes while a stencil is made. The script fills the first too, in a row that it copies.
const (
	keyHole     = "ROWKEY"
	nameHole    = "ROWNAME"
	subjectHole = "ROWSUBJECT"
)

var hole = regexp.MustCompile(keyHole + "|" + nameHole + "|" + subjectHole)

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
	made = stencil{hole.Split(markup.String(), -1), hole.FindAllString(markup.String(), -1)}
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.made == nil {
		s.made = map[stencilKey]stencil{}
	}
	s.made[key] = made
	return made, nil
}

func (p *page) stamp(key stencilKey, row rowView, original func() templ.Component) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		key.lang, key.profile = ui.Lang(ctx), p.profile
		made, err := p.Stencils.stencil(ctx, key, original)
		name, subject := templ.EscapeString(row.name), templ.EscapeString(row.subject)
		for i, text := range made.texts {
			filling := ""
			switch {
			case i == len(made.holes):
			case row.Row == nil:
				filling = made.holes[i]
			case made.holes[i] == nameHole:
				filling = name
			case made.holes[i] == subjectHole:
				filling = subject
			default:
				filling = row.Key // only ever letters and digits
			}
			for _, piece := range [...]string{text, filling} {
				if _, err := io.WriteString(w, piece); err != nil {
					return err
				}
			}
		}
		return err
	})
}

// fixed renders markup that depends on nothing but the profile and, if one is given, a field.
func (p *page) fixed(part string, field *profile.Field, original func() templ.Component) templ.Component {
	if p.Stencils == nil {
		return original()
	}
	return p.stamp(stencilKey{part: part, field: field}, rowView{}, original)
}

func (p *page) stampedAdders(field *profile.Field) templ.Component {
	if p.Stencils == nil || p.focused("add-"+field.ID) || p.Form.IsPinned(field) || slices.Contains(p.Form.Unavailable(), field.Term) {
		return p.adders(field)
	}
	key := stencilKey{part: "adders", field: field, variant: strconv.FormatBool(p.offersLookUp(field))}
	return p.stamp(key, rowView{}, func() templ.Component { return p.adders(field) })
}

// stamped renders a part of a row that depends on nothing in the row but its field, its builder and the variant.
func (r rowView) stamped(part, variant string, original func(rowView) templ.Component) templ.Component {
	if r.page.Stencils == nil || strings.HasPrefix(r.page.Form.Focus, r.Key+"-") {
		return original(r)
	}
	return r.page.stamp(stencilKey{part: part, field: r.Field, builder: r.Builder, variant: variant}, r, func() templ.Component {
		model := *r.Row
		model.Key = keyHole
		return original(rowView{Row: &model, page: r.page, name: nameHole, subject: subjectHole})
	})
}

func (r rowView) whole() templ.Component {
	if *r.Row != *r.page.Form.BlankRow(r.Key, r.Field, r.Builder) || r.page.Found.Row == r.Row {
		return r.render()
	}
	return r.stamped("blank", strconv.FormatBool(r.hasLookUpButton()), rowView.render)
}

func (r rowView) stampedTools() templ.Component {
	return r.stamped("tools", strconv.FormatBool(r.ShowsExtras()), rowView.tools)
}

func (r rowView) stampedExtras() templ.Component {
	if r.ShowsExtras() || r.Value.URI != "" || r.Value.Scheme != "" {
		return r.extras()
	}
	return r.stamped("extras", "", rowView.extras)
}

func (r rowView) stampedLanguageMenu() templ.Component {
	if lang := r.Value.Lang; lang != "" && !slices.Contains(r.page.Form.Options.Languages, lang) {
		return r.languageMenu()
	}
	return r.stamped("language", r.Value.Lang, rowView.languageMenu)
}
