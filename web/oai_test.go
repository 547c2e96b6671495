package web_test

import (
	"fmt"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/testkit/need"
	"claru/internal/testkit/reference"
	"claru/views"
)

const (
	listRecords = "verb=ListRecords&metadataPrefix=oai_dc"
	listHeaders = "verb=ListIdentifiers&metadataPrefix=oai_dc"
)

// oaiRequests gives, for each error code and for none, requests that must be answered with it.
var oaiRequests = map[string][]string{
	"": {
		"verb=Identify", "verb=ListSets", "verb=ListMetadataFormats", "verb=ListMetadataFormats&identifier=oai:example.org:1",
		getRecordQuery(1), getRecordQuery(2), listRecords, listHeaders, "verb=ListIdentifiers&metadataPrefix=mods",
		listRecords + "&set=collection-1", listHeaders + "&from=2030-01-01&until=2030-01-01", listHeaders + "&from=0001-01-01&until=9999-12-31",
		listHeaders + "&from=2030-01-01T12:00:00Z&until=2030-01-01T12:00:00Z",
	},
	"badVerb": {"", "verb=", "verb=identify", "junk", "verb=Identify&verb=Identify"},
	"badArgument": {
		"verb=Identify&set=a", "verb=Identify&resumptionToken=a", "verb=Identify&%01%ff<=%zz", "verb=ListRecords", "verb=ListRecords&metadataPrefix=",
		"verb=GetRecord&metadataPrefix=oai_dc", "verb=GetRecord&identifier=oai:example.org:1", "verb=GetRecord&resumptionToken=a",
		"verb=ListRecords&metadataPrefix=a+b", "verb=ListRecords&resumptionToken=", "verb=ListRecords&resumptionToken=a&resumptionToken=a",
		listRecords + "&metadataPrefix=oai_dc", listRecords + "&resumptionToken=a", listRecords + "&set=B%C3%A1id", listRecords + "&set=",
		listRecords + "&from=2020-01-01&until=2020-01-02T00:00:00Z", listRecords + "&from=2020-01-02&until=2020-01-01",
		listRecords + "&from=2020", listRecords + "&from=2020-02-30", listRecords + "&from=0000-01-01", listRecords + "&until=2020-01-01T00:00:00",
		listRecords + "&until=2020-01-01T00:00:00.5Z", listRecords + "&until=2020-01-01T1:00:00Z", "verb=ListRecords&metadataPrefix=marc&from=x",
		"verb=ListMetadataFormats&identifier=invalid%22id", "verb=ListMetadataFormats&identifier=a:%25zz", "verb=ListMetadataFormats&identifier=http://a:b",
	},
	"badResumptionToken": {
		"verb=ListSets&resumptionToken=a", "verb=ListRecords&resumptionToken=%01%ff%22", "verb=ListRecords&resumptionToken=oai_dc.0.0.0.1.-1.5",
	},
	"cannotDisseminateFormat": {"verb=ListRecords&metadataPrefix=json", "verb=GetRecord&metadataPrefix=dri&identifier=oai:example.org:1"},
	"idDoesNotExist": {
		getRecordQuery(3), getRecordQuery(999), "verb=ListMetadataFormats&identifier=1", "verb=ListMetadataFormats&identifier=oai:example.org:01",
		"verb=ListMetadataFormats&identifier=oai:example.com:1", "verb=ListMetadataFormats&identifier=http://example.org:80/a?b",
	},
	"noRecordsMatch": {
		listRecords + "&from=2030-01-02", listRecords + "&until=2029-12-31", listRecords + "&from=2030-01-01T12:00:01Z",
		listRecords + "&until=2030-01-01T11:59:59Z", listRecords + "&until=0001-01-01", listRecords + "&set=collection-2", listRecords + "&set=a:b",
	},
}

// answersOfEveryKind checks each request's code, and returns the responses.
func answersOfEveryKind(d desk) (bodies []string) {
	d.t.Helper()
	expect := func(query, code string) oaiAnswer {
		d.t.Helper()
		answer := d.harvest(query)
		bare := code == "badVerb" || code == "badArgument"
		if repeated := len(answer.Request.Attributes); answer.Error.Code != code || bare && repeated > 0 || !bare && repeated != strings.Count(query, "=") {
			d.t.Errorf("%s: want code %q, got\n%s", query, code, answer.body)
		}
		bodies = append(bodies, answer.body)
		return answer
	}
	d.stopClock()
	d.file(published(readyRecordWith("dc:subject", `<&"]]> Báid`)))
	expect("verb=Identify", "") // with the default settings
	expect("verb=ListSets", "noSetHierarchy")
	expect(listRecords+"&set=a", "noSetHierarchy")

	d.inDomain()
	d.succeed(d.site.Catalog.Withdraw(d.t.Context(), d.file(publishedIn("Báid & <boats>")), ""))
	d.amend(d.file(readyRecordWith()), func(r *dc.Record) { r.Collection = "Unpublished" })
	for _, p := range profile.BuiltIn() {
		expect(getRecordQuery(d.file(publishedSample(p.ID))), "")
	}
	d.publishMany(100)
	for code, queries := range oaiRequests {
		for _, query := range queries {
			if token := expect(query, code).Verb.Token; token != nil {
				verb, _, _ := strings.Cut(query, "&")
				expect(verb+"&resumptionToken="+*token, "")
			}
		}
	}
	return bodies
}

func TestEveryKindOfOAIResponseHasItsCodeAndIsValid(t *testing.T) {
	bodies := answersOfEveryKind(newDesk(t))
	t.Run("by the schema", func(t *testing.T) {
		arguments := []string{"--noout", "--nonet", "--schema", reference.Path(t, "dri/xsd/oai.xsd")}
		folder := t.TempDir()
		for i, body := range bodies {
			path := filepath.Join(folder, fmt.Sprint(i, ".xml"))
			if err := os.WriteFile(path, []byte(body), 0o600); err != nil {
				t.Fatal(err)
			}
			arguments = append(arguments, path)
		}
		xmllint := exec.CommandContext(t.Context(), need.Program(t, "install libxml2's tools (Debian: libxml2-utils)", "xmllint"), arguments...)
		xmllint.Env = append(os.Environ(), "XML_CATALOG_FILES="+reference.Path(t, "dri/xsd/catalog.xml"))
		if report, err := xmllint.CombinedOutput(); err != nil {
			t.Errorf("%v\n%s", err, report)
		}
	})
}

func TestHarvestersMayPostFromAnywhere(t *testing.T) {
	d := newDesk(t)
	d.publishMany(1)
	harvester := d.site.Stranger().WithHeader("Origin", "https://example.org").WithHeader("Sec-Fetch-Site", "cross-site")
	got := harvester.Post("/oai", url.Values{"verb": {"ListRecords"}, "metadataPrefix": {"mods"}})
	if got.Status != http.StatusOK || !strings.Contains(got.Body, `<mods xmlns="http://www.loc.gov/mods/v3"`) {
		t.Errorf("status %d: %s", got.Status, got.Body)
	}
	got = harvester.Post("/oai", url.Values{"verb": {"Identify"}, views.HeldFormName: {"Nóra"}, views.HeldFormPassword: {"a guess"}})
	if !strings.Contains(got.Body, "badArgument") {
		t.Errorf("a post to /oai was taken for a sign-in: %s", got.Body)
	}
	if got = harvester.Post("/records/1/withdraw", nil); got.Status != http.StatusForbidden {
		t.Errorf("another post from elsewhere has status %d", got.Status)
	}
}

func TestHarvesting250RecordsDuringEditsGivesEachOnce(t *testing.T) {
	need.FullRun(t, "harvests 250 records")
	d := newDesk(t).inDomain()
	nextDay := d.stopClock()
	d.publishMany(250)
	var got, want []string
	for query, page := listRecords+"&from=2030-01-01", int64(0); ; page++ {
		answer := d.harvest(query)
		if again := d.harvest(query); again.body != answer.body {
			t.Errorf("%s gave another answer the second time", query)
		}
		for _, header := range answer.Verb.Records {
			got = append(got, header.Identifier)
		}
		if answer.Verb.Token == nil {
			t.Fatalf("page %d has no token, not even an empty one", page)
		}
		if *answer.Verb.Token == "" {
			break
		}
		query = "verb=ListRecords&resumptionToken=" + *answer.Verb.Token
		nextDay()
		for _, behindOrAhead := range []int64{10 + page, 240 + page} {
			d.amend(behindOrAhead, adding(dc.Value{Term: dc.Subject, Text: "Boats"}))
			d.succeed(d.site.Catalog.SetBinned(t.Context(), behindOrAhead+5, true, ""))
		}
		d.publishMany(1)
	}
	for number := range 252 {
		want = append(want, fmt.Sprint("oai:example.org:", number+1))
	}
	if !slices.Equal(got, want) {
		t.Errorf("harvested %q", got)
	}
}

func TestARealHarvesterGets1000RecordsEachOnce(t *testing.T) {
	client := need.Program(t, "install HTTP::OAI (Debian: libhttp-oai-perl)", "oai_pmh")
	d := newDesk(t).inDomain()
	d.publishMany(1000)
	harvester := exec.CommandContext(t.Context(), client, "--metadataPrefix", "oai_dc", d.site.URL+"/oai")
	harvester.Env = append(os.Environ(), "no_proxy=127.0.0.1")
	output, err := harvester.Output()
	d.succeed(err)
	found := regexp.MustCompile(`identifier: oai:example.org:\d+\n`).FindAllString(string(output), -1)
	different, titles := len(slices.Compact(slices.Sorted(slices.Values(found)))), strings.Count(string(output), ">Turf boats<")
	if len(found) != 1000 || different != 1000 || titles != 1000 {
		t.Errorf("%d records came, %d of them different, with %d titles", len(found), different, titles)
	}
}
