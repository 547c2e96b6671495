package reply

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/ui"
	"claru/web/internal/cookie"
	"claru/web/internal/visit"
)

func TestNoticesNeverOverflowTheirCookie(t *testing.T) {
	jar, err := cookie.NewJar("secret")
	if err != nil {
		t.Fatal(err)
	}
	enter := func(r *http.Request, w http.ResponseWriter) echo.Context {
		c := echo.New().NewContext(r, w)
		if err := new(visit.Site).Enter(jar.Provide(func(echo.Context) error { return nil }))(c); err != nil {
			t.Fatal(err)
		}
		return c
	}
	const sent = 50
	notice := ui.Notice{Message: msg.New("name.taken", msg.Args{Name: strings.Repeat("𠮷", 5000)})}

	first := httptest.NewRecorder()
	c := enter(httptest.NewRequest(http.MethodPost, "/", nil), first)
	for range sent {
		Notify(c, notice)
	}
	cookies := first.Header().Values("Set-Cookie")
	if len(cookies) != 1 || len(cookies[0]) > 4096 {
		t.Fatalf("%d cookies of %d bytes in all", len(cookies), len(strings.Join(cookies, "")))
	}

	next := httptest.NewRequest(http.MethodGet, "/", nil)
	next.Header.Set("Cookie", strings.Split(cookies[0], ";")[0])
	shown := takeNotices(enter(next, httptest.NewRecorder()))
	if len(shown) < 2 {
		t.Fatalf("shown: %v", shown)
	}
	if last := shown[len(shown)-1].Message; last.ID != "notice.left-out" || len(shown)-1+last.Args.Count != sent {
		t.Errorf("%d notices and %v do not account for %d", len(shown)-1, last, sent)
	}
}
