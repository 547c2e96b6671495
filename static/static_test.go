package static

import (
	"io/fs"
	"net/http"
	"net/http/httptest"
	"path"
	"strings"
	"testing"
)

func TestEverySourceIsServedWithItsImports(t *testing.T) {
	err := fs.WalkDir(assets, "assets", func(file string, _ fs.DirEntry, err error) error {
		name := strings.TrimPrefix(file, "assets/")
		if _, isSource := loaders[path.Ext(name)]; !isSource || strings.HasPrefix(name, "vendor/") {
			return err
		}
		answer := httptest.NewRecorder()
		Serve(answer, httptest.NewRequest(http.MethodGet, Path(name), nil))
		if body := answer.Body.String(); answer.Code != http.StatusOK || strings.Contains(body, "@import") || strings.Contains(body, `from"./`) {
			t.Errorf("%s: status %d: %.200s", name, answer.Code, body)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}
