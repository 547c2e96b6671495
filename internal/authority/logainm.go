package authority

import (
	"cmp"
	"net/http"
	"net/url"
	"slices"
)

func logainmRequest(q query) request {
	return request{path: "/api/v1.0/", query: url.Values{"Query": {q.text}}, header: http.Header{"X-Api-Key": {q.credential}}}
}

type logainmPlace struct {
	ID         scalar         `json:"id"`
	Names      []placename    `json:"placenames"`
	Kinds      []logainmLabel `json:"categories"`
	IncludedIn []logainmLabel `json:"includedIn"`
	Geography  struct {
		Points []struct {
			North scalar `json:"latitude"`
			East  scalar `json:"longitude"`
		} `json:"coordinates"`
	} `json:"geography"`
}

type placename struct {
	Lang    string `json:"language"`
	Wording string `json:"wording"`
	Main    bool   `json:"main"` // among the place's names in its language
}

type logainmLabel struct {
	English string `json:"nameEN"`
	Irish   string `json:"nameGA"`
}

func readLogainm(data []byte, lang string) (found []Suggestion, err error) {
	var reply struct {
		Places  []logainmPlace `json:"results"`
		Similar []string       `json:"similarNames"`
	}
	if decode(data, &reply) != nil || reply.Places == nil && reply.Similar == nil {
		return nil, errUnreadable
	}
	for _, place := range reply.Places {
		found = append(found, place.suggestion(lang))
	}
	for _, name := range reply.Similar {
		if name != "" && !slices.ContainsFunc(found, func(s Suggestion) bool { return s.Label == name }) {
			found = append(found, Suggestion{Label: name, Similar: true})
		}
	}
	return found, nil
}

// bestName returns the position of the main name in the language, or else any in it, or else the main one in another.
func (p logainmPlace) bestName(lang string) int {
	for _, fits := range []func(placename) bool{
		func(name placename) bool { return name.Lang == lang && name.Main },
		func(name placename) bool { return name.Lang == lang },
		func(name placename) bool { return name.Main },
	} {
		if i := slices.IndexFunc(p.Names, fits); i >= 0 {
			return i
		}
	}
	return 0
}

// suggestion names the place in the language if it can. The note has its other names, its kind and where it lies.
func (p logainmPlace) suggestion(lang string) Suggestion {
	// This is the form of address that DRI puts on its map.
	s := Suggestion{URI: numberedURI("http://data.logainm.ie/place/", p.ID, "")}
	var notes []string
	chosen := p.bestName(lang)
	for i, name := range p.Names {
		if i == chosen {
			s.Label, s.Lang = name.Wording, name.Lang
		} else {
			notes = append(notes, name.Wording)
		}
	}
	for _, label := range slices.Concat(p.Kinds, p.IncludedIn) {
		if lang == "ga" {
			notes = append(notes, cmp.Or(label.Irish, label.English))
		} else {
			notes = append(notes, cmp.Or(label.English, label.Irish))
		}
	}
	s.Note = joinNote(notes...)
	if points := p.Geography.Points; len(points) > 0 {
		s.North, s.East = string(points[0].North), string(points[0].East)
	}
	return s
}
