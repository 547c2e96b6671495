package asset

import (
	"context"
	"errors"
	"time"
)

// ErrBusy is the error for a stranger who asks for a new copy while too many are waiting to be made.
var ErrBusy = errors.New("too many images are waiting to be decoded")

// maxWaitingStrangers leaves room for a few galleries whose pictures have never been asked for.
const maxWaitingStrangers = 200

var (
	// decoding admits one image at a time, so that the bound on memory holds for the whole program.
	decoding = make(chan struct{}, 1)
	// Strangers queue among themselves first, so that staff never wait for more than one of their images.
	strangersWaiting = make(chan struct{}, maxWaitingStrangers)
	strangersTurn    = make(chan struct{}, 1)
)

// ForStranger returns the page as a stranger may ask for it. Its copies are the same, but making them gives way to staff.
func (p Page) ForStranger() Page {
	p.stranger = true
	return p
}

// awaitTurn returns when the caller may decode an image. It must call leave afterwards.
func (p Page) awaitTurn(ctx context.Context) (leave func(), err error) {
	if p.stranger {
		return awaitStrangersTurn(ctx)
	}
	return func() { <-decoding }, enter(ctx, decoding)
}

func awaitStrangersTurn(ctx context.Context) (leave func(), err error) {
	select {
	case strangersWaiting <- struct{}{}:
		defer func() { <-strangersWaiting }()
	default:
		return nil, ErrBusy
	}
	if err := enter(ctx, strangersTurn); err != nil {
		return nil, err
	}
	if err := enter(ctx, decoding); err != nil {
		<-strangersTurn
		return nil, err
	}
	began := time.Now()
	return func() {
		<-decoding
		// The rest keeps strangers to two thirds of one processor, however much they ask for.
		time.AfterFunc(time.Since(began)/2, func() { <-strangersTurn })
	}, nil
}

func enter(ctx context.Context, room chan<- struct{}) error {
	select {
	case room <- struct{}{}:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
