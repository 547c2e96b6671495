// Package position reads a place's position from the ways in which people write or paste one:
// degrees, metres on Ireland's grids, grid references and the addresses of map sites.
package position

import (
	"regexp"
	"strings"

	"claru/internal/grid"
)

// Reading is the position in a text.
type Reading struct {
	grid.Point

	Name  string // the words before or after it
	Label string // what a map site's address calls the place
	// Doubtful means that the text may well be something else, as N59 is a road.
	Doubtful bool
}

// notation is one way to write a position.
type notation struct {
	pattern *regexp.Regexp
	// read takes what the notation's own groups matched, and whether there are words beside them.
	read func(groups []string, named bool) (Reading, bool)
}

// newNotation adds a last group, for what follows the position.
func newNotation(pattern string, read func([]string, bool) (Reading, bool)) notation {
	return notation{regexp.MustCompile(`(?i)^` + pattern + `([ ,;)\]].*|\.?)$`), read}
}

var notations = []notation{
	newNotation(address, readAddress),
	newNotation(metresAfterLabels, readMetresAfterLabels),
	newNotation(metresBeforeLabels, readMetresBeforeLabels),
	newNotation(reference, readReference),
	newNotation(degreesAfterLetters, readDegrees),
	newNotation(degreesBeforeLetters, readDegrees),
	newNotation(degreesWithCommas, readDegreesWithCommas),
	newNotation(signedDegrees, readDegrees),
}

// Longer texts are prose. The bytes allow for a map site's address, and the words for a name.
const longest, mostWords = 2000, 40

// Read finds the position in a text that is nothing else, or that has only a name beside it.
func Read(text string) (Reading, bool) {
	if len(text) > longest || !strings.ContainsAny(text, "0123456789/") {
		return Reading{}, false
	}
	text = strings.Join(strings.Fields(text), " ")
	for start, words := 0, 0; words < mostWords; words++ {
		for _, n := range notations {
			if reading, ok := n.readAt(text, start); ok {
				return reading, true
			}
		}
		gap := strings.IndexAny(text[start:], " ,;:([")
		if gap < 0 {
			break
		}
		start += gap + 1
	}
	return Reading{}, false
}

func (n notation) readAt(text string, start int) (Reading, bool) {
	match := n.pattern.FindStringSubmatch(text[start:])
	if match == nil {
		return Reading{}, false
	}
	last := len(match) - 1
	name, isName := nameOf(text[:start], match[last])
	reading, ok := n.read(match[1:last], name != "")
	reading.Name = name
	return reading, ok && isName && reading.OnGlobe()
}

var (
	word = regexp.MustCompile(`\pL\pL`)
	// What looks like more of a position, before it and after it, shows that only a piece of one was matched.
	spillsBefore = regexp.MustCompile(`(?:\d[ :]|\d\.\d+[ ,;]*|(?:^| )[-−+] |\b` + gridName + `[:, ]*)$|` + spill)
	spillsAfter  = regexp.MustCompile(`^[ ,;]*` + sign + `?\d|` + spill)
)

const spill = `\d ?[°º˚′″]|://|\bgeo:`

// nameOf takes the text on either side of a position. A position in the middle of a sentence has no name.
func nameOf(before, after string) (name string, ok bool) {
	if spillsBefore.MatchString(before) || spillsAfter.MatchString(after) {
		return "", false
	}
	before = strings.TrimRight(before, " ,;:([-–—@")
	after = strings.TrimLeft(after, " ,;:)]-–—.")
	if strings.HasPrefix(after, "(") && strings.Index(after, ")") == len(after)-1 {
		after = after[1 : len(after)-1]
	}
	name = before + after
	return name, name == "" || (before == "" || after == "") && word.MatchString(name)
}

// InIreland reports whether a point is within the island's bounds, with its offshore islands.
func InIreland(p grid.Point) bool {
	return p.North >= 51.2 && p.North <= 55.5 && p.East >= -10.8 && p.East <= -5.3
}
