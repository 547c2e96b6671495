package authority_test

import (
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/authority"
	"claru/internal/testkit/authorities"
	"claru/internal/testkit/reference"
)

func TestEachServiceIsAskedAndRead(t *testing.T) {
	for id, c := range map[authority.ID]struct {
		query, header, value string
		want                 authority.Suggestion
	}{
		authority.LCSubjects: {"count=10&q=Cinn%20%26%20%28a%29", "Accept", "application/json", authority.Suggestion{
			Label: "Boats and boating", Note: "Boats", Scheme: "LCSH", URI: "http://id.loc.gov/authorities/subjects/sh1",
		}},
		authority.LCNames: {"q=Cinn%20", "X-Api-Key", "", authority.Suggestion{
			Label: "Hyde, Douglas, 1860-1949", Scheme: "LCNAF", URI: "http://id.loc.gov/authorities/names/n1",
		}},
		authority.FAST: {"query=Cinn%20a&queryIndex=suggestall", "X-Api-Key", "", authority.Suggestion{
			Label: "Boatbuilding", Scheme: "FAST", URI: "http://id.worldcat.org/fast/120",
		}},
		authority.Wikidata: {"language=ga", "User-Agent", "Claru/1 (archive@example.org)", authority.Suggestion{
			Label: "Galway hooker", Note: "sailing boat", Scheme: "Wikidata", URI: "http://www.wikidata.org/entity/Q100",
		}},
		authority.GeoNames: {"username=secret-user", "X-Api-Key", "", authority.Suggestion{
			Label: "Kinvara", Note: "Connacht, Ireland", Scheme: "GeoNames", URI: "https://sws.geonames.org/100/", North: "53.139", East: "-8.938",
		}},
		authority.Logainm: {"Query=Cinn%20", "X-Api-Key", "secret-key", authority.Suggestion{
			Label: "Cinn Mhara", Lang: "ga", Note: "Kinvarra", Scheme: "Logainm", URI: "http://data.logainm.ie/place/100", North: "53.139", East: "-8.938",
		}},
	} {
		fake, client := start(t)
		got, err := client.Search(t.Context(), id, " Cinn & (a)", "ga-IE")
		if diff := cmp.Diff([]authority.Suggestion{c.want}, got); err != nil || diff != "" {
			t.Fatalf("%s: %v\n%s", id, err, diff)
		}
		if asked := fake.Requests()[0]; !strings.Contains(asked.URL.RawQuery, c.query) || asked.Header.Get(c.header) != c.value {
			t.Errorf("%s was asked %s with %v", id, asked.URL, asked.Header)
		}
	}
}

func TestRecordedReplies(t *testing.T) {
	for _, c := range []struct {
		id          authority.ID
		file, first string
	}{
		{authority.FAST, "assign-fast-noheader.json", ""},
		{authority.FAST, "assign-fast-noresults.json", ""},
		{authority.FAST, "assign-fast-oneresult.json", "Word (Linguistics) http://id.worldcat.org/fast/1180101"},
		{authority.FAST, "assign-fast-topical-result.json", "Vocabulary http://id.worldcat.org/fast/1168328 Word processing"},
		{authority.GeoNames, "geonames-response.json", "Port Moresby https://sws.geonames.org/2088122/ -9.44314 147.17972 Port Louis"},
		{authority.GeoNames, "geonames-find-response.json", "GeoNames gave an answer that could not be read"},
	} {
		reply, err := os.ReadFile(reference.Path(t, "replies/"+c.file))
		if err != nil {
			t.Fatal(err)
		}
		if got := answerTo(t, c.id, string(reply)); !strings.HasPrefix(got, c.first) || c.first == "" && got != "" {
			t.Errorf("%s gives %q, want %q first", c.file, got, c.first)
		}
	}
}

func TestEmptyFaultyAndChangedReplies(t *testing.T) {
	const unreadable = "could not be read"
	for _, c := range []struct {
		id          authority.ID
		reply, want string
	}{
		{authority.LCNames, `{"hits":[]}`, ""},
		{authority.Wikidata, `{"search":[],"success":1}`, ""},
		{authority.GeoNames, `{"totalResultsCount":0,"geonames":[]}`, ""},
		{authority.Logainm, `{"results":[]}`, ""},
		{authority.LCNames, `{"hits":[{"label":"Renamed","uri":"http://example.org/1"}]}`, unreadable},
		{authority.LCNames, `{"hits":[{"aLabel":"A","uri":"javascript:alert(1)"},7,{"aLabel":"B\u0003\nb","uri":"https://example.org/b"}]}`, "B b https://example.org/b"},
		{authority.Wikidata, `{"search":[{"id":"Q1","concepturi":"http://example.org/Q1","match":{"text":"Alias"}}]}`, "Alias http://example.org/Q1"},
		{authority.Wikidata, `{"error":{"code":"param-missing"}}`, "fault of its own"},
		{authority.GeoNames, `{"status":{"message":"user secret-user does not exist","value":10}}`, "refused"},
		{authority.GeoNames, `{"status":{"message":"the hourly limit for secret-user","value":19}}`, "too many"},
		{authority.GeoNames, `{"status":{"message":"secret-user"}}`, "fault of its own"},
		{authority.GeoNames, `{"geonames":[{"geonameId":"7","name":"A","lat":0,"lng":-9.1234567}]}`, "A https://sws.geonames.org/7/ 0 -9.123457"},
		{authority.GeoNames, `{"geonames":[{"geonameId":7,"name":"A","lat":"NaN","lng":"1"},{"geonameId":8,"name":"B"}]}`, "/7/ B"},
		{authority.Logainm, `{"results":[{"id":7,"placenames":[{"language":"ga","wording":"Árainn"}],"geography":null}]}`, "Árainn http://data.logainm.ie/place/7"},
	} {
		if got := answerTo(t, c.id, c.reply); !strings.Contains(got, c.want) || c.want == "" && got != "" || strings.Contains(got, "secret") {
			t.Errorf("%s gives %q, want %q", c.reply, got, c.want)
		}
	}
	for _, service := range authority.Services() {
		for _, reply := range []string{"", "<html>Down for repairs</html>", "{}", "[]", "null", `{"hits":[`} {
			if got := answerTo(t, service.ID, reply); !strings.Contains(got, unreadable) {
				t.Errorf("%s reads %q as %q", service.ID, reply, got)
			}
		}
	}
}

func start(t *testing.T) (*authorities.Fake, *authority.Client) {
	t.Helper()
	fake := authorities.Start(t)
	return fake, authority.NewClient(fake.URL, authorities.AllOn())
}

// answerTo returns on one line what a client makes of a reply: its suggestions, or its error.
func answerTo(t *testing.T, id authority.ID, reply string) string {
	t.Helper()
	fake, client := start(t)
	fake.Reply(id, reply)
	found, err := client.Search(t.Context(), id, "word", "en")
	if err != nil {
		return err.Error()
	}
	var parts []string
	for _, s := range found {
		parts = append(parts, s.Label, s.URI, s.North, s.East)
	}
	return strings.Join(strings.Fields(strings.Join(parts, " ")), " ")
}
