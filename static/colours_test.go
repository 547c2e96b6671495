package static_test

import (
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"claru/static"
)

// A browser from before 2024 drops every colour that is given with light-dark().
func TestNoStyleSheetUsesLightDark(t *testing.T) {
	sheets, err := fs.Glob(os.DirFS("assets"), "css/*.css")
	if err != nil || len(sheets) == 0 {
		t.Fatalf("found no style sheets: %v", err)
	}
	for _, sheet := range sheets {
		answer := httptest.NewRecorder()
		static.Serve(answer, httptest.NewRequestWithContext(t.Context(), http.MethodGet, static.Path(sheet), nil))
		if answer.Code != http.StatusOK {
			t.Errorf("%s is answered with status %d", sheet, answer.Code)
		}
		if strings.Contains(answer.Body.String(), "light-dark(") {
			t.Errorf("%s uses light-dark(): give site/colours.css a variable, with a value for each theme", sheet)
		}
	}
}
