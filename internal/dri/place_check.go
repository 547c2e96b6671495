package dri

import (
	"regexp"
	"slices"

	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/grid"
)

// The codes of a place that would fail the ingest or spoil the map.
const (
	notNumber   = "dri-place-not-number"
	notDegrees  = "dri-place-not-degrees"
	offGrid     = "dri-place-off-grid"
	boxReversed = "dri-box-reversed"
)

// IsPlaceFault reports whether a problem's code is one of those that keep a record from being ready.
func IsPlaceFault(code string) bool {
	return slices.Contains([]string{notNumber, notDegrees, offGrid, boxReversed}, code)
}

func checkPlace(v dc.Value) []dc.Problem {
	if !isPlace(v.Term.Plain()) {
		return nil
	}
	if _, fault := mappable(dcsv.Parse(v.URI)); fault != "" { // it is written as an element of its own
		return problem(fault, dc.Needed, "")
	}
	parts, fault := mappable(dcsv.Parse(v.Text))
	scheme, projection := placeScheme(parts), parts.Get("projection")
	switch {
	case fault != "":
		return problem(fault, dc.Needed, "", placeFixes(v)...)
	case scheme == schemeBox && projection != "":
		return problem("dri-box-projection", dc.Check, projection)
	case scheme == schemePoint && projection != "":
		return problem("dri-point-projection", dc.Check, projection)
	}
	return nil
}

// placeFixes tries each usual slip, and offers to mend the first that explains the fault.
func placeFixes(v dc.Value) []dc.Fix {
	typed := dcsv.Parse(v.Text)
	evident := evidentGrid(typed)
	for _, attempt := range []struct {
		code, detail string
		parts        dcsv.Parts
	}{
		{"dri-on-grid", evident, typed.With("projection", evident)},
		{"dri-swap-edges", "", swapped(typed, boxShape.north, boxShape.south)},
		{"dri-decimal-point", "", withDecimalPoints(typed)},
		{"dri-swap-coordinates", "", swapped(typed, pointShape.north, pointShape.east)},
	} {
		mended, fault := mappable(attempt.parts)
		if fault != "" || !pointShape.isWhole(mended) && !boxShape.isWhole(mended) {
			continue
		}
		if attempt.code == "dri-on-grid" && evident == "" {
			attempt.code = "dri-in-degrees"
		}
		return []dc.Fix{{Code: attempt.code, Detail: attempt.detail, Values: []dc.Value{withText(v, attempt.parts.String())}}}
	}
	return nil
}

// evidentGrid names the grid on which a place's numbers fall in Ireland, or is "".
func evidentGrid(parts dcsv.Parts) string {
	numbers, _ := coordinatesOf(parts)
	s := pointShape
	if placeScheme(parts) == schemeBox {
		s = boxShape
	}
	evident, _ := grid.Of(numbers[s.east], numbers[s.north])
	return evident.Name
}

func swapped(parts dcsv.Parts, one, other string) dcsv.Parts {
	return parts.With(one, parts.Get(other)).With(other, parts.Get(one))
}

var decimalComma = regexp.MustCompile(`^(\D?\d+),(\d+\D*)$`)

func withDecimalPoints(parts dcsv.Parts) dcsv.Parts {
	parts = slices.Clone(parts)
	for i, part := range parts {
		if _, measured := axes[part.Key]; measured {
			parts[i].Value = decimalComma.ReplaceAllString(part.Value, "$1.$2")
		}
	}
	return parts
}
