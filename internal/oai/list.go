package oai

import (
	"context"

	"claru/internal/publish"
	"claru/store"
)

// A page ends at either limit.
const (
	recordsPerPage = 100
	bytesPerPage   = 2 << 20
)

func (x exchange) listIdentifiers(ctx context.Context) (body, error) {
	answer := x.list()
	var err error
	answer.Token, err = x.page(ctx, func(p store.Publication, _ position) (int, error) {
		answer.Headers = append(answer.Headers, x.headerOf(p))
		return 0, nil
	})
	return body{List: answer}, err
}

func (x exchange) listRecords(ctx context.Context) (body, error) {
	answer := x.list()
	var err error
	answer.Token, err = x.page(ctx, func(p store.Publication, at position) (int, error) {
		r, err := x.recordOf(p, at.format)
		answer.Records = append(answer.Records, r)
		if r.Metadata == nil {
			return 0, err
		}
		return len(r.Metadata.XML), err
	})
	return body{List: answer}, err
}

// page calls add for each publication on the requested page, and add returns the number of bytes that it wrote.
// If the list is split, page returns the element that ends this page.
func (x exchange) page(ctx context.Context, add func(store.Publication, position) (bytes int, err error)) (*resumption, error) {
	start, err := x.start(ctx)
	if err != nil {
		return nil, err
	}
	at, size := start, 0
	for p, err := range x.Store.Publications(ctx, start.Harvest, x.now) {
		if err != nil {
			return nil, err
		}
		if at.cursor-start.cursor == recordsPerPage || size >= bytesPerPage {
			at.total = max(at.total, at.cursor+1) // more may have been published since the count
			return &resumption{Total: at.total, Cursor: start.cursor, Token: at.token()}, nil
		}
		bytes, err := add(publish.Vet(x.Setup.Engine(), p, x.now), at)
		if err != nil {
			return nil, err
		}
		at.After = p.Number
		at.cursor++
		size += bytes
	}
	switch {
	case at.cursor == start.cursor:
		err = errNoRecords
	case start.cursor > 0:
		return &resumption{Total: at.cursor, Cursor: start.cursor}, nil
	}
	return nil, err
}

func (x exchange) start(ctx context.Context) (p position, err error) {
	if x.arguments.Has(tokenName) {
		return readToken(x.arguments.Get(tokenName))
	}
	p.format, err = formatOf(x.arguments.Get(prefixName))
	if err != nil {
		return p, err
	}
	p.From, p.Before, err = readDates(x.arguments.Get(fromName), x.arguments.Get(untilName))
	if err != nil {
		return p, err
	}
	p.Collection, err = x.collectionOf(ctx, x.arguments.Get(setName))
	if err != nil {
		return p, err
	}
	p.total, err = x.Store.CountPublications(ctx, p.Harvest, x.now)
	return p, err
}
