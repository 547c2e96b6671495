package certificate

import (
	"crypto/tls"
	"crypto/x509"
	"errors"
	"io/fs"
	"net/url"
	"strings"
	"time"

	"golang.org/x/crypto/acme"

	"claru/internal/msg"
)

var (
	errBornOld    = errors.New("the new certificate is already due for renewal")
	errNotOffered = errors.New("the authority does not offer this challenge")
)

// directoryError is a failure to read the authority's directory.
type directoryError struct{ error }

func (e directoryError) Unwrap() error { return e.error }

// advice gives the message for each of the problems in RFC 8555 that an operator can mend.
var advice = map[string]string{
	"dns":                "https.failed.dns",
	"connection":         "https.failed.connection",
	"unauthorized":       "https.failed.other-server",
	"incorrectResponse":  "https.failed.other-server",
	"tls":                "https.failed.other-server",
	"caa":                "https.failed.name",
	"rejectedIdentifier": "https.failed.name",
	"invalidContact":     "https.failed.email",
	"unsupportedContact": "https.failed.email",
	"rateLimited":        "https.failed.limit",
}

// explain says what to check, followed by the authority's own words.
func (a *Automatic) explain(err error, now time.Time) msg.Message {
	args := msg.Args{Name: a.request.Domain, Text: a.request.Directory, When: moment(now), Detail: err.Error()}
	kind, problem := problemIn(err)
	invalid, isInvalid := errors.AsType[x509.CertificateInvalidError](err)
	switch {
	case kind == "unauthorized" && !has[*acme.AuthorizationError](err): // the account was refused, and not a challenge
	case advice[kind] != "":
		args.Detail = problem.Detail
		return msg.New(advice[kind], args)
	case errors.Is(err, errBornOld), isInvalid && invalid.Reason == x509.Expired:
		return msg.New("https.failed.clock", args)
	case has[*tls.CertificateVerificationError](err):
		return msg.New("https.failed.untrusted", args)
	case has[directoryError](err), has[*url.Error](err):
		return msg.New("https.failed.unreachable", args)
	case has[*fs.PathError](err):
		return msg.New("https.failed.folder", args)
	}
	return msg.New("https.failed.other", args)
}

// problemIn finds what the authority said, if it said anything. The library's errors do not unwrap.
func problemIn(err error) (kind string, problem *acme.Error) {
	if refused, ok := errors.AsType[*acme.AuthorizationError](err); ok {
		err = errors.Join(refused.Errors...)
	}
	problem, _ = errors.AsType[*acme.Error](err)
	if refused, ok := errors.AsType[*acme.OrderError](err); ok {
		problem = refused.Problem
	}
	if problem == nil {
		return "", nil
	}
	return strings.TrimPrefix(problem.ProblemType, "urn:ietf:params:acme:error:"), problem
}

// otherPortMayDo reports whether a challenge failed in a way that the other kind might not.
func otherPortMayDo(err error) bool {
	kind, _ := problemIn(err)
	return errors.Is(err, errNotOffered) || has[*acme.AuthorizationError](err) && kind != "dns" && kind != "caa"
}

func has[E error](err error) bool {
	var target E
	return errors.As(err, &target)
}
