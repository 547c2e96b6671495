package present

import (
	"slices"

	"claru/internal/engine"
	"claru/internal/profile"
)

// SuggestingFields returns the fields that can have a local list, each term once.
// A field is the default profile's, if that has it.
func SuggestingFields(e *engine.Engine) (fields []*profile.Field) {
	for _, p := range DefaultFirst(e) {
		for _, field := range p.FormFields() {
			known := slices.ContainsFunc(fields, func(f *profile.Field) bool { return f.Term.Plain() == field.Term.Plain() })
			if engine.HasHeadings(field) && !field.ReadOnly() && !known {
				fields = append(fields, field)
			}
		}
	}
	return fields
}
