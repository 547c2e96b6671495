// Package authority looks up names, subjects and places in outside services, each only once it has been turned on.
package authority

import (
	"slices"

	"claru/internal/dc"
)

// ID names a service. It is stored.
type ID string

// The services.
const (
	LCSubjects ID = "lc-subjects"
	LCNames    ID = "lc-names"
	FAST       ID = "fast"
	Wikidata   ID = "wikidata"
	GeoNames   ID = "geonames"
	Logainm    ID = "logainm"
)

// Service is one authority.
type Service struct {
	ID        ID
	Label     string // its proper name, the same in every language
	OnRequest bool   // it matches whole names only, so is not asked while one types
	Needs     Credential
	Terms     []dc.Term // it serves these and what refines them

	scheme  string
	origin  string
	request func(query) request
	further func(query) request // a second way of asking, if it has one, whose headings follow the first's
	read    func(reply []byte, lang string) ([]Suggestion, error)
}

// Suggestion is one heading that a service offers.
type Suggestion struct {
	Label  string
	Lang   string // of the label, if the service says
	Note   string // what tells it from others of the same label
	Scheme string
	URI    string
	// North and East are a place's decimal degrees. Both are empty if the service gives none.
	North, East string
	// Similar marks what is no heading, but only another spelling to search for. It has no scheme or URI.
	Similar bool
}

// Choice is what an administrator has said about a service.
type Choice struct {
	On         bool   `json:"on"`
	Credential string `json:"credential,omitempty"`
}

// Choices holds the choice for each service. A service that is not in it is off.
type Choices map[ID]Choice

var services = []Service{
	{
		ID: LCSubjects, Label: "Library of Congress Subject Headings", Terms: []dc.Term{dc.Subject},
		scheme: "LCSH", origin: congressOrigin, request: congressRequest("subjects"), further: congressKeywordRequest("subjects"), read: readCongress,
	},
	{
		ID: LCNames, Label: "Library of Congress Names", Terms: []dc.Term{dc.Creator, dc.Contributor, dc.Publisher, dc.Subject},
		scheme: "LCNAF", origin: congressOrigin, request: congressRequest("names"), further: congressKeywordRequest("names"), read: readCongress,
	},
	{
		ID: FAST, Label: "FAST", Terms: []dc.Term{dc.Subject},
		scheme: "FAST", origin: "https://fast.oclc.org", request: fastRequest, read: readFAST,
	},
	{
		ID: Wikidata, Label: "Wikidata", Needs: Contact, Terms: []dc.Term{dc.Creator, dc.Contributor, dc.Publisher, dc.Subject, dc.Coverage},
		scheme: "Wikidata", origin: "https://www.wikidata.org", request: wikidataRequest, read: readWikidata,
	},
	{
		ID: GeoNames, Label: "GeoNames", Needs: UserName, Terms: []dc.Term{dc.Coverage},
		scheme: "GeoNames", origin: "https://secure.geonames.org", request: geoNamesRequest, read: readGeoNames,
	},
	{
		ID: Logainm, Label: "Logainm", Needs: Key, OnRequest: true, Terms: []dc.Term{dc.Coverage},
		scheme: "Logainm", origin: "https://www.logainm.ie", request: logainmRequest, read: readLogainm,
	},
}

// excludedTerms get no suggestions. They refine an element that does, but hold periods or class numbers.
var excludedTerms = []dc.Term{dc.Temporal, "dc:coverage.temporal", "dc:subject.classification", "dc:subject.ddc", "dc:subject.lcc"}

// Services returns every service, on or off. The caller must not change them.
func Services() []Service { return services }

// limit is how many headings are taken from one reply. Typing more cannot narrow a search for a whole name.
func (s Service) limit() int {
	if s.OnRequest {
		return maxNamesakes
	}
	return maxSuggestions
}

func (s Service) serves(term dc.Term) bool {
	for ; term != "" && !slices.Contains(excludedTerms, term); term = term.Refines() {
		if slices.Contains(s.Terms, term) {
			return true
		}
	}
	return false
}
