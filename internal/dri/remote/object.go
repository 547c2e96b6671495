package remote

import (
	"regexp"
	"slices"
	"strings"
)

// Object is what DRI says of something that it holds.
type Object struct {
	ID          string
	DOI         string // empty if it has none, or none was given
	Status      string // one of [Statuses], or empty
	Titles      []string
	Identifiers []string // the depositor's own
}

// Published is the status of an object that anyone may see at DRI.
const Published = "published"

// Statuses returns the stages through which an object goes.
func Statuses() []string { return []string{"draft", "reviewed", Published} }

// ReadStatus returns the status that a text names, or "".
func ReadStatus(text string) string {
	if status := strings.ToLower(strings.TrimSpace(text)); slices.Contains(Statuses(), status) {
		return status
	}
	return ""
}

var (
	idShape  = regexp.MustCompile(`^(?:https?://[^/\s]+/(?:catalog|my_collections|objects|collections)/)?([A-Za-z0-9]{1,64})/?(?:[?#]\S*)?$`)
	doiShape = regexp.MustCompile(`(?i)^(?:doi:\s*|(?:https?://)?(?:dx\.)?doi\.org/)?(10\.\d{4,9}/[\w.()/:;-]{1,200})$`)
)

// ReadID returns the identifier in a text that is one, or that is the address of its page at DRI. Otherwise it returns "".
func ReadID(text string) string { return firstGroup(idShape, text) }

// ReadDOI returns the bare DOI in a text that is one, or that is its address. Otherwise it returns "".
func ReadDOI(text string) string { return firstGroup(doiShape, text) }

func firstGroup(shape *regexp.Regexp, text string) string {
	if match := shape.FindStringSubmatch(strings.TrimSpace(text)); match != nil {
		return match[1]
	}
	return ""
}
