package authority

import (
	"cmp"
	"context"
	"errors"
	"io"
	"maps"
	"net/http"
	"net/url"
	"strings"

	"claru/internal/msg"
)

const (
	maxReplyBytes = 2 << 20
	maxRedirects  = 3
	userAgent     = "Claru/1 (Dublin Core cataloguing)"
)

// request is what one service is asked.
type request struct {
	path   string
	query  url.Values
	header http.Header
}

// fault is the id of the message that says why a service gave no answer.
type fault string

func (f fault) Error() string { return string(f) }

const (
	errSlow        fault = "authority.slow"
	errUnreachable fault = "authority.unreachable"
	errRefused     fault = "authority.refused"
	errBusy        fault = "authority.busy"
	errFailed      fault = "authority.failed"
	errUnreadable  fault = "authority.unreadable"
)

// explain turns a failure into a message, without the error's own text. That could reveal the address or the user name.
func explain(cause error, service Service) error {
	reason, known := errors.AsType[fault](cause)
	switch {
	case known:
	case errors.Is(cause, context.DeadlineExceeded):
		reason = errSlow
	default:
		reason = errUnreachable
	}
	return msg.New(string(reason), msg.Args{Name: service.Label})
}

func (c *Client) fetch(ctx context.Context, service Service, asked request) ([]byte, error) {
	// FAST takes a plus sign for itself, and every service takes %20 for a space.
	address := cmp.Or(c.origin, service.origin) + asked.path + "?" + strings.ReplaceAll(asked.query.Encode(), "+", "%20")
	r, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return nil, err
	}
	r.Header = http.Header{"Accept": {"application/json"}, "User-Agent": {userAgent}}
	maps.Copy(r.Header, asked.header)
	response, err := c.http.Do(r)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	switch response.StatusCode {
	case http.StatusOK:
	case http.StatusUnauthorized, http.StatusForbidden:
		return nil, errRefused
	case http.StatusTooManyRequests:
		return nil, errBusy
	default:
		return nil, errFailed
	}
	reply, err := io.ReadAll(io.LimitReader(response.Body, maxReplyBytes+1))
	if len(reply) > maxReplyBytes {
		return nil, errUnreadable
	}
	return reply, err
}

// refuseOtherHosts follows redirects only within one host, so that no key or request goes anywhere else.
func refuseOtherHosts(next *http.Request, earlier []*http.Request) error {
	if first := earlier[0].URL; len(earlier) > maxRedirects || next.URL.Scheme != first.Scheme || next.URL.Host != first.Host {
		return errFailed
	}
	return nil
}
