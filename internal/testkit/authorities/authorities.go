// Package authorities stands in for every authority, on loopback.
// Its replies are written from the services' documentation, and were not recorded from them.
package authorities

import (
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"
	"testing"

	"claru/internal/authority"
)

// Fake is a running server. Give its URL to web.Config as AuthorityOrigin.
type Fake struct {
	URL string

	mu       sync.Mutex
	handlers map[authority.ID]http.HandlerFunc
	requests []*http.Request
}

// usual gives each service's path, and what it answers to any search until a test says otherwise.
var usual = map[authority.ID]struct{ path, reply string }{
	authority.LCSubjects: {"/authorities/subjects/suggest2", `{"hits":[
		{"suggestLabel":"Boats (USE Boats and boating)","aLabel":"Boats and boating","vLabel":"Boats","uri":"http://id.loc.gov/authorities/subjects/sh1"}]}`},
	authority.LCNames: {"/authorities/names/suggest2", `{"hits":[
		{"aLabel":"Hyde, Douglas, 1860-1949","uri":"http://id.loc.gov/authorities/names/n1"}]}`},
	authority.FAST: {"/searchfast/fastsuggest", `{"response":{"docs":[
		{"idroot":["fst00000120"],"type":"auth","auth":"Boatbuilding","suggestall":["Boatbuilding"]}]}}`},
	authority.Wikidata: {"/w/api.php", `{"search":[
		{"concepturi":"http://www.wikidata.org/entity/Q100","label":"Galway hooker","description":"sailing boat"}]}`},
	authority.GeoNames: {"/searchJSON", `{"geonames":[
		{"geonameId":100,"name":"Kinvara","adminName1":"Connacht","countryName":"Ireland","lat":"53.139","lng":"-8.938"}]}`},
	authority.Logainm: {"/api/v1.0/", `{"results":[{"id":100,
		"placenames":[{"language":"ga","wording":"Cinn Mhara"},{"language":"en","wording":"Kinvarra"}],
		"geography":{"coordinates":[{"latitude":53.139,"longitude":-8.938}]}}]}`},
}

// AllOn returns choices that turn every service on.
func AllOn() authority.Choices {
	return authority.Choices{
		authority.LCSubjects: {On: true},
		authority.LCNames:    {On: true},
		authority.FAST:       {On: true},
		authority.Wikidata:   {On: true, Credential: "archive@example.org"},
		authority.GeoNames:   {On: true, Credential: "secret-user"},
		authority.Logainm:    {On: true, Credential: "secret-key"},
	}
}

// Start serves until the test ends.
func Start(t *testing.T) *Fake {
	t.Helper()
	f := &Fake{handlers: map[authority.ID]http.HandlerFunc{}}
	mux := http.NewServeMux()
	for id, service := range usual {
		f.Reply(id, service.reply)
		mux.HandleFunc(service.path, func(w http.ResponseWriter, r *http.Request) {
			f.mu.Lock()
			f.requests = append(f.requests, r.Clone(r.Context()))
			handle := f.handlers[id]
			f.mu.Unlock()
			handle(w, r)
		})
	}
	server := httptest.NewServer(mux)
	t.Cleanup(func() {
		server.CloseClientConnections()
		server.Close()
	})
	f.URL = server.URL
	return f
}

// Handle replaces a service.
func (f *Fake) Handle(id authority.ID, handle http.HandlerFunc) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.handlers[id] = handle
}

// Reply has a service answer every search with the body.
func (f *Fake) Reply(id authority.ID, body string) {
	f.Handle(id, func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, body) })
}

// Stall has a service never answer.
func (f *Fake) Stall(id authority.ID) {
	f.Handle(id, func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() })
}

// Requests returns what the services have been asked so far.
func (f *Fake) Requests() []*http.Request {
	f.mu.Lock()
	defer f.mu.Unlock()
	return slices.Clone(f.requests)
}
