package position

import (
	"regexp"
	"strings"

	"claru/internal/grid"
)

const (
	between        = `(?: ?[,;/] ?| )`
	latitudeLabel  = `(?:lat(?:itude)?[.:= ]*)?`
	longitudeLabel = `(?:(?:lng|lon|long|longitude)[.:= ]*)?`

	degreesAfterLetters  = `([NSEW] ?` + angle + `)` + between + `?([NSEW] ?` + angle + `)`
	degreesBeforeLetters = latitudeLabel + `(` + angle + ` ?` + side + `)` + between + `?` + longitudeLabel + `(` + angle + ` ?` + side + `)`
	degreesWithCommas    = `(` + sign + `?\d{1,2},\d+)(?:[,;]? |;)(` + sign + `?\d{1,3},\d+)`

	signed        = `(` + sign + `?` + marked + `(?: ?` + side + `)?)`
	signedDegrees = latitudeLabel + signed + between + longitudeLabel + signed
)

var (
	hasDegreeMark = regexp.MustCompile(`(?i)` + degreeMark)
	// telling finds what other pairs of decimals, such as times or sections of an act, do not have.
	telling = regexp.MustCompile(`(?i)[-−–NSEW]|\.\d{3}`)
	letter  = regexp.MustCompile(`(?i)[NSEW]`)
)

// readDegrees takes the latitude first, unless letters say otherwise.
func readDegrees(pair []string, _ bool) (Reading, bool) {
	point, ok := pointOf(pair[0], pair[1])
	if !ok {
		point, ok = pointOf(pair[1], pair[0])
	}
	both := func(holds func(string) bool) bool { return holds(pair[0]) && holds(pair[1]) }
	switch {
	case both(hasDegreeMark.MatchString):
		return Reading{Point: point}, ok
	case both(func(text string) bool { return strings.Contains(text, ".") }):
		return Reading{Point: point, Doubtful: !telling.MatchString(pair[0] + " " + pair[1])}, ok
	case both(letter.MatchString): // 12N 5W is also a township in the United States
		return Reading{Point: point, Doubtful: both(func(text string) bool { return len(numbers.FindAllString(text, 2)) == 1 })}, ok
	}
	return Reading{}, false // "53,27" is one number to much of Europe, and "16, 22" may be anything
}

func readDegreesWithCommas(pair []string, named bool) (Reading, bool) {
	return readDegrees([]string{strings.Replace(pair[0], ",", ".", 1), strings.Replace(pair[1], ",", ".", 1)}, named)
}

func pointOf(latitude, longitude string) (grid.Point, bool) {
	north, northOK := Latitude.Read(latitude)
	east, eastOK := Longitude.Read(longitude)
	return grid.Point{North: north, East: east}, northOK && eastOK
}

var decimalPair = regexp.MustCompile(
	`^\(?([-+−]?)(\d{1,2}\.\d+)\s*°?\s*([NS]?)\s*[,; ]\s*([-+−]?)(\d{1,3}\.\d+)\s*°?\s*([EW]?)\)?$`)

// Decimals splits a text that needs no converting, "53.27, -9.05" or "53.27° N, 9.05° W", and keeps its digits as they are.
func Decimals(text string) (north, east string, ok bool) {
	match := decimalPair.FindStringSubmatch(text)
	if match == nil {
		return "", "", false
	}
	withSign := func(mark, digits, half string) string {
		if mark == "-" || mark == "−" || half == "S" || half == "W" {
			return "-" + digits
		}
		return digits
	}
	return withSign(match[1], match[2], match[3]), withSign(match[4], match[5], match[6]), true
}
