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
}

// Choice is one option of a part that is picked from a menu.
type Choice struct {
	Value string `yaml:"value"`
	Label Text   `yaml:"label"`
}

// The schemes of the builders that the form gives special help with.
const (
	PeriodScheme = "Period"
	PointScheme  = "Point"
)

// IsPeriod reports whether the builder is the one for dates, which has its own widget.
func (b *Builder) IsPeriod() bool { return b.Scheme == PeriodScheme }

// recognises goes by the parts and not by the scheme, which files often leave out.
// Any structured value may have a name or a projection, so those tell only together with the scheme.
func (b *Builder) recognises(v dc.Value) bool {
	if !strings.Contains(v.Text, "=") {
		return false
	}
	parts := dcsv.Parse(v.Text)
	anyTells := v.Scheme == b.Scheme || !slices.ContainsFunc(b.Parts, func(p Part) bool { return p.Required })
	return slices.ContainsFunc(b.Parts, func(p Part) bool { return (p.Required || anyTells) && parts.HasAny(p.Key) })
}

func findBuilder(builders []*Builder, id string) *Builder {
	if i := slices.IndexFunc(builders, func(b *Builder) bool { return b.ID == id }); i >= 0 {
		return builders[i]
	}
	return nil
}
