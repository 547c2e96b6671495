// Package public holds the pages that strangers see. They are given nothing that a stranger may not know.
package public

import (
	"net/url"
	"strings"

	"github.com/a-h/templ"

	"claru/internal/route"
)

// Site is what every public page knows of the catalogue.
type Site struct {
	Name    string
	Address string // without a final slash
	// Open says that the public catalogue is switched on. Otherwise a page must link to none of its addresses.
	Open   bool
	Logo   Logo
	Colour string // such as #0f5c4a
	SignIn string // the path by which staff get in
}

// Logo describes the institution's logo. The zero Logo is none.
type Logo struct {
	Checksum      string
	Width, Height int
}

// Path returns the logo's path, which changes when the logo does.
func (l Logo) Path() string { return route.PublicLogo.With(url.Values{VersionParameter: {l.Checksum}}) }

// VersionParameter tells one logo or colour from the next in an address, so that a browser can keep each without asking again.
const VersionParameter = "v"

// StyleVersion names the style sheet of the site's colour.
func (s Site) StyleVersion() string { return strings.TrimPrefix(s.Colour, "#") }

func (s Site) stylePath() string {
	return route.PublicStyle.With(url.Values{VersionParameter: {s.StyleVersion()}})
}

// pageHead is what one page tells the frame.
type pageHead struct {
	Title       string // "" for the home page
	Description string // for search engines
	Canonical   string // a path
	NoIndex     bool
	Styles      []string        // in css/, such as "public/home.css"
	Scripts     []string        // in js/
	Tags        templ.Component // more for the head element
	Wide        bool
	HideSearch  bool // the page has a search box of its own
}
