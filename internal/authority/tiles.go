package authority

import (
	"regexp"
	"strings"

	"claru/internal/msg"
)

// Tiles is an administrator's choice of a service that draws maps. Browsers ask it, and the server never does.
type Tiles struct {
	On      bool   `json:"on"`
	Address string `json:"address"` // with {z}, {x} and {y} for a tile's zoom, column and row
	Credit  string `json:"credit"`
}

// tileAddress lets nothing into the origin that could mean more than one server in a Content-Security-Policy.
var tileAddress = regexp.MustCompile(`^(https?://[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)*(?::\d{1,5})?)/(?:[^\s{}#]|\{[zxy]\})*$`)

// Origin returns the one server from which pages may load tiles, or "" if there is none.
func (t Tiles) Origin() string {
	if !t.On {
		return ""
	}
	match := tileAddress.FindStringSubmatch(t.Address)
	if match == nil {
		return ""
	}
	return match[1]
}

// CheckAddress says why the address cannot be used. A service that is off needs none.
func (t Tiles) CheckAddress() error {
	has := func(part string) bool { return strings.Contains(t.Address, part) }
	switch {
	case t.Address == "" && !t.On:
		return nil
	case has("{s}"):
		return msg.New("tiles.address.subdomain", msg.Args{})
	case !tileAddress.MatchString(t.Address) || !has("{z}") || !has("{x}") || !has("{y}"):
		return msg.New("tiles.address.shape", msg.Args{})
	}
	return nil
}

// CheckCredit says why the credit will not do.
func (t Tiles) CheckCredit() error {
	if t.On && t.Credit == "" {
		return msg.New("tiles.credit.missing", msg.Args{})
	}
	return nil
}
