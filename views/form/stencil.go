package form

import (
	"context"
	"io"
	"regexp"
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
	textHole    = "ROWTEXT"
	summaryHole = "ROWSUMMARY"
	innerHole   = "<INNER>" // for a field's rows or a row's notes
)

var anyHole = regexp.MustCompile(strings.Join([]string{keyHole, nameHole, subjectHole, textHole, summaryHole, innerHole}, "|"))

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
		return made.write(w, func(hole string) error {
			if hole == innerHole {
				return row.notes().Render(ctx, w)
			}
			return writeText(w, row.filling(hole))
		})
	})
}

func (r *rowView) filling(hole string) string {
	switch hole {
	case nameHole:
		return templ.EscapeString(r.name)
	case subjectHole:
		return templ.EscapeString(r.subject)
	case textHole:
		return templ.EscapeString(r.text)
	case summaryHole:
		return templ.EscapeString(r.summary)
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
