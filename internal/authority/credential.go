package authority

import (
	"regexp"

	"claru/internal/msg"
)

// Credential is what a service must be told about whoever asks.
type Credential string

// The credentials.
const (
	NoCredential Credential = ""
	Contact      Credential = "contact"
	UserName     Credential = "user"
	Key          Credential = "key"
)

// Secret reports whether the credential must stay out of pages.
func (c Credential) Secret() bool { return c == UserName || c == Key }

// A credential goes into a header, which takes little beyond printable ASCII.
var (
	secretShape  = regexp.MustCompile(`^[!-~]{1,200}$`)
	contactShape = regexp.MustCompile(`^([!-'*-~]{1,100}@|https?://)[!-'*-~]{3,200}$`)
)

// Check says why a choice cannot be used, without quoting it.
func (s Service) Check(choice Choice) error {
	switch {
	case s.Needs == NoCredential, choice.Credential == "" && !choice.On:
		return nil
	case choice.Credential == "":
		return msg.New("authority.credential.missing", msg.Args{Name: s.Label})
	case s.Needs == Contact && !contactShape.MatchString(choice.Credential):
		return msg.New("authority.contact.shape", msg.Args{})
	case s.Needs.Secret() && !secretShape.MatchString(choice.Credential):
		return msg.New("authority.secret.shape", msg.Args{})
	}
	return nil
}
