package authority

import (
	"cmp"
	"net/http"
	"net/url"
	"strconv"
)

func wikidataRequest(q query) request {
	return request{
		path: "/w/api.php",
		query: url.Values{
			"action": {"wbsearchentities"}, "format": {"json"}, "limit": {strconv.Itoa(maxSuggestions)},
			"search": {q.text}, "language": {q.lang}, "uselang": {q.lang},
		},
		header: http.Header{"User-Agent": {"Claru/1 (" + q.credential + ")"}},
	}
}

func readWikidata(data []byte, _ string) (found []Suggestion, err error) {
	var reply struct {
		Error *struct{} `json:"error"`
		Items []struct {
			URI         string `json:"concepturi"`
			ID          string `json:"id"`
			Label       string `json:"label"`
			Description string `json:"description"`
			Match       struct {
				Text string `json:"text"`
			} `json:"match"`
		} `json:"search"`
	}
	switch err := decode(data, &reply); {
	case reply.Error != nil:
		return nil, errFailed
	case err != nil || reply.Items == nil:
		return nil, errUnreadable
	}
	for _, item := range reply.Items {
		found = append(found, Suggestion{Label: cmp.Or(item.Label, item.Match.Text, item.ID), Note: item.Description, URI: item.URI})
	}
	return found, nil
}
