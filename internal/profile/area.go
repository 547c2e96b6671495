package profile

import (
	"slices"

	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/dri"
	"claru/internal/grid"
)

// AreaOf returns where a value is on a map, if it is a place with coordinates.
func (p *Profile) AreaOf(v dc.Value) (grid.Area, bool) {
	if builder := p.FieldOf(v.Term).BuilderOf(v); builder.IsMapped() {
		return dri.AreaOf(builder.Split(v.Text))
	}
	if v.Term == dc.Coverage || v.Term == dc.Spatial {
		return dri.AreaOf(dcsv.Parse(v.Text))
	}
	return grid.Area{}, false
}

// IsMapped reports whether there is a builder, with boxes for a point's coordinates or an area's edges.
func (b *Builder) IsMapped() bool {
	return b.hasParts("north", "east") || b.hasParts("northlimit", "southlimit", "westlimit", "eastlimit")
}

func (b *Builder) hasParts(keys ...string) bool {
	return b != nil && !slices.ContainsFunc(keys, func(key string) bool {
		return !slices.ContainsFunc(b.Parts, func(part Part) bool { return part.Key == key })
	})
}
