package dri

import (
	"regexp"

	"claru/internal/position"
)

// axes gives the axis of each part of a Point or Box that is a coordinate.
var axes = map[string]position.Axis{
	"north": position.Latitude, "northlimit": position.Latitude, "southlimit": position.Latitude,
	"east": position.Longitude, "eastlimit": position.Longitude, "westlimit": position.Longitude,
}

var plainNumber = regexp.MustCompile(`^-?\d+(?:\.\d+)?$`)
