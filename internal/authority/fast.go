package authority

import (
	"net/url"
	"regexp"
	"strings"

	"claru/internal/dc"
)

// solrOperators would be read by FAST's search engine as syntax.
var solrOperators = regexp.MustCompile(`[-+&|!(){}\[\]^"~*?:\\/]`)

func fastRequest(q query) request {
	return request{path: "/searchfast/fastsuggest", query: url.Values{
		"query":       {dc.OneLine(solrOperators.ReplaceAllString(q.text, " "))},
		"queryIndex":  {"suggestall"},
		"queryReturn": {"suggestall,idroot,auth,type"},
		"suggest":     {"autoSubject"},
		"rows":        {"20"}, // a heading comes once for each of its forms
		"sort":        {"usage desc"},
	}}
}

func readFAST(data []byte, _ string) (found []Suggestion, err error) {
	var reply struct {
		Response struct {
			Docs []struct {
				Heading scalar `json:"auth"`
				ID      scalar `json:"idroot"`
				Matched scalar `json:"suggestall"`
			} `json:"docs"`
		} `json:"response"`
	}
	if decode(data, &reply) != nil || reply.Response.Docs == nil {
		return nil, errUnreadable
	}
	for _, doc := range reply.Response.Docs {
		number := strings.TrimLeft(strings.TrimPrefix(string(doc.ID), "fst"), "0")
		s := Suggestion{Label: string(doc.Heading), URI: numberedURI("http://id.worldcat.org/fast/", scalar(number), "")}
		if doc.Matched != doc.Heading {
			s.Note = string(doc.Matched)
		}
		found = append(found, s)
	}
	return found, nil
}
