package profile

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/grid"
	"claru/internal/position"
)

const (
	pastedCode    = "position-pasted"
	shortLinkCode = "position-short-link"
)

// checkPosition looks at the values of every field that takes a Point or a Box.
func checkPosition(s ruleInput) []dc.Problem {
	builder := s.field.BuilderOf(s.value)
	switch {
	case builder == nil && s.field.PointBuilder() != nil && !s.field.IsOther():
		return checkPositionAsText(s.value)
	case builder != nil && builder.Scheme == PointScheme:
		parts := dcsv.Parse(s.value.Text)
		return append(checkPositionInParts(s.value, parts), checkPointInIreland(s, parts)...)
	case builder != nil && builder.Scheme == BoxScheme:
		return checkBoxInIreland(s, dcsv.Parse(s.value.Text))
	}
	return nil
}

func checkPositionAsText(v dc.Value) []dc.Problem {
	if reading, found := position.Read(v.Text); found {
		return offerPoint(v, nil, reading)
	}
	return checkShortLink(v.Text)
}

func checkShortLink(text string) []dc.Problem {
	if !position.HasShortLink(text) {
		return nil
	}
	return []dc.Problem{{Code: shortLinkCode, Severity: dc.Check}}
}

// checkPositionInParts finds a whole position in one of a Point's boxes, or one in two that is not in decimal degrees.
func checkPositionInParts(v dc.Value, parts dcsv.Parts) []dc.Problem {
	north, east := parts.Get("north"), parts.Get("east")
	if decimal.MatchString(north) && decimal.MatchString(east) && !inDegrees(parts) {
		return nil // it names its grid
	}
	if point, found := pointInTwoBoxes(north, east); found {
		return offerPoint(v, parts, position.Reading{Point: point})
	}
	if north == "" && east == "" {
		if reading, found := position.Read(parts.Get("name")); found && !reading.Doubtful {
			return offerPoint(v, parts.With("name", ""), reading)
		}
		return nil
	}
	var problems []dc.Problem
	for _, text := range slices.Compact([]string{north, east}) {
		if reading, found := position.Read(text); found {
			// A box for a number holds no road or shelf mark, but N 53 16 may be only the latitude.
			reading.Doubtful = isOneCoordinate(text)
			problems = append(problems, offerPoint(v, parts, reading)...)
		}
	}
	if len(problems) == 1 {
		return problems
	}
	return checkShortLink(north + " " + east)
}

func isOneCoordinate(text string) bool {
	_, isLatitude := position.Latitude.Read(text)
	_, isLongitude := position.Longitude.Read(text)
	return isLatitude || isLongitude
}

// pointInTwoBoxes converts minutes, letters or metres. It finds nothing in plain degrees.
func pointInTwoBoxes(northText, eastText string) (grid.Point, bool) {
	north, northOK := position.Latitude.Read(northText)
	east, eastOK := position.Longitude.Read(eastText)
	if !northOK || !eastOK {
		return grid.Point{}, false
	}
	if g, found := grid.Of(east, north); found {
		return g.Degrees(east, north), true
	}
	plain := decimal.MatchString(northText) && decimal.MatchString(eastText)
	onGlobe := grid.Point{North: north, East: east}.OnGlobe()
	return grid.Point{North: north, East: east}, onGlobe && !plain
}

// offerPoint returns the problem whose fix puts a reading into a Point's parts, and keeps the others.
func offerPoint(v dc.Value, parts dcsv.Parts, reading position.Reading) []dc.Problem {
	name := parts.Get("name")
	if name != "" && !strings.Contains(name, reading.Name) {
		name += ", " + reading.Name
	}
	label, _ := dc.Clean(reading.Label) // an address can spell any character
	north, east := position.Write(reading.North), position.Write(reading.East)
	parts = parts.With("name", cmp.Or(name, reading.Name, label)).With("north", north).With("east", east)
	v.Text, v.Scheme, v.Lang = parts.With("projection", "").With("units", "").String(), PointScheme, ""
	fixes := []dc.Fix{{Code: "make-point", Detail: north + ", " + east, Values: []dc.Value{v}}}
	if reading.Doubtful {
		return []dc.Problem{{Code: "position-possible", Severity: dc.WouldHelp, Fixes: fixes}}
	}
	return []dc.Problem{{Code: pastedCode, Severity: dc.Check, Fixes: fixes}}
}

// withOneAnswer leaves out what says the same of a position as another problem, and less helpfully.
func withOneAnswer(problems []dc.Problem) []dc.Problem {
	if slices.ContainsFunc(problems, func(p dc.Problem) bool { return p.Severity == dc.Needed && len(p.Fixes) > 0 }) {
		return slices.DeleteFunc(problems, func(p dc.Problem) bool { return p.Code == pastedCode || p.Code == outsideIrelandCode })
	}
	if slices.ContainsFunc(problems, func(p dc.Problem) bool { return p.Code == pastedCode || p.Code == shortLinkCode }) {
		return slices.DeleteFunc(problems, func(p dc.Problem) bool { return strings.HasPrefix(p.Code, partCodePrefix) })
	}
	return problems
}
