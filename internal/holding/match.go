package holding

import (
	"context"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/dri/remote"
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/store"
)

// Match is one of DRI's objects, and the record that it is.
type Match struct {
	Object remote.Object
	Record int64       // zero if no record is certain
	Reason msg.Message // how the record was found, or why none was
	News   bool        // it says something that was not known
}

// Holding returns what is to be kept of a match.
func (m Match) Holding() store.Holding {
	return store.Holding{Record: m.Record, Object: m.Object.ID, DOI: m.Object.DOI, Status: m.Object.Status}
}

// Title returns the start of the object's title.
func (m Match) Title() string {
	const length = 120
	if len(m.Object.Titles) == 0 {
		return ""
	}
	return dc.Excerpt(dc.OneLine(m.Object.Titles[0]), length)
}

// Match looks for DRI's objects among the records in and below a collection. It stores nothing.
func (h *Holdings) Match(ctx context.Context, collectionID int64, objects []remote.Object) ([]Match, error) {
	const recordsAtOnce = 200
	numbers, err := h.recordsWithin(ctx, collectionID)
	if err != nil {
		return nil, err
	}
	known, err := h.byRecord(ctx)
	if err != nil {
		return nil, err
	}
	m := newMatcher(known)
	for step := range slices.Chunk(numbers, recordsAtOnce) {
		records, err := h.store.Numbered(ctx, step)
		if err != nil {
			return nil, err
		}
		for _, saved := range records {
			m.add(saved.Record)
		}
	}
	return m.match(objects), nil
}

// matcher pairs an object with a record only where nothing else could be meant, since a correction overwrites the object.
type matcher struct {
	known                 map[int64]store.Holding
	byObject              map[string]int64
	byIdentifier, byTitle map[string][]int64
	identified            map[int64]bool
}

func newMatcher(known map[int64]store.Holding) *matcher {
	m := &matcher{known, map[string]int64{}, map[string][]int64{}, map[string][]int64{}, map[int64]bool{}}
	for _, held := range known {
		m.byObject[held.Object] = held.Record
	}
	return m
}

// keysOf disregards only letter case and spacing. P/1/2 is not P/12, nor Sean Seán.
func keysOf(texts []string) (keys []string) {
	for _, text := range texts {
		if key := strings.ToLower(dc.OneLine(text)); key != "" && !slices.Contains(keys, key) {
			keys = append(keys, key)
		}
	}
	return keys
}

func (m *matcher) add(record dc.Record) {
	var identifiers, titles []string
	for _, v := range record.Values {
		switch {
		case v.Private:
		case engine.IsIdentifier(v):
			identifiers = append(identifiers, v.Text)
		case v.Term.Plain() == dc.Title:
			titles = append(titles, v.Text)
		}
	}
	m.identified[record.Number] = len(identifiers) > 0
	for _, key := range keysOf(identifiers) {
		m.byIdentifier[key] = append(m.byIdentifier[key], record.Number)
	}
	for _, key := range keysOf(titles) {
		m.byTitle[key] = append(m.byTitle[key], record.Number)
	}
}

func (m *matcher) match(objects []remote.Object) []Match {
	matches, claims := make([]Match, len(objects)), map[int64]int{}
	for i, object := range objects {
		record, reason := m.find(object)
		matches[i] = Match{Object: object, Record: record, Reason: msg.New(reason, msg.Args{})}
		claims[record]++
	}
	for i := range matches {
		match := &matches[i]
		switch held, number := m.known[match.Record], match.Record; {
		case number == 0:
		case held.Object == match.Object.ID:
			match.News = differs(match.Object.DOI, held.DOI) || differs(match.Object.Status, held.Status)
		case held.Object != "":
			match.Record, match.Reason = 0, msg.New("holding.match.other-object", msg.Args{Number: number, Text: held.Object})
		case claims[number] > 1:
			match.Record, match.Reason = 0, msg.New("holding.match.several-objects", msg.Args{Number: number})
		default:
			match.News = true
		}
	}
	return matches
}

func differs(given, known string) bool { return given != "" && given != known }

// find returns the one record that an object can be, or zero, and the id of the message that says why.
func (m *matcher) find(object remote.Object) (record int64, reason string) {
	if record := m.byObject[object.ID]; record != 0 {
		return record, "holding.match.known"
	}
	identifiers := keysOf(object.Identifiers)
	// An identifier that several records share, such as an accession's, singles out none of them.
	var singled []int64
	for _, key := range identifiers {
		if bearers := m.byIdentifier[key]; len(bearers) == 1 && !slices.Contains(singled, bearers[0]) {
			singled = append(singled, bearers[0])
		}
	}
	switch {
	case len(singled) == 1:
		return singled[0], "holding.match.identifier"
	case len(singled) > 1:
		return 0, "holding.match.several-records"
	}
	return m.findByTitle(keysOf(object.Titles), identifiers)
}

func (m *matcher) findByTitle(titles, identifiers []string) (record int64, reason string) {
	for _, key := range titles {
		for _, bearer := range m.byTitle[key] {
			if record != 0 && bearer != record {
				return 0, "holding.match.several-records"
			}
			record = bearer
		}
	}
	shared := func(key string) bool { return slices.Contains(m.byIdentifier[key], record) }
	switch {
	case record == 0 && slices.ContainsFunc(identifiers, func(key string) bool { return m.byIdentifier[key] != nil }):
		return 0, "holding.match.several-records"
	case record == 0:
		return 0, "holding.match.none"
	case len(identifiers) > 0 && m.identified[record] && !slices.ContainsFunc(identifiers, shared):
		return 0, "holding.match.other-identifier"
	}
	return record, "holding.match.title"
}
