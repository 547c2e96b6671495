package position

import (
	"math"
	"regexp"
	"strconv"
	"strings"
)

// Axis is a direction in which a place is measured.
type Axis struct {
	Limit float64 // the most degrees either way

	sides string // the letters for its positive and negative halves
}

// The two axes.
var (
	Latitude  = Axis{90, "NS"}
	Longitude = Axis{180, "EW"}
)

// The pieces of one coordinate. None captures.
const (
	sign       = `[-+−–]`
	number     = `(?:\d+\.?\d*|\.\d+)`
	degreeMark = `(?:[°º˚]|deg(?:rees)?)`
	minuteMark = "['′’‘´ʹ`]"
	secondMark = `(?:["″”“ʺ]|` + minuteMark + `{2})`
	side       = `(?:north|south|east|west|[NSEW])`

	// marked is a number of degrees with any minutes and seconds. The last mark may be left off.
	marked = number + `(?: ?` + degreeMark + `(?: ?` + number + `(?: ?` + minuteMark + `(?: ?` + number + `(?: ?` + secondMark + `)?)?)?)?)?`
	// unmarked could as well be a date or a time, so it counts only beside a letter.
	unmarked = `\d+[ :](?:\d+[ :])?` + number
	angle    = `(?:` + unmarked + `|` + marked + `)`
)

var (
	coordinate = regexp.MustCompile(`(?i)^(` + sign + `|[NSEW])? ?(?:` + marked + `|(` + unmarked + `)) ?(` + side + `)?$`)
	numbers    = regexp.MustCompile(number)
	minusSigns = strings.NewReplacer("−", "-", "–", "-")
)

// Read takes one coordinate in any form that has one meaning, such as +53.35, 6.26W or 53° 21' N.
// It does not apply the limit, since the number may be metres.
func (a Axis) Read(text string) (degrees float64, ok bool) {
	match := coordinate.FindStringSubmatch(text)
	if match == nil {
		return 0, false
	}
	for i, digits := range numbers.FindAllString(text, -1) {
		n, err := strconv.ParseFloat(digits, 64)
		if err != nil || i > 0 && n >= 60 {
			return 0, false
		}
		degrees += n / math.Pow(60, float64(i))
	}
	half := strings.ToUpper(minusSigns.Replace(match[1]) + match[3][:min(1, len(match[3]))])
	needsLetter := match[2] != ""
	switch {
	case half == a.sides[:1], !needsLetter && (half == "" || half == "+"):
		return degrees, true
	case half == a.sides[1:], !needsLetter && half == "-":
		return -degrees, true
	}
	return 0, false
}

// Write rounds degrees to about a tenth of a metre.
func Write(degrees float64) string {
	rounded := math.Round(degrees*1e6) / 1e6
	if rounded == 0 {
		return "0" // never -0
	}
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}
