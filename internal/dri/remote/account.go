package remote

import (
	"net/netip"
	"net/url"
	"regexp"

	"claru/internal/msg"
)

// LiveAddress is where DRI's repository is.
const LiveAddress = "https://repository.dri.ie"

// Account says where the repository is, and who asks it. Its token must reach no page, log or error.
type Account struct {
	Address string `json:"address"`
	Email   string `json:"email"`
	Token   string `json:"token"`
}

// The faults of an account. None quotes what was typed.
var (
	ErrAddress error = msg.New("holding.account.address.shape", msg.Args{})
	ErrEmail   error = msg.New("holding.account.email.shape", msg.Args{})
	ErrToken   error = msg.New("holding.account.token.shape", msg.Args{})
)

var (
	emailShape = regexp.MustCompile(`^[^\s@]{1,100}@[^\s@]{3,200}$`)
	tokenShape = regexp.MustCompile(`^[!-~]{8,200}$`)
)

// Check returns the first reason why the account cannot be used.
func (a Account) Check() error {
	switch {
	case !isSafeAddress(a.Address):
		return ErrAddress
	case !emailShape.MatchString(a.Email):
		return ErrEmail
	case !tokenShape.MatchString(a.Token):
		return ErrToken
	}
	return nil
}

// isSafeAddress asks for HTTPS beyond this computer, since every request has the token in its query.
func isSafeAddress(address string) bool {
	u, err := url.Parse(address)
	if err != nil || u.Hostname() == "" || u.User != nil || u.RawQuery != "" || u.Fragment != "" {
		return false
	}
	ip, _ := netip.ParseAddr(u.Hostname())
	return u.Scheme == "https" || u.Scheme == "http" && ip.IsLoopback()
}
