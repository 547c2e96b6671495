// Package route declares every address of the site: its method and path, who may use it, what it takes and whether its
// answer is compressed. Pages and handlers build their links from these declarations.
package route

import (
	"net/http"
	"slices"
)

// Route is one method on one path.
type Route struct {
	Method      string // GET or POST
	Pattern     string // the path, with a parameter such as :id for each part that varies
	Access      Access
	Body        Body
	Compression Compression
}

// Access is the least that a route asks of whoever requests it. Each level includes those before it.
type Access int

// The levels of access.
const (
	Public Access = iota + 1 // the answer is the same for everyone, and no cookie is read
	Anyone
	Viewers
	Volunteers
	Cataloguers
	Admins
)

// Body is what a request brings.
type Body int

// The kinds of body.
const (
	NoBody    Body = iota
	ShortForm      // URL-encoded, and refused if it is too large
	LongForm       // URL-encoded, and read past the limit so that its handler can give the typing back
	Upload         // files, which the handler reads as they arrive
)

// Compression says whether an answer is compressed.
type Compression int

// The ways in which an answer is sent.
const (
	Compressed     Compression = iota
	AsStored                   // compressing would break ranges, or gain little
	ByFormat                   // compressed unless the format in the path already is
	ByFormatOfMany             // the same, but a format that holds only one record comes in a zip
)

// Declared is a route of any kind, such as a [Fixed] one.
type Declared interface{ Declaration() *Route }

// Declaration returns the route itself.
func (r *Route) Declaration() *Route { return r }

var declared []*Route

// All returns every route.
func All() []*Route { return slices.Clone(declared) }

// Methods returns the methods that a route answers. HEAD follows GET.
func (r *Route) Methods() []string {
	if r.Method == http.MethodGet {
		return []string{http.MethodGet, http.MethodHead}
	}
	return []string{r.Method}
}

func (r *Route) String() string { return r.Method + " " + r.Pattern }

func get(pattern string, access Access) *Route { return download(pattern, access, Compressed) }

func download(pattern string, access Access, compression Compression) *Route {
	return declare(&Route{Method: http.MethodGet, Pattern: pattern, Access: access, Compression: compression})
}

func post(pattern string, access Access, body Body) *Route {
	return declare(&Route{Method: http.MethodPost, Pattern: pattern, Access: access, Body: body})
}

func declare(r *Route) *Route {
	declared = append(declared, r)
	return r
}
