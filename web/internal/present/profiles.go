package present

import (
	"slices"

	"claru/internal/editor"
	"claru/internal/engine"
	"claru/internal/profile"
)

// DefaultFirst returns the profiles in the order in which they are asked to name a term. The default one comes twice.
func DefaultFirst(e *engine.Engine) profile.Set {
	return slices.Concat(profile.Set{e.DefaultProfile()}, e.Profiles)
}

// FormOptions returns what the institution's settings say of every form.
func FormOptions(e *engine.Engine) editor.Options {
	return editor.Options{Options: e.CheckOptions(), Languages: e.Settings.Languages, Institution: e.Settings.Name}
}
