// Package precompressed sends content that seldom changes. It is compressed once, and so can be compressed well.
package precompressed

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"mime"
	"net/http"
	"strconv"
	"strings"
	"time"
)

// File is content that is ready to be sent.
type File struct {
	contentType, tag string
	plain, gzipped   []byte
}

// New prepares some content.
func New(contentType string, content []byte) *File {
	var gzipped bytes.Buffer
	compressor, _ := gzip.NewWriterLevel(&gzipped, gzip.BestCompression) // which is a valid level
	_, _ = compressor.Write(content)                                     // writing to memory cannot fail
	_ = compressor.Close()
	return &File{contentType, fmt.Sprintf(`W/"%.12x"`, sha256.Sum256(content)), content, gzipped.Bytes()}
}

// ServeHTTP sends the file, or tells a browser that it has it already.
func (f *File) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	header, content := w.Header(), f.plain
	header.Set("Content-Type", f.contentType)
	header.Set("ETag", f.tag)
	header.Add("Vary", "Accept-Encoding")
	if acceptsGzip(r.Header.Get("Accept-Encoding")) {
		header.Set("Content-Encoding", "gzip")
		content = f.gzipped
	}
	http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(content))
}

// acceptsGzip reports whether a list of codings names gzip, and with a weight above zero.
func acceptsGzip(codings string) bool {
	for coding := range strings.SplitSeq(codings, ",") {
		name, parameters, err := mime.ParseMediaType(coding)
		if err == nil && name == "gzip" {
			weight, err := strconv.ParseFloat(cmp.Or(parameters["q"], "1"), 64)
			return err == nil && weight > 0
		}
	}
	return false
}
