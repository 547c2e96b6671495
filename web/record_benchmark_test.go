package web_test

import (
	"fmt"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"claru/internal/account"
	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/testkit/site"
	"claru/store"
	"claru/web"
)

// workbench calls the site's handler directly, so that only the server is measured.
type workbench struct {
	b       *testing.B
	store   *store.Store
	handler http.Handler
	cookies []*http.Cookie
}

func newWorkbench(b *testing.B) *workbench {
	b.Helper()
	opened, err := catalog.Open(b.Context(), b.TempDir())
	if err != nil {
		b.Fatal(err)
	}
	b.Cleanup(func() { opened.Close() })
	accounts := account.New(opened.Store)
	if _, err := accounts.Add(b.Context(), "Nóra", store.Admin, site.Password); err != nil {
		b.Fatal(err)
	}
	w := &workbench{b: b, store: opened.Store}
	if w.handler, err = web.New(b.Context(), opened, accounts, web.Config{Logger: slog.New(slog.DiscardHandler)}); err != nil {
		b.Fatal(err)
	}
	answer := w.send(http.MethodPost, "/signin", credentials("Nóra", site.Password).Encode()).Result()
	defer answer.Body.Close()
	w.cookies = answer.Cookies()
	return w
}

func (w *workbench) send(method, path, body string) *httptest.ResponseRecorder {
	request := httptest.NewRequest(method, path, strings.NewReader(body))
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	for _, cookie := range w.cookies {
		request.AddCookie(cookie)
	}
	answer := httptest.NewRecorder()
	if w.handler.ServeHTTP(answer, request); answer.Code >= http.StatusBadRequest {
		w.b.Fatalf("%s: status %d", path, answer.Code)
	}
	return answer
}

// forEachSize shows whether the cost grows faster than the rows. The form's first row, r1, is its title.
func forEachSize(b *testing.B, measure func(*workbench, url.Values)) {
	b.Helper()
	for _, size := range []int{20, 200, dc.MaxValues} {
		b.Run(fmt.Sprint(size, " values"), func(b *testing.B) {
			w, record := newWorkbench(b), readyRecordWith()
			for n := len(record.Values); n < size; n++ {
				term := []dc.Term{dc.Subject, dc.Temporal, "marcrel:pht"}[n%3]
				record.Values = append(record.Values, dc.Value{Term: term, Text: fmt.Sprint("ca ", 1000+n)})
			}
			if _, err := w.store.Save(b.Context(), store.Change{Record: record, Action: store.Imported}); err != nil {
				b.Fatal(err)
			}
			page, err := goquery.NewDocumentFromReader(w.send(http.MethodGet, "/records/1/edit", "").Body)
			if err != nil {
				b.Fatal(err)
			}
			measure(w, site.Response{Doc: page}.Fields("#record"))
		})
	}
}

func BenchmarkNewForm(b *testing.B) {
	w := newWorkbench(b)
	for b.Loop() {
		w.send(http.MethodGet, "/records/new", "")
	}
}

func BenchmarkEditForm(b *testing.B) {
	forEachSize(b, func(w *workbench, _ url.Values) {
		for w.b.Loop() {
			w.send(http.MethodGet, "/records/1/edit", "")
		}
	})
}

func BenchmarkLiveReply(b *testing.B) {
	forEachSize(b, func(w *workbench, form url.Values) {
		form.Set("r1-text", "Typed")
		body := form.Encode()
		for w.b.Loop() {
			w.send(http.MethodPost, "/records/live", body)
		}
	})
}

func BenchmarkSave(b *testing.B) {
	forEachSize(b, func(w *workbench, form url.Values) {
		form.Del("r1-text")
		form.Del("base")
		body := form.Encode()
		for revision := 1; w.b.Loop(); revision++ {
			w.send(http.MethodPost, "/records", fmt.Sprintf("%s&base=%d&r1-text=%[2]d", body, revision))
		}
	})
}
