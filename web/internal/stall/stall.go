// Package stall ends requests that have stopped moving.
package stall

import (
	"io"
	"net/http"
	"slices"
	"time"
)

// Drop ends a request whose body or answer has not moved for the given time, however long it has run.
// Errors in setting deadlines are ignored: they mean a closed connection, which the next read or write reports.
func Drop(next http.Handler, patience time.Duration) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		connection := deadlines{http.NewResponseController(w), patience}
		if r.Body != http.NoBody {
			connection.extendRead()        // for a body that the handler leaves to net/http to discard
			r = r.WithContext(r.Context()) // a copy, because net/http still inspects the body of its own
			r.Body = &movingBody{ReadCloser: r.Body, deadlines: connection}
			defer removeUploads(r)
		}
		next.ServeHTTP(movingAnswer{w, connection}, r)
		connection.extendWrite() // for what is still buffered
	})
}

// removeUploads does for a copy of a request what net/http does for the original.
func removeUploads(r *http.Request) {
	if r.MultipartForm != nil {
		_ = r.MultipartForm.RemoveAll()
	}
}

type deadlines struct {
	controller *http.ResponseController
	patience   time.Duration
}

func (d deadlines) extendRead()  { _ = d.controller.SetReadDeadline(time.Now().Add(d.patience)) }
func (d deadlines) extendWrite() { _ = d.controller.SetWriteDeadline(time.Now().Add(d.patience)) }

type movingBody struct {
	io.ReadCloser
	deadlines
	ended bool
}

func (b *movingBody) Read(buffer []byte) (int, error) {
	// After the body net/http watches the connection, and a deadline would cancel a handler still at work.
	if !b.ended {
		b.extendRead()
	}
	n, err := b.ReadCloser.Read(buffer)
	b.ended = err != nil
	return n, err
}

type movingAnswer struct {
	http.ResponseWriter
	deadlines
}

func (a movingAnswer) Write(data []byte) (written int, err error) {
	const pieceBytes = 32 << 10 // so that one large write to a slow line is not taken for a stall
	for piece := range slices.Chunk(data, pieceBytes) {
		a.extendWrite()
		n, err := a.ResponseWriter.Write(piece)
		written += n
		if err != nil {
			return written, err
		}
	}
	return written, nil
}

// Unwrap lets an [http.ResponseController] reach the connection.
func (a movingAnswer) Unwrap() http.ResponseWriter { return a.ResponseWriter }
