package authority_test

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"claru/internal/authority"
	"claru/internal/dc"
	"claru/internal/testkit/authorities"
)

func TestServicesAreOffUntilChosen(t *testing.T) {
	fake, client := start(t)
	if _, err := client.Search(t.Context(), authority.FAST, "boats", "en"); err != nil {
		t.Fatal(err)
	}
	client.Choose(nil)
	if _, err := client.Search(t.Context(), authority.FAST, "boats", "en"); err == nil || len(client.For(dc.Subject)) > 0 || len(fake.Requests()) != 1 {
		t.Errorf("a service that is off was offered or asked: %v", err)
	}
}

func TestServicesServeTheirKindsOfField(t *testing.T) {
	_, client := start(t)
	for term, want := range map[dc.Term][]authority.ID{
		"dc:subject.lcsh": {authority.LCSubjects, authority.LCNames, authority.FAST, authority.Wikidata},
		"marcrel:pht":     {authority.LCNames, authority.Wikidata},
		dc.Spatial:        {authority.Wikidata, authority.GeoNames, authority.Logainm},
		dc.Temporal:       nil,
		dc.Title:          nil,
	} {
		var got []authority.ID
		for _, service := range client.For(term) {
			got = append(got, service.ID)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s is served by %v, want %v", term, got, want)
		}
	}
}

func TestAnswersAreKeptAndFaultsAreNot(t *testing.T) {
	fake, client := start(t)
	for _, reply := range []string{"<html>", `{"search":[]}`, "<html>"} {
		fake.Reply(authority.Wikidata, reply)
		_, _ = client.Search(t.Context(), authority.Wikidata, "Hyde", "en")
	}
	if got := len(fake.Requests()); got != 2 {
		t.Errorf("%d requests, want 2", got)
	}
}

func TestBrokenServicesGiveAReasonAndNoSecret(t *testing.T) {
	elsewhere := authorities.Start(t)
	status := func(code int) http.HandlerFunc {
		return func(w http.ResponseWriter, r *http.Request) { http.Error(w, r.URL.String(), code) }
	}
	for name, c := range map[string]struct {
		handle http.HandlerFunc
		want   string
	}{
		"unauthorised": {status(http.StatusUnauthorized), "refused"},
		"over quota":   {status(http.StatusTooManyRequests), "too many"},
		"down":         {status(http.StatusBadGateway), "fault of its own"},
		"hanging up":   {func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }, "could not be reached"},
		"moved":        {http.RedirectHandler(elsewhere.URL+"/searchJSON", http.StatusFound).ServeHTTP, "fault of its own"},
		"circling":     {http.RedirectHandler("/searchJSON", http.StatusFound).ServeHTTP, "fault of its own"},
		"endless": {func(w http.ResponseWriter, _ *http.Request) {
			for err := error(nil); err == nil; {
				_, err = io.WriteString(w, strings.Repeat(" ", 1<<16))
			}
		}, "could not be read"},
	} {
		fake, client := start(t)
		fake.Handle(authority.GeoNames, c.handle)
		_, err := client.Search(t.Context(), authority.GeoNames, "Kinvara", "en")
		if err == nil || !strings.Contains(err.Error(), c.want) || strings.Contains(fmt.Sprintf("%#v", err), "secret") {
			t.Errorf("%s: %#v, want %q", name, err, c.want)
		}
	}
	if len(elsewhere.Requests()) > 0 {
		t.Error("a redirect was followed to another server")
	}
}

func TestSlowServicesAreGivenUp(t *testing.T) {
	fake, client := start(t)
	client.Timeout = 50 * time.Millisecond
	fake.Stall(authority.FAST)
	fake.Handle(authority.Wikidata, func(w http.ResponseWriter, r *http.Request) {
		_ = http.NewResponseController(w).Flush()
		<-r.Context().Done()
	})
	for _, id := range []authority.ID{authority.FAST, authority.Wikidata} {
		if _, err := client.Search(t.Context(), id, "boats", "en"); err == nil || !strings.Contains(err.Error(), "in time") {
			t.Errorf("%s: %v", id, err)
		}
	}
}

func TestASlowServiceGetsFewRequestsAndHoldsUpNoOther(t *testing.T) {
	const atOnce = 4
	fake, client := start(t)
	client.Timeout = time.Minute
	arrived := make(chan struct{}, 20)
	fake.Handle(authority.FAST, func(_ http.ResponseWriter, r *http.Request) {
		arrived <- struct{}{}
		<-r.Context().Done()
	})
	ctx, cancel := context.WithCancel(t.Context())
	var searches sync.WaitGroup
	for i := range cap(arrived) {
		searches.Go(func() { _, _ = client.Search(ctx, authority.FAST, fmt.Sprint("boat ", i), "en") })
	}
	for range atOnce {
		<-arrived
	}
	if found, err := client.Search(t.Context(), authority.LCNames, "Hyde", "en"); len(found) != 1 || len(arrived) > 0 {
		t.Errorf("found %v (%v), and %d requests too many arrived", found, err, len(arrived))
	}
	cancel()
	searches.Wait()
}
