// Package oai answers harvesters in OAI-PMH 2.0.
package oai

import (
	"cmp"
	"context"
	"encoding/xml"
	"errors"
	"net/url"
	"time"

	"claru/internal/catalog"
	"claru/internal/msg"
	"claru/internal/route"
)

// Provider serves a catalogue's publications.
type Provider struct {
	Catalog *catalog.Catalog
	Site    string // the site's address, without a final slash
	Name    string // the repository's
	Email   string
	Domain  string
	Locale  *msg.Locale
}

// exchange is one request being answered.
type exchange struct {
	Provider
	request
	now time.Time
}

// Answer returns the XML that answers a request. A harvester's mistake is reported in that XML, and not as an error.
func (p Provider) Answer(ctx context.Context, arguments url.Values) ([]byte, error) {
	now, err := p.Catalog.Store.SettledNow(ctx)
	if err != nil {
		return nil, err
	}
	answer := newResponse(p.Site+route.Harvest.Path(), now)
	asked, err := readRequest(arguments)
	if err == nil {
		// Only a request with a bad verb or argument is not repeated in the answer.
		answer.Request.Arguments = asked.attributes()
		answer.body, err = verbs[asked.verb].answer(exchange{p, asked, now}, ctx)
	}
	if f, isFault := errors.AsType[fault](err); isFault {
		answer.body = body{Error: &errorElement{Code: f.code, Text: p.Locale.Format(f.ID, f.Args)}}
	} else if err != nil {
		return nil, err
	}
	text, err := xml.MarshalIndent(answer, "", "  ")
	return append([]byte(xml.Header), append(text, '\n')...), err
}

func (x exchange) identify(ctx context.Context) (body, error) {
	earliest, err := x.Catalog.Store.EarliestStamp(ctx, x.now)
	return body{Identify: &identification{
		Name: x.Name, BaseURL: x.Site + route.Harvest.Path(), Version: "2.0",
		// The protocol demands an address, even where nobody has given one.
		Email:    cmp.Or(x.Email, "nobody@"+x.Domain),
		Earliest: datestamp(earliest), Deletions: "persistent", Granularity: "YYYY-MM-DDThh:mm:ssZ", Compression: "gzip",
	}}, err
}
