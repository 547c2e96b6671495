package main

import (
	"context"
	"io"
)

// interruptible stops waiting for input when its context ends. A read from a terminal or a pipe cannot be
// cancelled, so it is left behind, with a buffer of its own.
type interruptible struct {
	ctx    context.Context
	source io.Reader
}

func (r interruptible) Read(p []byte) (int, error) {
	if err := r.ctx.Err(); err != nil {
		return 0, err
	}
	var (
		buffer = make([]byte, len(p))
		done   = make(chan struct{})
		n      int
		err    error
	)
	go func() {
		defer close(done)
		n, err = r.source.Read(buffer)
	}()
	select {
	case <-done:
		return copy(p, buffer[:n]), err
	case <-r.ctx.Done():
		return 0, r.ctx.Err()
	}
}
