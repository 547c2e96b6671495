package remote_test

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dri/remote"
	"claru/internal/msg"
	"claru/internal/testkit/repository"
)

func TestAListingIsReadToItsLastPage(t *testing.T) {
	for _, count := range []int{0, 1, 96, 97, 200} {
		var want []remote.Object
		for i := range count {
			want = append(want, remote.Object{ID: fmt.Sprint("x", i), DOI: "10.7486/DRI.x-1", Status: "draft", Titles: []string{"Báid"}})
		}
		got, err := remote.Client{Account: repository.Start(t, want...).Account}.List(t.Context(), repository.Collection)
		if diff := cmp.Diff(want, got); diff != "" || err != nil {
			t.Errorf("%d objects: %v\n%s", count, err, diff)
		}
	}
}

func says(text string) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		_, _ = io.WriteString(w, strings.ReplaceAll(text, "QUERY", r.URL.RawQuery))
	}
}

func expectFailure(t *testing.T, err error, want string, account remote.Account) {
	t.Helper()
	if reason, _ := errors.AsType[msg.Message](err); reason.ID != "holding.error."+want || strings.Contains(err.Error(), account.Token) {
		t.Errorf("the error is %v (%s), want %s", err, reason.ID, want)
	}
}

func TestOnlyTheWordsOfSuccessMeanSuccess(t *testing.T) {
	dri := repository.Start(t, remote.Object{ID: "a1"})
	client := remote.Client{Account: dri.Account}
	expectFailure(t, client.Replace(t.Context(), "a1", []byte("<qualifieddc/>")), "invalid", dri.Account)
	expectFailure(t, client.Replace(t.Context(), "b2", nil), "not-found", dri.Account)
	expectFailure(t, client.Replace(t.Context(), "../a1", nil), "not-found", dri.Account)
	if err := client.Replace(t.Context(), "a1", []byte("<dc:title/>")); err != nil || dri.Metadata("a1") != "<dc:title/>" {
		t.Errorf("DRI has %q: %v", dri.Metadata("a1"), err)
	}
	for answer, want := range map[string]string{"": "unconfirmed", "Oibiacht neamhbhailí": "unconfirmed", "<html>QUERY": "unconfirmed", "Invalid Object: QUERY": "invalid"} {
		dri.Answer("a1", says(answer))
		expectFailure(t, client.Replace(t.Context(), "a1", nil), want, dri.Account)
	}
}

func TestFailuresAreExplainedWithoutTheToken(t *testing.T) {
	for _, c := range []struct {
		want   string
		answer http.HandlerFunc
	}{
		{"status", func(w http.ResponseWriter, r *http.Request) {
			http.Redirect(w, r, "/elsewhere?"+r.URL.RawQuery, http.StatusFound)
		}},
		{"read-only", func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusServiceUnavailable) }},
		{"unreachable", func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }},
		{"timeout", func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }},
		{"unreadable", says("<html>QUERY")},
		{"unreadable", says("{}")},
		{"unreadable", says(`{"response":{"docs":[{"id":"../x"}]}}`)},
		{"unreadable", says(`{"response":{"docs":[]}}` + strings.Repeat(" ", 32<<20))},
		{"shifted", says(`{"response":{"docs":[{"id":"x"}]}}`)},
	} {
		dri := repository.Start(t)
		dri.Answer("", c.answer)
		client := remote.Client{Account: dri.Account}
		if c.want == "timeout" {
			client.Timeout = 10 * time.Millisecond
		}
		_, err := client.List(t.Context(), repository.Collection)
		expectFailure(t, err, c.want, dri.Account)
	}
}

func TestATokenTravelsOnlyEncryptedOrOnLoopback(t *testing.T) {
	for address, safe := range map[string]bool{
		"https://dri.example": true, "http://127.0.0.1:81": true, "http://[::1]": true,
		"http://dri.example": false, "dri.example": false, "https://a:b@dri.example": false, "https://dri.example?x": false, "": false,
	} {
		if err := (remote.Account{Address: address, Email: "a@example.org", Token: "12345678"}).Check(); (err == nil) != safe {
			t.Errorf("%q gives %v", address, err)
		}
	}
}
