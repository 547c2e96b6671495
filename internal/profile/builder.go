package profile

import (
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/dcsv"
)

// Builder describes a value with named parts, such as a Point, which is stored as DCSV.
type Builder struct {
	ID     string `yaml:"id"`
	Scheme string `yaml:"scheme"`
	Label  Text   `yaml:"label"`
	Help   Text   `yaml:"help"`
	Add    Text   `yaml:"add"`
	Parts  []Part `yaml:"parts"`
	// First makes the builder, and not plain text, what a new row starts as.
	First bool `yaml:"first"`

	line   int
	shared bool
}

// Part is one box of a builder.
type Part struct {
	Key      string   `yaml:"key"`
	Label    Text     `yaml:"label"`
	Required bool     `yaml:"required"`
	Number   bool     `yaml:"number"`
	Degrees  int      `yaml:"degrees"` // the range either side of zero, when the unit is degrees
	AtLeast  string   `yaml:"atLeast"` // the key of a part that this one must not be below
	Choices  []Choice `yaml:"choices"`
	FromFile Fact     `yaml:"fromFile"`
	// SharedAs lets this one part of a management-only value out, under that term and followed by Unit.
	SharedAs dc.Term `yaml:"sharedAs"`
	Unit     string  `yaml:"unit"`
}

// Choice is one option in a menu: of a builder's part, or of schemes.
type Choice struct {
	Value string `yaml:"value"`
	Label Text   `yaml:"label"`
}

// The schemes of the builders that the form gives special help with.
const (
	PeriodScheme = "Period"
	PointScheme  = "Point"
	BoxScheme    = "Box"
	GNISScheme   = "GNIS"
)

// Shared reports whether every profile may offer the builder.
func (b *Builder) Shared() bool { return b.shared }

// IsPeriod reports whether the builder is the one for dates, which has its own widget.
func (b *Builder) IsPeriod() bool { return b.Scheme == PeriodScheme }

// Split returns the parts of a value.
func (b *Builder) Split(text string) dcsv.Parts {
	if parts, ok := readGNIS(text); ok && b.Scheme == GNISScheme {
		return parts
	}
	return dcsv.Parse(text)
}

// Join writes parts as a value, and returns its scheme. Coordinates that GNIS cannot yet spell stay a Point.
func (b *Builder) Join(parts dcsv.Parts) (text, scheme string) {
	if b.Scheme != GNISScheme {
		return parts.String(), b.Scheme
	}
	if text, ok := writeGNIS(parts); ok {
		return text, GNISScheme
	}
	return parts.String(), PointScheme
}

// recognises reports whether a value has this builder's parts. It does not rely on the scheme, which files often leave out.
// Optional parts, such as a name, occur in any structured value, so they count only if the scheme matches or no part is required.
func (b *Builder) recognises(v dc.Value) bool {
	if b.Scheme == GNISScheme {
		_, ok := readGNIS(v.Text)
		return ok
	}
	if !strings.Contains(v.Text, "=") {
		return false
	}
	parts := dcsv.Parse(v.Text)
	anyPartCounts := v.Scheme == b.Scheme || !slices.ContainsFunc(b.Parts, func(p Part) bool { return p.Required })
	return slices.ContainsFunc(b.Parts, func(p Part) bool { return (p.Required || anyPartCounts) && parts.HasAny(p.Key) })
}

func findBuilder(builders []*Builder, id string) *Builder {
	if i := slices.IndexFunc(builders, func(b *Builder) bool { return b.ID == id }); i >= 0 {
		return builders[i]
	}
	return nil
}
