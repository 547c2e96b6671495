package authority

import (
	"encoding/json"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/grid"
	"claru/internal/position"
)

const maxPartLength = 500 // characters

// decode ignores any part of a reply that has an unexpected type, so that the rest can still be read.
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

// numberedURI returns the URI of a numbered heading, or "" if the id is not a number.
func numberedURI(before string, id scalar, after string) string {
	if !digits.MatchString(string(id)) {
		return ""
	}
	return before + string(id) + after
}

// usableSuggestions keeps the first few suggestions that are fit to store, each once.
// If a reply has headings but none is usable, the service has probably changed its format, and that is an error.
func usableSuggestions(offered []Suggestion, service Service) ([]Suggestion, error) {
	var kept []Suggestion
	for _, s := range offered {
		s.Label, s.Note = dc.OneLine(s.Label), dc.Excerpt(dc.OneLine(s.Note), maxPartLength)
		if !s.Similar {
			s.Scheme = service.scheme
		}
		if !languageCode.MatchString(s.Lang) {
			s.Lang = ""
		}
		s.North, s.East = tidyDegrees(s.North, s.East)
		if len(kept) < service.limit() && s.usable() && !slices.ContainsFunc(kept, s.sameAs) {
			kept = append(kept, s)
		}
	}
	if len(offered) > 0 && len(kept) == 0 {
		return nil, errUnreadable
	}
	return kept, nil
}

func (s Suggestion) usable() bool {
	addressed := dc.IsWebAddress(s.URI) && s.URI == dc.OneLine(s.URI)
	return s.Label != "" && (addressed || s.Similar) && max(len([]rune(s.Label)), len(s.URI)) <= maxPartLength
}

func (s Suggestion) sameAs(other Suggestion) bool {
	return s.URI == other.URI && s.Label == other.Label
}

// tidyDegrees rounds a latitude and a longitude. Both are empty unless together they make a position.
func tidyDegrees(latitude, longitude string) (string, string) {
	north, northErr := strconv.ParseFloat(latitude, 64)
	east, eastErr := strconv.ParseFloat(longitude, 64)
	if northErr != nil || eastErr != nil || !(grid.Point{North: north, East: east}).OnGlobe() {
		return "", ""
	}
	return position.Write(north), position.Write(east)
}

// joinNote joins the parts of a note, leaving out the empty and the repeated.
func joinNote(parts ...string) string {
	return strings.Join(slices.Compact(slices.DeleteFunc(parts, func(part string) bool { return part == "" })), ", ")
}

var languageCode = regexp.MustCompile(`^[a-z]{2,3}$`)

func primaryLanguage(tag string) string {
	if code, _, _ := strings.Cut(strings.ToLower(tag), "-"); languageCode.MatchString(code) {
		return code
	}
	return "en"
}
