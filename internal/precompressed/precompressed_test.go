package precompressed

import (
	"net/http"
	"net/http/httptest"
	"testing"
)

func TestGzipIsSentOnlyIfItIsAccepted(t *testing.T) {
	file := New("text/plain", []byte("quay"))
	for codings, want := range map[string]bool{
		"gzip": true, "br, GZIP ; q=0.5": true, "br;q=0, gzip": true,
		"": false, "br": false, "gzip;q=0": false, "br, gzip; Q=0.000": false, "notgzip": false,
	} {
		request, answer := httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/", http.NoBody), httptest.NewRecorder()
		request.Header.Set("Accept-Encoding", codings)
		file.ServeHTTP(answer, request)
		if coding := answer.Header().Get("Content-Encoding"); (coding == "gzip") != want || (answer.Body.String() == "quay") == want {
			t.Errorf("%q gives %q, coded as %q", codings, answer.Body, coding)
		}
	}
}
