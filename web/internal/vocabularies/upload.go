package vocabularies

import (
	"errors"
	"io"
	"net/http"
	"net/url"

	"claru/internal/dc"
	"claru/internal/msg"
	view "claru/views/vocabularies"
)

// The largest file that the site takes. The command has no such limit.
const (
	maxFileGigabytes = 1
	maxFileBytes     = maxFileGigabytes * 1_000_000_000
)

// The controls before the file are held in memory, so these bound them.
const (
	maxControls     = 500
	maxControlBytes = 16 << 10
)

// upload is a posted form whose file is still arriving.
type upload struct {
	form     url.Values
	fileName string
	file     io.Reader
}

// openUpload reads a post as far as its file. With an error, it still returns the controls that it has read.
func openUpload(r *http.Request) (upload, error) {
	sent, noFile := upload{form: url.Values{}}, msg.New("term-list.no-file", msg.Args{})
	parts, err := r.MultipartReader()
	if err != nil {
		return sent, noFile
	}
	for range maxControls {
		part, err := parts.NextPart()
		if err != nil {
			break
		}
		if part.FormName() == view.FileControl {
			sent.fileName, sent.file = dc.CleanFileName(part.FileName()), http.MaxBytesReader(nil, part, maxFileBytes)
			break
		}
		text, err := io.ReadAll(io.LimitReader(part, maxControlBytes))
		if err != nil {
			break
		}
		sent.form.Add(part.FormName(), string(text))
	}
	if sent.fileName == "" {
		return sent, noFile
	}
	return sent, nil
}

// Read reads the file, and puts its failures into words.
func (u upload) Read(p []byte) (int, error) {
	n, err := u.file.Read(p)
	if err == nil || err == io.EOF { // a wrapped EOF is an upload that was cut short
		return n, err
	}
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return n, msg.New("vocabularies.large", msg.Args{Count: maxFileGigabytes})
	}
	return n, msg.New("vocabularies.cut-short", msg.Args{})
}

// discardRest reads on to the end of an upload, which may be far larger than a form.
// A browser that is cut off while sending shows its own error page, and what was typed is lost.
func discardRest(r *http.Request) { _, _ = io.CopyN(io.Discard, r.Body, 2*maxFileBytes) }
