package public

import (
	"context"
	"math"
	"net/url"
	"slices"
	"strings"

	"claru/internal/citation"
	"claru/internal/dc"
	"claru/internal/grid"
	"claru/internal/profile"
	"claru/internal/publicity"
	"claru/internal/route"
	"claru/internal/search"
	"claru/internal/ui"
)

// RecordPage holds nothing that a stranger may not see.
type RecordPage struct {
	Site           Site
	Record         dc.Record
	Profile        *profile.Profile
	Address        string // of this page
	DublinCore     string // meta and link tags, as the html format writes them
	DOI            string // DRI's, as in 10.7486/DRI.x920fw89s
	Trail          []TrailStep
	Previous, Next int64                  // the numbers of its neighbours in its collection, or 0
	Related        map[dc.Value]dc.Record // the record in public that a value names
	Leaves         Leaves
	Shown          int        // the index of the leaf on the stage
	Rehearsal      *Rehearsal // nil unless staff are trying the page out
}

// TrailStep is a collection that holds the record, or one above that.
type TrailStep struct {
	Name   publicity.CollectionName
	Record int64  // that describes it, or 0
	Path   string // empty if strangers cannot open it
}

// Rehearsal is what staff are told above a page that they are trying out.
type Rehearsal struct {
	Files    publicity.FileChoice
	HasFiles bool   // so that the choice matters
	Obstacle string // why the record cannot be in public, if so
}

// recordParts are a record's values by where the page puts them, with those of the visitor's language first.
type recordParts struct {
	title        dc.Value
	otherTitles  []dc.Value
	descriptions []dc.Value
	details      []recordGroup
	rights       []recordGroup
}

// recordGroup is the values under one heading.
type recordGroup struct {
	heading string
	values  []dc.Value
}

func (r RecordPage) parts(ctx context.Context) recordParts {
	parts, byField := recordParts{title: titleOf(ctx, r.Record)}, r.Profile.ByField(r.Record)
	for _, field := range r.Profile.AllFields() {
		for _, v := range inVisitorsOrder(ctx, byField[field]) {
			switch term := v.Term.Plain(); {
			case term == dc.Title && v.Text == parts.title.Text && v.URI == "":
			case term == dc.Title && v.Lang != parts.title.Lang && v.URI == "":
				parts.otherTitles = append(parts.otherTitles, v)
			case term == dc.Description && v.Text != dc.Null:
				parts.descriptions = append(parts.descriptions, v)
			case term.Element() == dc.Rights || term == "dcterms:rightsHolder":
				parts.rights = groupUnder(parts.rights, ui.LabelOf(ctx, r.Profile, v.Term), v)
			default:
				parts.details = groupUnder(parts.details, ui.LabelOf(ctx, r.Profile, v.Term), v)
			}
		}
	}
	return parts
}

func groupUnder(groups []recordGroup, heading string, v dc.Value) []recordGroup {
	i := slices.IndexFunc(groups, func(group recordGroup) bool { return group.heading == heading })
	if i < 0 {
		return append(groups, recordGroup{heading, []dc.Value{v}})
	}
	groups[i].values = append(groups[i].values, v)
	return groups
}

// inSeveralLanguages reports whether a visitor needs each value's language to tell it from the others.
func inSeveralLanguages(values []dc.Value) bool {
	return slices.ContainsFunc(values, func(v dc.Value) bool { return v.Lang != values[0].Lang })
}

// searchFor returns the path of the search for the records that share a value, or "".
func (r RecordPage) searchFor(v dc.Value) string {
	filter, exists := publicity.FilterFor(r.Profile, v)
	if !exists || !r.Site.Open {
		return ""
	}
	return route.PublicSearch.With(search.Request{}.With(filter).Values())
}

// mapFor returns the path of the public map around a place, or "".
func (r RecordPage) mapFor(v dc.Value) string {
	area, placed := r.Profile.AreaOf(v)
	if !placed || !r.Site.Open {
		return ""
	}
	const margin = 0.01 // degrees, or about a kilometre
	edge := func(degrees, limit float64) float64 { return max(-limit, min(limit, math.Round(degrees*1e4)/1e4)) }
	area = grid.Area{
		South: edge(area.South-margin, 90), West: edge(area.West-margin, 180),
		North: edge(area.North+margin, 90), East: edge(area.East+margin, 180),
	}
	return route.PublicSearch.With(search.Request{View: search.Map}.With(search.AreaFilter(area)).Values())
}

// DescribesCollection reports whether the record is the description of the last collection in its trail.
func (r RecordPage) DescribesCollection() bool {
	return len(r.Trail) > 0 && r.Record.Number != 0 && r.Trail[len(r.Trail)-1].Record == r.Record.Number
}

// above returns the trail, less a collection that the record itself stands for.
func (r RecordPage) above() []TrailStep {
	if r.DescribesCollection() {
		return r.Trail[:len(r.Trail)-1]
	}
	return r.Trail
}

// wording returns a value for reading. It leaves out the codes that only a cataloguer needs.
func (r RecordPage) wording(ctx context.Context, v dc.Value) (text string, remarks []string) {
	text, remarks = ui.ForVisitors(ctx, r.Profile, v)
	return text, slices.DeleteFunc(remarks, func(remark string) bool {
		return remark == v.Text || remark == text || remark == v.Scheme && v.Term.Element() != dc.Identifier
	})
}

// citation ends with the DOI or else with the page's address, unless the record has its own.
func (r RecordPage) citation() string {
	cited := r.Record
	cited.Values = append(slices.Clip(cited.Values), dc.Value{Term: dc.Identifier, Text: r.DOI}, dc.Value{Term: dc.Identifier, Text: r.Address})
	return citation.Write(citation.Chicago, cited)
}

func (r RecordPage) doiAddress() string { return "https://doi.org/" + r.DOI }

// hostOf names the site of an authority's address.
func hostOf(address string) string {
	parsed, err := url.Parse(address)
	if err != nil || parsed.Hostname() == "" {
		return address
	}
	return strings.TrimPrefix(parsed.Hostname(), "www.")
}

func (r RecordPage) head(parts recordParts) pageHead {
	head := pageHead{Title: parts.title.Text, Styles: []string{"public/record.css"}, NoIndex: r.Rehearsal != nil}
	if len(parts.descriptions) > 0 {
		head.Description = dc.Excerpt(parts.descriptions[0].Text, 200)
	}
	if r.Rehearsal == nil {
		head.Canonical, head.Tags = route.PublicRecord.Path(r.Record.Number), recordTags(r, head)
	}
	if r.Site.Open && len(r.Leaves) > 0 {
		head.Scripts = []string{"files/viewer.js"}
	}
	return head
}
