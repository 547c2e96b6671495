package format

import (
	"encoding/json"
	"regexp"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/source"
	"claru/internal/msg"
)

const stampWord = "claru "

// stamp holds the parts of a record that a profile's own format has no place for.
// It is written in a comment, which other software ignores.
type stamp struct {
	Profile     string    `json:"profile"`
	Unavailable []dc.Term `json:"unavailable,omitempty"`

	found bool // the file is ours, so nothing in it needs mending
}

func stampLines(record dc.Record) []Line {
	encoded, _ := json.Marshal(stamp{Profile: record.Profile, Unavailable: record.Unavailable}) // only strings
	// A comment cannot hold two hyphens together, and Marshal has escaped the angle brackets.
	return []Line{fixedLine(Tag, "<!-- "+stampWord+strings.ReplaceAll(string(encoded), "--", `-\u002d`)+" -->")}
}

// readStamp returns an empty stamp for any other comment.
func readStamp(text *source.Text, comment string, line int) stamp {
	encoded, ours := strings.CutPrefix(strings.TrimSpace(comment), stampWord+"{")
	if !ours {
		return stamp{}
	}
	s := stamp{found: true}
	if json.Unmarshal([]byte("{"+encoded), &s) != nil || len(s.Unavailable) > dc.MaxValues || len(encoded) > dc.MaxValueLength {
		text.Note("read-note.stamp", msg.Args{Line: line})
		return stamp{}
	}
	s.Profile, _ = dc.Clean(s.Profile)
	for i, term := range s.Unavailable {
		cleaned, _ := dc.Clean(string(term))
		s.Unavailable[i] = dc.Term(cleaned)
	}
	return s
}

var loneStamp = regexp.MustCompile(`^<!-- ` + stampWord + `\{[^>]*-->\s*$`)

// isStampAlone reports whether the file is the meta tags of a record that has no values yet.
func isStampAlone(text *source.Text) bool { return loneStamp.Match(text.Peek(source.HeadLength)) }
