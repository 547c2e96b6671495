package form

import (
	"slices"

	"github.com/a-h/templ"

	"claru/internal/editor"
	"claru/internal/profile"
)

// family is a profile with its forms for kinds of item, which the menu lists under it.
type family struct {
	head  *profile.Profile
	forms profile.Set
}

func (p *page) profileFamilies() (families []family) {
	var folded profile.Set
	for _, offered := range p.Profiles {
		if !slices.Contains(folded, offered) {
			forms := p.Profiles.Forms(offered)
			families, folded = append(families, family{offered, forms}), append(folded, forms...)
		}
	}
	return families
}

func (p *page) profileButton(offered *profile.Profile) templ.OrderedAttributes {
	attributes := templ.OrderedAttributes{{Key: "name", Value: editor.ActionInput}, {Key: "value", Value: action(editor.ChangeProfile{ID: offered.ID})}}
	if offered == p.profile {
		return append(attributes, templ.OrderedAttributes{{Key: "aria-current", Value: "true"}}...)
	}
	return attributes
}
