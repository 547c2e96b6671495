package authority

import (
	"encoding/json"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
)

const maxPartLength = 500 // characters

// decode passes over a part whose type has changed, so that what can still be read is.
func decode(reply []byte, into any) error {
	if !json.Valid(reply) {
		return errUnreadable
	}
	_ = json.Unmarshal(reply, into) // each reader checks for the part that it cannot do without
	return nil
}

// scalar is a string, a number, or the first of an array of them. Services have changed from one to another.
type scalar string

func (s *scalar) UnmarshalJSON(data []byte) error {
	var items []json.RawMessage
	if json.Unmarshal(data, &items) == nil && len(items) > 0 {
		data = items[0]
	}
	var number json.Number
	if json.Unmarshal(data, (*string)(s)) != nil && json.Unmarshal(data, &number) == nil {
		*s = scalar(number)
	}
	return nil
}

var digits = regexp.MustCompile(`^[1-9][0-9]*$`)

// numbered returns the URI of a numbered heading, or "" if the id is not a number.
func numbered(before string, id scalar, after string) string {
	if !digits.MatchString(string(id)) {
		return ""
	}
	return before + string(id) + after
}

// tidy keeps the first few suggestions that are fit to store, each once.
// A reply that has headings, but none that can be used, has changed its shape.
func tidy(offered []Suggestion, scheme string) ([]Suggestion, error) {
	var kept []Suggestion
	for _, s := range offered {
		s.Label, s.Note, s.Scheme = dc.OneLine(s.Label), dc.Excerpt(dc.OneLine(s.Note), maxPartLength), scheme
		if !languageCode.MatchString(s.Lang) {
			s.Lang = ""
		}
		s.North, s.East = degrees(s.North, 90), degrees(s.East, 180)
		if s.North == "" || s.East == "" {
			s.North, s.East = "", ""
		}
		usable := s.Label != "" && dc.IsWebAddress(s.URI) && s.URI == dc.OneLine(s.URI) && max(len([]rune(s.Label)), len(s.URI)) <= maxPartLength
		repeated := slices.ContainsFunc(kept, func(k Suggestion) bool { return k.URI == s.URI && k.Label == s.Label })
		if usable && !repeated && len(kept) < maxSuggestions {
			kept = append(kept, s)
		}
	}
	if len(offered) > 0 && len(kept) == 0 {
		return nil, errUnreadable
	}
	return kept, nil
}

// degrees writes a coordinate to six places, which is about ten centimetres, or returns "" if it is not one.
func degrees(text string, limit float64) string {
	if value, err := strconv.ParseFloat(text, 64); err == nil && math.Abs(value) <= limit {
		return strconv.FormatFloat(math.Round(value*1e6)/1e6, 'f', -1, 64)
	}
	return ""
}

// listed joins the parts of a note, leaving out the empty and the repeated.
func listed(parts ...string) string {
	return strings.Join(slices.Compact(slices.DeleteFunc(parts, func(part string) bool { return part == "" })), ", ")
}

var languageCode = regexp.MustCompile(`^[a-z]{2,3}$`)

func primaryLanguage(tag string) string {
	if code, _, _ := strings.Cut(strings.ToLower(tag), "-"); languageCode.MatchString(code) {
		return code
	}
	return "en"
}
