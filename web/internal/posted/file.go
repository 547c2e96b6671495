package posted

import (
	"io"
	"net/http"

	"claru/internal/dc"
)

// File opens the file of a form that holds nothing else. It reports false if none was chosen.
func File(r *http.Request) (name string, content io.Reader, sent bool) {
	parts, err := r.MultipartReader()
	if err != nil {
		return "", nil, false
	}
	part, err := parts.NextPart()
	if err != nil || part.FileName() == "" {
		return "", nil, false
	}
	return dc.CleanFileName(part.FileName()), part, true
}
