package authority

import (
	"net/url"
	"strconv"
)

const congressOrigin = "https://id.loc.gov"

func congressRequest(file string) func(query) request {
	return func(q query) request {
		return request{path: "/authorities/" + file + "/suggest2", query: url.Values{"q": {q.text}, "count": {strconv.Itoa(maxSuggestions)}}}
	}
}

// congressKeywordRequest matches words in any order, so that Douglas Hyde finds "Hyde, Douglas".
// The usual request matches only the start of a heading, but also a word that is half typed.
func congressKeywordRequest(file string) func(query) request {
	return func(q query) request {
		asked := congressRequest(file)(q)
		asked.query.Set("searchtype", "keyword")
		return asked
	}
}

func readCongress(data []byte, _ string) (found []Suggestion, err error) {
	var reply struct {
		Hits []struct {
			Label   string `json:"aLabel"`
			Variant string `json:"vLabel"` // the other form that matched
			URI     string `json:"uri"`
		} `json:"hits"`
	}
	if decode(data, &reply) != nil || reply.Hits == nil {
		return nil, errUnreadable
	}
	for _, hit := range reply.Hits {
		found = append(found, Suggestion{Label: hit.Label, Note: hit.Variant, URI: hit.URI})
	}
	return found, nil
}
