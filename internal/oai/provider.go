// Package oai answers harvesters in OAI-PMH 2.0.
package oai

import (
	"cmp"
	"context"
	"encoding/xml"
	"errors"
	"net/url"
	"time"

	"claru/internal/msg"
	"claru/internal/publish"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/store"
)

// Provider serves a catalogue's publications.
type Provider struct {
	Store     *store.Store
	Setup     *setup.Setup
	Publisher *publish.Publisher
	BaseURL   string // the site's configured address, or empty
}

// exchange is one request being answered.
type exchange struct {
	*Provider
	publish.Settings
	request
	site string // the address that the harvester used, without a final slash
	now  time.Time
}

// Answer returns the XML that answers a request. A harvester's mistake is reported in that XML, and not as an error.
func (p *Provider) Answer(ctx context.Context, site string, arguments url.Values) ([]byte, error) {
	settings, err := p.Publisher.Settings(ctx)
	if err != nil {
		return nil, err
	}
	// Not the address in the request, or any stranger could move every datestamp.
	if err := p.Publisher.NoteAddress(ctx, p.BaseURL); err != nil {
		return nil, err
	}
	now, err := p.Store.SettledNow(ctx)
	if err != nil {
		return nil, err
	}
	answer := newResponse(site+route.Harvest.Path(), now)
	asked, err := readRequest(arguments)
	if err == nil {
		// Only a request with a bad verb or argument is not repeated in the answer.
		answer.Request.Arguments = asked.attributes()
		answer.body, err = verbs[asked.verb].answer(exchange{p, settings, asked, site, now}, ctx)
	}
	if f, isFault := errors.AsType[fault](err); isFault {
		answer.body = body{Error: &errorElement{Code: f.code, Text: msg.English().Format(f.ID, f.Args)}}
	} else if err != nil {
		return nil, err
	}
	text, err := xml.MarshalIndent(answer, "", "  ")
	return append([]byte(xml.Header), append(text, '\n')...), err
}

func (x exchange) identify(ctx context.Context) (body, error) {
	earliest, err := x.Store.EarliestStamp(ctx, x.now)
	return body{Identify: &identification{
		Name: x.Publisher.Name(msg.English(), x.Settings), BaseURL: x.site + route.Harvest.Path(), Version: "2.0",
		// The protocol demands an address, even where nobody has given one.
		Email:    cmp.Or(x.Email, "nobody@"+x.Domain),
		Earliest: datestamp(earliest), Deletions: "persistent", Granularity: "YYYY-MM-DDThh:mm:ssZ", Compression: "gzip",
	}}, err
}
