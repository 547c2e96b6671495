package profile

import (
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/dcsv"
)

// Recipient is a shared format, as a crosswalk needs to know it.
type Recipient struct {
	Profile *Profile // whose own format it is, or nil
	Holds   func(dc.Term) bool
}

// Share returns a record as it may leave the catalogue in a format. In the format of its own profile it
// keeps its management-only values, and whatever the profile does not know but the format can hold.
func (s Set) Share(record dc.Record, to Recipient) Crosswalk {
	w := s.newWalk(record)
	if to.Profile != nil {
		w.Record.Profile = to.Profile.ID
	}
	atHome := to.Profile == w.source
	for w.position = range record.Values {
		switch v := record.Values[w.position]; {
		case v.Private:
			w.leaveOut(v, IsPrivate)
		case v.Text == dc.Null && (to.Profile == nil || !to.Profile.Null):
			w.leaveOut(v, IsNull)
		case w.staysHome(v.Term) && (!atHome || !w.source.Knows(v.Term)):
			w.leaveOut(v, ManagementOnly)
			for _, part := range w.sharedParts(v) {
				if !w.alreadySays(part) {
					w.share(part, to)
				}
			}
		default:
			w.share(v, to)
		}
	}
	return w.Crosswalk
}

func (w *walk) share(original dc.Value, to Recipient) {
	values := []dc.Value{original}
	if to.Profile != nil && to.Profile != w.source {
		values = w.fit(original, to.Profile)
	} else if term := w.nearest(original.Term, to.Holds); to.Profile == nil && term != "" && term != original.Term {
		values = w.broaden(original, term, to.Holds)
	}
	for i, v := range values {
		term := w.nearest(v.Term, to.Holds)
		if term == "" {
			w.leaveOut(original, NoPlace)
			continue
		}
		if term != v.Term {
			v = w.generalise(v, term)
		}
		if i == 0 && v.Was != "" && v.Term != original.Term && v.Term != original.Term.Plain() {
			w.Generalised = append(w.Generalised, Generalised{original, v.Term})
		}
		v.Was = ""
		w.keep(inCommonNotation(v, to.Profile))
	}
}

// sharedParts returns what may be said of a management-only value, such as the size of a file.
func (w *walk) sharedParts(v dc.Value) []dc.Value {
	var values []dc.Value
	for _, p := range append(Set{w.source}, w.set...) {
		if builder := p.FieldOf(v.Term).BuilderOf(v); builder != nil && p.Knows(v.Term) {
			for _, part := range builder.Parts {
				if text := dcsv.Parse(v.Text).Get(part.Key); text != "" && part.SharedAs != "" {
					values = append(values, dc.Value{Term: part.SharedAs, Text: withUnit(text, part.Unit)})
				}
			}
			break
		}
	}
	return values
}

// alreadySays finds a file's size that the record also gives in a field that is shared.
func (w *walk) alreadySays(part dc.Value) bool {
	return slices.ContainsFunc(w.values, func(v dc.Value) bool {
		return !v.Private && v.Text == part.Text && v.Term.Element() == part.Term.Element() && !w.staysHome(v.Term)
	})
}

func withUnit(text, unit string) string {
	if unit == "" || strings.Trim(text, "0123456789, ") != "" {
		return text
	}
	return text + " " + unit
}

// inCommonNotation turns GNIS coordinates into a Point for whoever does not read them.
func inCommonNotation(v dc.Value, target *Profile) dc.Value {
	if v.Term.Element() != dc.Coverage {
		return v
	}
	readsGNIS := func(f *Field) bool {
		return slices.ContainsFunc(f.builders, func(b *Builder) bool { return b.Scheme == GNISScheme })
	}
	if parts, ok := readGNIS(v.Text); ok && (target == nil || !slices.ContainsFunc(target.Fields, readsGNIS)) {
		v.Text, v.Scheme, v.Lang = parts.String(), PointScheme, ""
	}
	return v
}
