package embedded

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"time"

	"claru/internal/dc"
	"claru/internal/grid"
)

// What is past these limits is left out whole, never cut short.
const (
	maxTexts     = 200 // in one list
	maxTextBytes = 20_000
)

// boilerplate matches what devices and programs write where a person has written nothing. Editors copy it from block to block.
var boilerplate = regexp.MustCompile(`(?i)^(` + strings.Join([]string{
	`[^\pL\pN]*`,
	`default|scanner|scanned (image|document)|untitled([- ]?\d+| document)?|unknown( artist)?|none|\(?null\)?|n/a|user|owner|admin(istrator)?`,
	`(olympus|konica minolta|minolta|sanyo|kodak|pentax|samsung|ge|vivitar) digital (still )?camera|digital (still ?)?camera|my beautiful picture`,
	`(sony|minolta) dsc|samsung( camera pictures| csc)?|<samsung .*>|<digimax .*>|<kenox .*>|exif_?jpeg\w*|dcim[\\/].*`,
	`created with (the )?gimp|lead technologies inc\. v[\d.]+|acd systems digital imaging|picasa( [\d.]+)?|\{"shape": .*\}|imagej=(?s:.*)`,
	`copyright,? ?(\(c\) ?)?(\d{4})?|copyright,nikon corporation,\d+|microsoft (word|powerpoint|excel) - .*|track ?\d+`,
}, "|") + `)$`)

func (b block) tidied() block {
	for _, list := range b.lists() {
		*list = tidy(*list)
	}
	return b
}

func tidy(texts []Text) (kept []Text) {
	for _, t := range texts {
		if len(kept) == maxTexts {
			break
		}
		if len(t.Text) > maxTextBytes {
			continue
		}
		t.Text, _ = dc.Clean(strings.Trim(t.Text, "\x00\uFEFF"))
		if boilerplate.MatchString(t.Text) || slices.Contains(kept, t) {
			continue
		}
		// The default is usually a copy of one of the alternatives, which tells its language.
		if unmarked := slices.Index(kept, Text{Text: t.Text}); unmarked >= 0 {
			kept[unmarked] = t
		} else if t.Lang != "" || !slices.ContainsFunc(kept, func(k Text) bool { return k.Text == t.Text }) {
			kept = append(kept, t)
		}
	}
	return kept
}

// isCopy reports whether each of the texts is one of the originals, or the start of one.
func isCopy(texts, originals []Text) bool {
	return !slices.ContainsFunc(texts, func(t Text) bool {
		return !slices.ContainsFunc(originals, func(original Text) bool { return strings.HasPrefix(original.Text, t.Text) })
	})
}

func textsOf(words ...string) []Text {
	texts := make([]Text, len(words))
	for i, text := range words {
		texts[i].Text = text
	}
	return texts
}

// namesIn parts names at semicolons only, since a comma follows a surname.
func namesIn(text string) []Text { return textsOf(strings.SplitN(text, ";", 2*maxTexts)...) }

// keywordsIn parts keywords at semicolons, or at commas if there are none.
func keywordsIn(text string) []Text {
	if strings.Contains(text, ";") {
		return namesIn(text)
	}
	return textsOf(strings.SplitN(text, ",", 2*maxTexts)...)
}

var dateShape = regexp.MustCompile(`^(?:D:)?([12]\d{3})(?:[-:/._ ]?(\d\d)(?:[-:/._ ]?(\d\d))?)?(?:$|[-T Z+\x00]|\d{4})`)

// firstDate returns the first real date among the texts, without its time. IPTC gives an unknown day or month as 00.
func firstDate(texts ...string) string {
	for _, text := range texts {
		parts := dateShape.FindStringSubmatch(strings.TrimSpace(text))
		if parts == nil {
			continue
		}
		parts = parts[1:]
		if unknown := slices.IndexFunc(parts, func(p string) bool { return p == "" || p == "00" }); unknown >= 0 {
			parts = parts[:unknown]
		}
		date := strings.Join(parts, "-")
		if _, err := time.Parse(time.DateOnly[:len(date)], date); err == nil {
			return date
		}
	}
	return ""
}

// positionAt returns nil for a place off the globe, and for the zeros that a device writes when it has no fix.
func positionAt(north, east float64) *Position {
	if (grid.Point{North: north, East: east}).OnGlobe() && (north != 0 || east != 0) {
		return &Position{north, east}
	}
	return nil
}

// signed makes degrees negative in the south and the west.
func signed(degrees float64, side string) float64 {
	if side == "S" || side == "W" {
		return -math.Abs(degrees)
	}
	return degrees
}
