package profile

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/dcsv"
)

// decimal is stricter than strconv, which also takes "NaN", "1e3" and "0x10".
var decimal = regexp.MustCompile(`^[+-]?(\d+\.?\d*|\.\d+)$`)

// checkParts quotes a part by its key, which [Profile.Describe] turns into its label.
func checkParts(builder *Builder, text string) []dc.Problem {
	parts := builder.Split(text)
	var problems []dc.Problem
	for _, part := range builder.Parts {
		if code := partFault(part, parts); code != "" {
			problems = append(problems, dc.Problem{Code: code, Severity: dc.Check, Detail: part.Key, Count: part.Degrees})
		}
	}
	return problems
}

const partCodePrefix = "part-"

func partFault(part Part, parts dcsv.Parts) (code string) {
	text := parts.Get(part.Key)
	number, isNumber := readDecimal(text)
	floor, hasFloor := readDecimal(parts.Get(part.AtLeast))
	switch {
	case text == "" && part.Required:
		return "part-missing"
	case text == "" || !part.Number:
		return ""
	case !isNumber:
		return "part-not-number"
	case part.Degrees > 0 && inDegrees(parts) && math.Abs(number) > float64(part.Degrees):
		return "part-out-of-range"
	case part.AtLeast != "" && hasFloor && number < floor:
		return "part-reversed"
	}
	return ""
}

func readDecimal(text string) (float64, bool) {
	number, err := strconv.ParseFloat(text, 64)
	return number, err == nil && decimal.MatchString(text)
}

func inDegrees(parts dcsv.Parts) bool {
	if units := strings.ToLower(parts.Get("units")); units != "" {
		return strings.Contains(units, "deg")
	}
	projection := strings.ToUpper(parts.Get("projection"))
	return projection == "" || strings.HasPrefix(projection, "WGS")
}
