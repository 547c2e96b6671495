package authority

import (
	"cmp"
	"net/url"
	"strconv"
)

func geoNamesRequest(q query) request {
	return request{path: "/searchJSON", query: url.Values{
		"q": {q.text}, "maxRows": {strconv.Itoa(maxSuggestions)}, "lang": {q.lang}, "username": {q.credential},
	}}
}

// geoNamesFaults gives the meaning of its error codes. Those from 18 to 20 are its limits for a day, an hour and a week.
var geoNamesFaults = map[scalar]fault{"10": errRefused, "18": errBusy, "19": errBusy, "20": errBusy}

func readGeoNames(data []byte, _ string) (found []Suggestion, err error) {
	var reply struct {
		Status *struct {
			Code scalar `json:"value"`
		} `json:"status"`
		Places []struct {
			ID      scalar `json:"geonameId"`
			Name    string `json:"name"`
			Kind    string `json:"fcodeName"`
			Region  string `json:"adminName1"`
			Country string `json:"countryName"`
			North   scalar `json:"lat"`
			East    scalar `json:"lng"`
		} `json:"geonames"`
	}
	switch err := decode(data, &reply); {
	case reply.Status != nil:
		return nil, cmp.Or(geoNamesFaults[reply.Status.Code], errFailed)
	case err != nil || reply.Places == nil:
		return nil, errUnreadable
	}
	for _, place := range reply.Places {
		found = append(found, Suggestion{
			Label: place.Name, Note: joinNote(place.Kind, place.Region, place.Country), URI: numberedURI("https://sws.geonames.org/", place.ID, "/"),
			North: string(place.North), East: string(place.East),
		})
	}
	return found, nil
}
