package vocabularies

import (
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"claru/internal/msg"
)

type zeros struct{}

func (zeros) Read(p []byte) (int, error) {
	clear(p)
	return len(p), nil
}

func TestAFileThatIsNotWholeIsNeverTakenForWhole(t *testing.T) {
	const head = "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\n"
	for want, rest := range map[string]io.Reader{
		"":                       strings.NewReader("Term\nBoats\r\n--b--\r\n"),
		"vocabularies.cut-short": strings.NewReader("Term\nBoa"),
		"vocabularies.large":     zeros{},
	} {
		r := httptest.NewRequestWithContext(t.Context(), http.MethodPost, "/", io.MultiReader(strings.NewReader(head), rest))
		r.Header.Set("Content-Type", "multipart/form-data; boundary=b")
		sent, err := openUpload(r)
		if err != nil {
			t.Fatal(err)
		}
		_, err = io.Copy(io.Discard, sent)
		if got, _ := errors.AsType[msg.Message](err); got.ID != want || want == "" && err != nil {
			t.Errorf("reading ends with %v, want %q", err, want)
		}
	}
}
