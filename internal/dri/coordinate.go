package dri

import (
	"math"
	"regexp"
	"strconv"
	"strings"
)

// axis is a direction in which a place is measured.
type axis struct {
	sides   string  // the letters for its positive and negative halves
	degrees float64 // the most either way
}

var (
	latitude  = axis{"NS", 90}
	longitude = axis{"EW", 180}
)

// axes gives the axis of each part of a Point or Box that is a coordinate.
var axes = map[string]axis{
	"north": latitude, "northlimit": latitude, "southlimit": latitude,
	"east": longitude, "eastlimit": longitude, "westlimit": longitude,
}

const unsigned = `(\d+\.?\d*|\.\d+)`

var (
	plainNumber = regexp.MustCompile(`^-?\d+(?:\.\d+)?$`)
	// coordinate has a sign or a letter, then a number, any minutes and seconds, and any letter.
	coordinate = regexp.MustCompile(`^([-+NSEW]?) ?` + unsigned +
		`(?: ?[°º](?: ?` + unsigned + ` ?['′’](?: ?` + unsigned + ` ?(?:["″”]|''))?)?)? ?([NSEW]?)$`)
	minusSigns = strings.NewReplacer("−", "-", "–", "-")
)

// read takes a coordinate in any form that has one meaning, such as +53.35, 6.26W or 53° 21' N.
func (a axis) read(text string) (number float64, ok bool) {
	match := coordinate.FindStringSubmatch(minusSigns.Replace(strings.ToUpper(text)))
	if match == nil {
		return 0, false
	}
	number, err := strconv.ParseFloat(match[2], 64)
	minutes, _ := strconv.ParseFloat(match[3], 64) // zero if there are none
	seconds, _ := strconv.ParseFloat(match[4], 64)
	number += minutes/60 + seconds/3600
	ok = err == nil && minutes < 60 && seconds < 60
	switch match[1] + match[5] {
	case "", "+", a.sides[:1]:
		return number, ok
	case "-", a.sides[1:]:
		return -number, ok
	}
	return 0, false
}

// writeDegrees rounds to about a tenth of a metre.
func writeDegrees(degrees float64) string {
	return strconv.FormatFloat(math.Round(degrees*1e6)/1e6, 'f', -1, 64)
}
