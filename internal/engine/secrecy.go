package engine

import (
	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/search"
)

// SecrecyOf says how closely a record keeps a value of a field.
func SecrecyOf(field *profile.Field, v dc.Value) search.Secrecy {
	switch {
	case v.Private:
		return search.Private
	case field.Management:
		return search.Managed
	}
	return search.Open
}

// ArrivesPrivate reports whether a text that is taken from another record must be private in a field, to stay as hidden
// as it is there. A choice from the field's own list is nobody's secret.
func ArrivesPrivate(field *profile.Field, text string, secrecy search.Secrecy) bool {
	_, listed := field.List().Find(text)
	return !listed && secrecy > SecrecyOf(field, dc.Value{})
}
