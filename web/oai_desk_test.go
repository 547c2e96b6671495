package web_test

import (
	"encoding/xml"
	"fmt"
	"net/http"
	"strings"
	"sync/atomic"
	"time"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/testkit/sample"
	"claru/store"
)

type oaiHeader struct {
	Status     string `xml:"status,attr"`
	Identifier string `xml:"identifier"`
	Datestamp  string `xml:"datestamp"`
	Set        string `xml:"setSpec"`
}

// oaiAnswer is what the tests read of any response.
type oaiAnswer struct {
	Request struct {
		Attributes []xml.Attr `xml:",any,attr"`
	} `xml:"request"`
	Error struct {
		Code string `xml:"code,attr"`
	} `xml:"error"`
	Verb struct {
		Earliest string      `xml:"earliestDatestamp"`
		SetSpecs []string    `xml:"set>setSpec"`
		SetNames []string    `xml:"set>setName"`
		Headers  []oaiHeader `xml:"header"`
		Records  []oaiHeader `xml:"record>header"`
		Token    *string     `xml:"resumptionToken"`
	} `xml:",any"`
	Date string `xml:"responseDate"`
	body string
}

func (d desk) harvest(query string) oaiAnswer {
	d.t.Helper()
	got := d.site.Stranger().Get("/oai?" + query)
	answer := oaiAnswer{body: got.Body}
	err := xml.Unmarshal([]byte(got.Body), &answer)
	if err != nil || got.Status != http.StatusOK || !strings.HasPrefix(got.Header.Get("Content-Type"), "text/xml") {
		d.t.Fatalf("%s: status %d, %v: %s", query, got.Status, err, got.Body)
	}
	return answer
}

// inDomain gives the catalogue identifiers that a test can spell.
func (d desk) inDomain() desk {
	d.t.Helper()
	d.succeed(d.site.Catalog.SetPublishing(d.t.Context(), catalog.Publishing{Domain: "example.org"}))
	return d
}

func (d desk) succeed(err error) {
	d.t.Helper()
	if err != nil {
		d.t.Fatal(err)
	}
}

func getRecordQuery(number int64) string {
	return fmt.Sprintf("verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:example.org:%d", number)
}

func published(record dc.Record) dc.Record {
	record.Published = true
	return record
}

func publishedIn(collection string) dc.Record {
	record := published(readyRecordWith())
	record.Collection = collection
	return record
}

func publishedSample(profileID string) dc.Record {
	p := profile.BuiltIn().Of(profileID)
	return published(p.WithoutSupplied(sample.Complete(p)))
}

func (d desk) publishMany(count int) {
	d.t.Helper()
	record := published(readyRecordWith())
	changes, summary := make([]store.Change, count), d.site.Catalog.Engine().Summarise(record)
	for i := range changes {
		changes[i] = store.Change{Record: record, Summary: summary, Action: store.Imported}
	}
	_, err := d.site.Catalog.Store.Save(d.t.Context(), changes...)
	d.succeed(err)
}

// amend saves a change to a record as a batch change does.
func (d desk) amend(number int64, change func(*dc.Record)) {
	d.t.Helper()
	saved := d.stored(number)
	change(&saved.Record)
	_, err := d.site.Catalog.Store.Save(d.t.Context(), store.Change{
		Record: saved.Record, Summary: d.site.Catalog.Engine().Summarise(saved.Record), Base: saved.Revision, Action: store.Edited,
	})
	d.succeed(err)
}

func adding(v dc.Value) func(*dc.Record) {
	return func(record *dc.Record) { record.Values = append(record.Values, v) }
}

// stopClock holds the records' clock at noon on 1 January 2030, and returns a function that moves it on a day.
func (d desk) stopClock() (nextDay func()) {
	var days atomic.Int64
	d.site.Catalog.Store.Now = func() time.Time { return time.Date(2030, time.January, 1+int(days.Load()), 12, 0, 0, 0, time.UTC) }
	return func() { days.Add(1) }
}

func (d desk) expectSound() {
	d.t.Helper()
	if faults, err := d.site.Catalog.Verify(d.t.Context()); err != nil || len(faults) > 0 {
		d.t.Errorf("verify found %v, %v", faults, err)
	}
}
