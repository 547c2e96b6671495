package authority_test

import (
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/authority"
)

func TestEveryNamesakeInLogainmIsOffered(t *testing.T) {
	fake, client := start(t)
	var places []string
	for id := 1; id <= 40; id++ {
		places = append(places, fmt.Sprintf(`{"id":%d,"placenames":[{"language":"en","wording":"Newtown"}]}`, id))
	}
	fake.Reply(authority.Logainm, `{"results":[`+strings.Join(places, ",")+`],"similarNames":["Newtown","Newton",7]}`)
	found, err := client.Search(t.Context(), authority.Logainm, "Newtown", "en")
	if err != nil || len(found) != 41 || found[39].URI != "http://data.logainm.ie/place/40" {
		t.Fatalf("got %v, %v", found, err)
	}
	if diff := cmp.Diff(authority.Suggestion{Label: "Newton", Similar: true}, found[40]); diff != "" {
		t.Error(diff)
	}
}

func TestLogainmGivesTheMainName(t *testing.T) {
	for names, want := range map[string]string{
		`{"language":"en","wording":"Kinvara"},{"language":"en","wording":"Kinvarra","main":true}`:   "Kinvarra ",
		`{"language":"ga","wording":"Cinn Mhara","main":true},{"language":"en","wording":"Kinvara"}`: "Kinvara ",
		`{"language":"ga","wording":"Ára"},{"language":"ga","wording":"Árainn","main":true}`:         "Árainn ",
	} {
		if got := answerTo(t, authority.Logainm, `{"results":[{"id":1,"placenames":[`+names+`]}]}`); !strings.HasPrefix(got, want) {
			t.Errorf("%s gives %q, want %q", names, got, want)
		}
	}
}

func TestTheLibraryOfCongressIsAlsoAskedByKeyword(t *testing.T) {
	const gallery = `{"aLabel":"Douglas Hyde Gallery","uri":"http://example.org/1"}`
	fake, client := start(t)
	// A failure of the second search spoils neither the first nor the next attempt.
	for _, c := range []struct{ byKeyword, want string }{
		{"<html>", "Douglas Hyde Gallery;"},
		{`{"hits":[` + gallery + `,{"aLabel":"Hyde, Douglas","uri":"http://example.org/2"}]}`, "Douglas Hyde Gallery;Hyde, Douglas;"},
	} {
		fake.Handle(authority.LCNames, func(w http.ResponseWriter, r *http.Request) {
			reply := `{"hits":[` + gallery + `]}`
			if r.URL.Query().Get("searchtype") == "keyword" {
				reply = c.byKeyword
			}
			_, _ = io.WriteString(w, reply)
		})
		found, err := client.Search(t.Context(), authority.LCNames, "Douglas Hyde", "en")
		var got strings.Builder
		for _, s := range found {
			got.WriteString(s.Label + ";")
		}
		if err != nil || got.String() != c.want {
			t.Errorf("got %v, %v; want %s", found, err, c.want)
		}
	}
}
