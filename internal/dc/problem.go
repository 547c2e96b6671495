package dc

import "slices"

// Severity says how much a problem matters. The most serious sorts first.
type Severity int

// The severities.
const (
	Needed    Severity = iota // the target would refuse the record
	Check                     // accepted, but probably not as the cataloguer means
	WouldHelp                 // the record would be easier to find or use
)

// String returns the severity's stable name.
func (s Severity) String() string { return [...]string{"needed", "check", "would-help"}[s] }

// NoValue is the position of a problem that concerns a field and none of its values.
const NoValue = -1

// Problem is one finding about a record. Its wording is the message "problem." + Code.
type Problem struct {
	Code     string
	Severity Severity
	Field    string // the id of the profile's field, or "" for a value that the profile does not know
	Position int    // an index into the record's values, or NoValue
	Detail   string // what the message quotes
	Count    int    // what the message counts
	Fixes    []Fix
}

// Fix replaces the value at a problem's position with none, one or several.
// Its wording is the message "fix." + Code.
type Fix struct {
	Code   string
	Detail string
	Values []Value
}

// Ready reports whether none of the problems would have the record refused.
func Ready(problems []Problem) bool {
	return !slices.ContainsFunc(problems, func(p Problem) bool { return p.Severity == Needed })
}
