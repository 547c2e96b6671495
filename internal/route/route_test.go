package route

import (
	"net/http"
	"net/url"
	"testing"
)

func TestPathsAreFilledIn(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{Records.Path(), "/records"},
		{Records.With(nil), "/records"},
		{Records.With(url.Values{"q": {"a&b"}}), "/records?q=a%26b"},
		{EditRecord.Path(12), "/records/12/edit"},
		{Profile.Path("dri"), "/profiles/dri"},
		{DraftFiles.Path("a/b?c:id"), "/drafts/a%2Fb%3Fc:id/files"},
		{ExportRecord.Path(3, "dri"), "/records/3/export/dri"},
		{PublicPreview.Path(3, "abc"), "/files/abc/public/3/preview"},
		{PublicFile.Wildcard(), "/files/*/public/"},
		{Record.Prefix(), "/records/"},
		{Assets.Prefix(), "/static/"},
		{Sitemap.Prefix(), "/sitemap.xml"},
	} {
		if c.got != c.want {
			t.Errorf("got %s, want %s", c.got, c.want)
		}
	}
}

func TestEachRouteIsDeclaredOnceAndInFull(t *testing.T) {
	seen := map[string]bool{}
	for _, r := range All() {
		if seen[r.String()] {
			t.Errorf("%s is declared twice", r)
		}
		seen[r.String()] = true
		if r.Access == 0 || (r.Method == http.MethodPost) == (r.Body == NoBody) {
			t.Errorf("%s has access %d and body %d", r, r.Access, r.Body)
		}
	}
}
