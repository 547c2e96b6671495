// Package remote reads a collection's listing from DRI's repository, and replaces an object's metadata there.
// It follows DRI's source code, and has not been tried on the live service. Each of its errors holds a [msg.Message].
package remote

import (
	"bytes"
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"io"
	"net/http"
	"net/url"
	"time"

	"claru/internal/msg"
)

const (
	usualTimeout  = time.Minute
	maxReplyBytes = 32 << 20
)

// Client asks the repository on behalf of an account.
type Client struct {
	Account Account
	Timeout time.Duration // of one request and its reply; a minute if it is zero
}

// Refusal is an error that concerns one object or collection, so that others are still worth asking about.
type Refusal struct{ Reason msg.Message }

func (r Refusal) Error() string { return r.Reason.Error() }

func (r Refusal) Unwrap() error { return r.Reason }

// ErrNotAllowed means a wrong token or a lack of permission. DRI does not say which.
var ErrNotAllowed error = Refusal{msg.New("holding.error.not-allowed", msg.Args{})}

var errUnreadable error = msg.New("holding.error.unreadable", msg.Args{})

type request struct {
	method, path string
	query        url.Values
	contentType  string
	body         []byte
}

// send returns the body of a reply with the status 200.
func (c Client) send(ctx context.Context, r request) ([]byte, error) {
	if err := c.Account.Check(); err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, cmp.Or(c.Timeout, usualTimeout))
	defer cancel()
	outgoing, err := http.NewRequestWithContext(ctx, r.method, c.Account.Address, bytes.NewReader(r.body))
	if err != nil {
		return nil, ErrAddress
	}
	outgoing.URL.Path += r.path
	r.query.Set("user_email", url.QueryEscape(c.Account.Email)) // DRI decodes it twice
	r.query.Set("user_token", c.Account.Token)
	outgoing.URL.RawQuery = r.query.Encode()
	outgoing.Header.Set("User-Agent", "Claru")
	if r.contentType != "" {
		outgoing.Header.Set("Content-Type", r.contentType)
	}
	// Unlike an http.Client, a transport follows no redirect.
	reply, err := http.DefaultTransport.RoundTrip(outgoing)
	if err != nil {
		return nil, lost(ctx, err)
	}
	defer reply.Body.Close()
	if reply.StatusCode != http.StatusOK {
		return nil, errorOf(reply.StatusCode)
	}
	body, err := io.ReadAll(io.LimitReader(reply.Body, maxReplyBytes+1))
	if err != nil {
		return nil, lost(ctx, err)
	}
	if len(body) > maxReplyBytes {
		return nil, errUnreadable
	}
	return body, nil
}

// lost says why no whole reply came. It keeps nothing of the cause, which may quote the request and so the token.
func lost(ctx context.Context, cause error) error {
	if errors.Is(ctx.Err(), context.DeadlineExceeded) {
		return msg.New("holding.error.timeout", msg.Args{})
	}
	if _, untrusted := errors.AsType[*tls.CertificateVerificationError](cause); untrusted {
		return msg.New("holding.error.certificate", msg.Args{})
	}
	return msg.New("holding.error.unreachable", msg.Args{})
}

func errorOf(status int) error {
	switch status {
	case http.StatusUnauthorized:
		return ErrNotAllowed
	case http.StatusBadRequest:
		return Refusal{msg.New("holding.error.bad-request", msg.Args{})}
	case http.StatusForbidden:
		return Refusal{msg.New("holding.error.locked", msg.Args{})}
	case http.StatusNotFound:
		return Refusal{msg.New("holding.error.not-found", msg.Args{})}
	case http.StatusInternalServerError:
		return Refusal{msg.New("holding.error.failed", msg.Args{})}
	case http.StatusServiceUnavailable:
		return msg.New("holding.error.read-only", msg.Args{})
	}
	return msg.New("holding.error.status", msg.Args{Number: int64(status)})
}
