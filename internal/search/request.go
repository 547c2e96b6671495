package search

import (
	"cmp"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/vocab"
)

// Request is a whole search, as the address of a list holds it. The zero Request finds every record.
type Request struct {
	Text    string
	Filters []Filter
	Numbers []int32 // records picked from the results; if there are any, only they match
	// From and To are years as they were typed. One that is not a year leaves its end open.
	From, To string
	Sort     string // "title", "identifier", "date", "changed", or "" for the best matches first
	View     string // [Gallery], or "" for a table; it has no bearing on what is found
}

// Gallery is the view that shows records as pictures.
const Gallery = "gallery"

// The public catalogue's other views.
const (
	List = "list"
	Map  = "map"
)

// Filter asks for the records that have a tag, or an item of a list, or with Not for those that lack it.
type Filter struct {
	Kind Kind
	Text string
	Not  bool
}

// NamesCollection reports whether the filter's text is the name of a collection.
func (f Filter) NamesCollection() bool { return f.Kind == Collection || f.Kind == Within }

// NumberParameter picks one record, and may be repeated.
const NumberParameter = "n"

// AmongParameter is like [NumberParameter], and counts only if that picks none. A list of picked records sends it
// with its ticks, so that ticking none means the whole of that list and no more.
const AmongParameter = "among"

const (
	withoutParameter = "without"
	maxFilters       = 32
)

// parameters gives kinds their names in an address. A field without one goes by its term.
var parameters = map[string]Kind{
	"collection": Collection, "within": Within, "profile": Profile, "readiness": Readiness, "published": Published,
	"with": Filled, withoutParameter: Filled, "problem": Problems, "area": Area,
	"type": Kind(dc.Type), "language": Kind(dc.Language), "creator": Kind(dc.Creator), "subject": Kind(dc.Subject),
}

var sorts = map[string]Sort{"changed": ByChange, "title": ByTitle, "identifier": ByIdentifier, "date": ByDate}

// ReadRequest reads the query of an address, and ignores what it does not know.
func ReadRequest(query url.Values) Request {
	clean := func(text string) string {
		text, _ = dc.Clean(text)
		return text
	}
	r := Request{Text: clean(query.Get("q")), From: clean(query.Get("from")), To: clean(query.Get("to"))}
	if _, known := sorts[query.Get("sort")]; known {
		r.Sort = query.Get("sort")
	}
	if query.Get("show") == Gallery {
		r.View = Gallery
	}
	r.Numbers = ReadNumbers(query[NumberParameter])
	if len(r.Numbers) == 0 {
		r.Numbers = ReadNumbers(query[AmongParameter])
	}
	for _, name := range slices.Sorted(maps.Keys(query)) {
		kind, known := parameters[name]
		if !known && strings.Contains(name, ":") {
			kind = Kind(clean(name))
		}
		for _, text := range query[name] {
			if text = clean(text); kind != "" && text != "" && len(r.Filters) < maxFilters {
				r = r.With(Filter{Kind: kind, Text: text, Not: name == withoutParameter})
			}
		}
	}
	return r
}

// publicParameters are the filters of the public catalogue.
var publicParameters = []string{"collection", "within", "type", "language", "subject", string(Name), string(Place), "area"}

// ReadPublicRequest is [ReadRequest] for the public catalogue, which has its own filters and views.
func ReadPublicRequest(query url.Values) Request {
	r := ReadRequest(url.Values{"q": query["q"], "from": query["from"], "to": query["to"], "sort": query["sort"]})
	r.From, r.To = r.endsInOrder()
	if view := query.Get("show"); view == Gallery || view == List || view == Map {
		r.View = view
	}
	for _, name := range publicParameters {
		for _, text := range query[name] {
			text, _ = dc.Clean(text)
			if parameters[name] == Kind(dc.Language) {
				text = vocab.LanguageOf(text)
			}
			if text != "" && len(r.Filters) < maxFilters {
				r = r.With(Filter{Kind: cmp.Or(parameters[name], Kind(name)), Text: text})
			}
		}
	}
	return r
}

// ReadNumbers reads the numbers of records. What is no record's number gives zero, since it must still narrow
// a request, or a change meant for one record would reach all.
func ReadNumbers(texts []string) (numbers []int32) {
	for _, digits := range texts {
		number, _ := strconv.ParseInt(digits, 10, 32)
		numbers = append(numbers, int32(max(0, number)))
	}
	return numbers
}

// parameter returns the filter's name in an address.
func (f Filter) parameter() string {
	for name, kind := range parameters {
		if kind == f.Kind && f.Not == (name == withoutParameter) {
			return name
		}
	}
	return string(f.Kind)
}

// Values returns what [ReadRequest] reads.
func (r Request) Values() url.Values {
	query := url.Values{}
	for name, text := range map[string]string{"q": r.Text, "from": r.From, "to": r.To, "sort": r.Sort, "show": r.View} {
		if text != "" {
			query.Set(name, text)
		}
	}
	for _, number := range r.Numbers {
		query.Add(NumberParameter, strconv.Itoa(int(number)))
	}
	for _, filter := range r.Filters {
		query.Add(filter.parameter(), filter.Text)
	}
	return query
}

// With returns the request narrowed by a filter.
func (r Request) With(filter Filter) Request {
	r = r.Without(filter)
	r.Filters = append(r.Filters, filter)
	return r
}

// Without returns the request with a filter taken off.
func (r Request) Without(filter Filter) Request {
	r.Filters = slices.DeleteFunc(slices.Clone(r.Filters), func(f Filter) bool { return f == filter })
	return r
}

// InCollection returns the filter that narrows the request to a collection, with or without what is below it,
// if there is just one such filter.
func (r Request) InCollection() (Filter, bool) {
	others := func(f Filter) bool { return !f.NamesCollection() }
	if filters := slices.DeleteFunc(slices.Clone(r.Filters), others); len(filters) == 1 {
		return filters[0], true
	}
	return Filter{}, false
}

// Between returns the request narrowed to a range of years.
func (r Request) Between(years Range) Request {
	r.From, r.To = writeYear(years.First), writeYear(years.Last)
	return r
}

// Narrows reports whether the request leaves any record out.
func (r Request) Narrows() bool {
	return r.Text != "" || len(r.Filters)+len(r.Numbers) > 0 || r.From != "" || r.To != ""
}

// Years returns the range that the request asks for. Its ends are any dates that can be read, such as 1930s or 44 BC,
// in either order.
func (r Request) Years() Range { return yearsBetween(r.endsInOrder()) }

func (r Request) endsInOrder() (earlier, later string) {
	if years := yearsBetween(r.From, r.To); years.First > years.Last {
		return r.To, r.From
	}
	return r.From, r.To
}

func yearsBetween(from, to string) Range {
	return Range{yearsOf(dates.Read(padYear(from)).Span).First, yearsOf(dates.Read(padYear(to)).Span).Last}
}

// UnreadYear returns an end of the range that is not a date, or "".
func (r Request) UnreadYear() string {
	for _, end := range []string{r.From, r.To} {
		if end != "" && !BoundsYears(end) {
			return end
		}
	}
	return ""
}

// BoundsYears reports whether a text can be read as an end of the range.
func BoundsYears(end string) bool { return dates.Read(padYear(end)).HasSpan() }

// padYear lets 79 be a year, which elsewhere could be short for 1979.
func padYear(text string) string {
	if year, err := strconv.Atoi(text); err == nil && year > 0 && year < 1000 {
		return "AD " + text
	}
	return text
}

func writeYear(year int) string {
	if year < 1 {
		return strconv.Itoa(1-year) + " BC"
	}
	return strconv.Itoa(year)
}
