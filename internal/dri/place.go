package dri

import (
	"strings"

	"claru/internal/dc"
	"claru/internal/dcsv"
)

// projections gives DRI's word for each projection that it maps. WGS84 is assumed, and must not be named.
var projections = map[string]string{
	"wgs84": "", "wgs1984": "", "epsg4326": "",
	"itm": "ITM", "irishtransversemercator": "ITM", "epsg2157": "ITM",
	"ing": "ING", "irishnationalgrid": "ING", "irishgrid": "ING", "epsg29902": "ING", "epsg29903": "ING",
}

var projectionPunctuation = strings.NewReplacer(" ", "", "-", "", "_", "", ":", "")

func knownProjection(typed string) (projection string, known bool) {
	projection, known = projections[projectionPunctuation.Replace(strings.ToLower(typed))]
	return projection, known
}

// place returns the parts of a Point or Box, and which it is. The scheme is "" for any other value.
func place(v dc.Value) (parts dcsv.Parts, scheme string) {
	if v.Term != dc.Coverage && v.Term != dc.Spatial {
		return nil, ""
	}
	parts = readableByDRI(dcsv.Parse(v.Text))
	if projection, known := knownProjection(parts.Get("projection")); known {
		parts = parts.With("projection", projection)
	}
	return parts, placeScheme(parts)
}

func placeScheme(parts dcsv.Parts) string {
	switch {
	case parts.HasAny("northlimit", "southlimit", "eastlimit", "westlimit"):
		return schemeBox
	case parts.HasAny("east", "north"):
		return schemePoint
	}
	return ""
}
