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
	Format  string   // its name
	Holds   func(dc.Term) bool
}

// Share returns a record as it may leave the catalogue in a format. In the format of its own profile it
// keeps whatever the profile does not know but the format can hold.
func (s Set) Share(record dc.Record, to Recipient) Crosswalk {
	c := s.newConverter(record)
	if to.Profile != nil {
		c.Record.Profile = to.Profile.ID
	}
	for position, v := range record.Values {
		c.position = position
		switch {
		case v.Term.IsHouse(): // nobody expects it in a shared format, so it is not even listed as left out
		case v.Private:
			c.leaveOut(v, IsPrivate)
		case v.Text == dc.Null && (to.Profile == nil || !to.Profile.Null):
			c.leaveOut(v, IsNull)
		case c.isManagementOnly(v.Term) && !c.isMeantFor(to, v.Term):
			c.leaveOut(v, ManagementOnly)
			for _, part := range c.sharedParts(v) {
				if !c.hasSharedCopy(part) {
					c.share(part, to)
				}
			}
		default:
			c.share(v, to)
		}
	}
	return c.Crosswalk
}

// isMeantFor reports whether a management-only term goes to a recipient. It does only in the record's own format, and
// only if that format's standard keeps the term for management too: extending a standard adds nothing to what it is sent.
func (c *converter) isMeantFor(to Recipient, term dc.Term) bool {
	if to.Profile != c.source || !c.source.Knows(term) {
		return false
	}
	return !c.source.uploaded || slices.ContainsFunc(c.set, func(p *Profile) bool {
		return !p.uploaded && p.Owns(to.Format) && p.FieldOf(term).Management
	})
}

// Withheld says, for each of a record's values, whether it is kept from shared formats: private, or for management only.
func (s Set) Withheld(record dc.Record) []bool {
	c, withheld := converter{set: s, source: s.Of(record.Profile)}, make([]bool, len(record.Values))
	for position, v := range record.Values {
		withheld[position] = v.Private || c.isManagementOnly(v.Term)
	}
	return withheld
}

func (c *converter) share(original dc.Value, to Recipient) {
	values := []dc.Value{original}
	if to.Profile != nil && to.Profile != c.source {
		values = c.fit(original, to.Profile)
	} else if term := c.nearest(original.Term, to.Holds); to.Profile == nil && term != "" && term != original.Term {
		values = c.broaden(original, term, to.Holds)
	}
	for i, v := range values {
		term := c.nearest(v.Term, to.Holds)
		if term == "" {
			c.leaveOut(original, NoPlace)
			continue
		}
		if term != v.Term {
			v = c.generalise(v, term)
		}
		if i == 0 && v.Was != "" && v.Term != original.Term && v.Term != original.Term.Plain() {
			c.Generalised = append(c.Generalised, Generalised{original, v.Term})
		}
		v.Was = ""
		c.keep(inCommonNotation(v, to.Profile))
	}
}

// sharedParts returns what may be said of a management-only value, such as the size of a file.
func (c *converter) sharedParts(v dc.Value) []dc.Value {
	var values []dc.Value
	for _, p := range append(Set{c.source}, c.set...) {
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

// hasSharedCopy reports whether a shared field has the same value already, as it may for a file's size.
func (c *converter) hasSharedCopy(part dc.Value) bool {
	return slices.ContainsFunc(c.values, func(v dc.Value) bool {
		return !v.Private && v.Text == part.Text && v.Term.Element() == part.Term.Element() && !c.isManagementOnly(v.Term)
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
