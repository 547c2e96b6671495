package editor

import (
	"regexp"

	"claru/internal/dcsv"
	"claru/internal/profile"
)

// readParts lays the boxes over the stored value, which keeps its spelling if none was touched
// and keeps the parts that have no box in any case.
func (r rowReader) readParts(stored string) {
	parts, touched := r.Builder.Split(stored), false
	for _, part := range r.Builder.Parts {
		if typed := r.get(PartControl(part)); typed != OneLine(parts.Get(part.Key)) {
			parts, touched = parts.With(part.Key, typed), true
		}
	}
	if !touched {
		r.Value.Text = stored
		return
	}
	if r.Builder.Scheme == profile.PointScheme || r.Builder.Scheme == profile.GNISScheme {
		parts = r.spreadCoordinates(parts)
	}
	r.Value.Text, r.Value.Scheme = r.Builder.Join(parts)
}

// spreadCoordinates puts a pair that was pasted into one box of a Point into its two boxes.
func (r rowReader) spreadCoordinates(parts dcsv.Parts) dcsv.Parts {
	for _, key := range []string{"north", "east", "name"} {
		if north, east, ok := coordinates(parts.Get(key)); ok && (key != "name" || !parts.HasAny("north", "east")) {
			r.Reshaped = true
			return parts.With(key, "").With("north", north).With("east", east)
		}
	}
	return parts
}

// readCoordinates turns a place that is nothing but a pair of coordinates into a Point.
func (r rowReader) readCoordinates() {
	builder := PointBuilder(r.Field)
	if builder == nil || r.Field.IsOther() {
		return
	}
	if north, east, ok := coordinates(r.Value.Text); ok {
		r.Builder, r.Reshaped = builder, true
		r.Value.Text = dcsv.Parts{{Key: "north", Value: north}, {Key: "east", Value: east}}.String()
		r.Value.Scheme, r.Value.Lang = profile.PointScheme, ""
	}
}

// A pair needs its decimal points: "53,27" is one number to much of Europe, and "1916, 1922" is two years.
var coordinatePair = regexp.MustCompile(
	`^\(?([-+−]?)(\d{1,2}\.\d+)\s*°?\s*([NS]?)\s*[,; ]\s*([-+−]?)(\d{1,3}\.\d+)\s*°?\s*([EW]?)\)?$`)

// coordinates reads latitude and longitude as maps copy them: "53.27, -9.05" or "53.27° N, 9.05° W".
func coordinates(text string) (north, east string, ok bool) {
	match := coordinatePair.FindStringSubmatch(text)
	if match == nil {
		return "", "", false
	}
	signed := func(sign, number, side string) string {
		if sign == "-" || sign == "−" || side == "S" || side == "W" {
			return "-" + number
		}
		return number
	}
	return signed(match[1], match[2], match[3]), signed(match[4], match[5], match[6]), true
}
