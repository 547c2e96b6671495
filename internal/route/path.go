package route

import (
	"net/url"
	"strconv"
	"strings"
)

// numberParameter is the parameter that a number replaces.
const numberParameter = ":id"

// Fixed is a route whose path never varies.
type Fixed struct{ *Route }

// Path returns the route's path.
func (r Fixed) Path() string { return r.Pattern }

// With returns the route's path with a query, which may be empty.
func (r Fixed) With(query url.Values) string { return WithQuery(r.Pattern, query) }

// ByNumber is a route whose path holds a number, such as a record's.
type ByNumber struct{ *Route }

// Path returns the route's path for one number.
func (r ByNumber) Path(number int64) string { return withNumber(r.Pattern, number) }

// ByName is a route whose path holds a name, such as a token or a checksum.
type ByName struct{ *Route }

// Path returns the route's path for one name.
func (r ByName) Path(name string) string { return withName(r.Pattern, name) }

// ByNumberAndName is a route whose path holds a record's number and the name of something of that record.
type ByNumberAndName struct{ *Route }

// Path returns the route's path for one number and name.
func (r ByNumberAndName) Path(number int64, name string) string {
	return withName(withNumber(r.Pattern, number), name)
}

// ByDocument is a route whose last part names a record's PDF. Google Scholar takes only one in the folder of the record's page.
type ByDocument struct{ *Route }

// Path returns the route's path for a record's number and a file's checksum.
func (r ByDocument) Path(number int64, checksum string) string {
	return withName(r.Pattern, strconv.FormatInt(number, 10)+"-"+checksum+".pdf")
}

// Split returns the number and the checksum in the parameter of such a path.
func (ByDocument) Split(document string) (number, checksum string) {
	number, checksum, _ = strings.Cut(strings.TrimSuffix(document, ".pdf"), "-")
	return number, checksum
}

// Prefix returns what all of a route's paths start with.
func (r *Route) Prefix() string {
	if i := strings.IndexAny(r.Pattern, ":*"); i >= 0 {
		return r.Pattern[:i]
	}
	return r.Pattern
}

// WithQuery adds a query to a path that has none. An empty query adds nothing.
func WithQuery(path string, query url.Values) string {
	if encoded := query.Encode(); encoded != "" {
		return path + "?" + encoded
	}
	return path
}

func withNumber(pattern string, number int64) string {
	return strings.Replace(pattern, numberParameter, strconv.FormatInt(number, 10), 1)
}

func withName(pattern, name string) string {
	before, parameter, _ := strings.Cut(pattern, ":")
	after := ""
	if i := strings.IndexByte(parameter, '/'); i >= 0 {
		after = parameter[i:]
	}
	return before + url.PathEscape(name) + after
}

// Wildcard returns the route's paths as robots.txt matches them: a star for the first parameter, and up to the second.
func (r ByNumberAndName) Wildcard() string {
	before, rest, _ := strings.Cut(r.Pattern, ":")
	between, _, _ := strings.Cut(rest[strings.IndexByte(rest, '/'):], ":")
	return before + "*" + between
}
