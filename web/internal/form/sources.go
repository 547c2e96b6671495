package form

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/authority"
	"claru/internal/compare"
	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/search"
	formview "claru/views/form"
	"claru/web/internal/visit"
)

// The sources of suggestions within the catalogue. Any other is an authority.
const (
	usedSource       = "used"
	recordsSource    = "records"
	vocabularySource = formview.VocabularySource
)

const (
	maxOffers      = 8   // from each source
	maxLookupChars = 200 // no heading is longer
	maxNoteChars   = 160 // enough to reach the parish, which may be all that parts two townlands
)

// lookup is a search for what a row could hold.
type lookup struct {
	profile     *profile.Profile
	field       *profile.Field
	typed, lang string
	row         string // its key
	scheme      string // as typed beside the row
	browsing    editor.Browsing
	record      int64 // the one in the form
	site        string
	locale      *msg.Locale
}

// language returns the row's, or else the reader's.
func (l lookup) language() string { return cmp.Or(l.lang, l.locale.Lang()) }

func (h *suggester) lookupOf(c echo.Context, p *profile.Profile, field *profile.Field, typed string) lookup {
	return lookup{profile: p, field: field, typed: dc.Excerpt(typed, maxLookupChars), site: visit.SiteAddress(c), locale: visit.Locale(c)}
}

// sourcesOf returns where a field's suggestions come from, in the order in which they are listed.
func (h *suggester) sourcesOf(ctx context.Context, field *profile.Field) []formview.Source {
	if !engine.HasHeadings(field) {
		return nil
	}
	if field.HasClosedList() {
		return []formview.Source{{ID: usedSource}}
	}
	listed := len(h.setup.Engine().LocalList(field.Term).Entries()) > 0
	sources := []formview.Source{{ID: usedSource, Button: listed}}
	if engine.RelatesRecords(field) {
		return []formview.Source{{ID: recordsSource, Button: true}, sources[0]}
	}
	if engine.TakesTerms(field) && len(h.vocabularies.For(ctx, field.Term)) > 0 {
		sources = append(sources, formview.Source{ID: vocabularySource, Button: true})
	}
	for _, service := range h.authorities.For(field.Term) {
		sources = append(sources, formview.Source{ID: string(service.ID), Name: service.Label, OnRequest: service.OnRequest, Button: true})
	}
	return sources
}

func (h *suggester) offers(ctx context.Context, l lookup, id string) ([]editor.Offer, error) {
	sources := h.sourcesOf(ctx, l.field)
	switch i := slices.IndexFunc(sources, func(source formview.Source) bool { return source.ID == id }); {
	case i < 0:
		return nil, nil
	case id == vocabularySource:
		return h.termOffers(ctx, l)
	case id == usedSource && l.browsing.Term == 0:
		// A limited row still has to learn which of its terms other records keep private.
		offers, err := h.usedOffers(ctx, l)
		return slices.DeleteFunc(offers, func(o editor.Offer) bool { return l.browsing.Only != 0 && !o.Private }), err
	case l.browsing != editor.Browsing{}:
		return nil, nil
	case id == recordsSource:
		return h.recordOffers(ctx, l)
	default:
		return h.authorityOffers(ctx, l, sources[i])
	}
}

// usedOffers gives the values that records have in the field, and then the rest of its local list.
func (h *suggester) usedOffers(ctx context.Context, l lookup) (offers []editor.Offer, err error) {
	index, err := h.finder.Index(ctx)
	if err != nil {
		return nil, err
	}
	for _, h := range index.Suggest(engine.KindOf(l.profile, l.field.Term), l.typed, maxOffers) {
		if !strings.Contains(h.Text, "\n") { // which the box could not hold
			offer := editor.Offer{Text: h.Text, Scheme: h.Scheme, URI: h.URI, Hint: l.locale.Format("lookup.uses", msg.Args{Count: h.Count})}
			if words := l.field.InWords(l.locale.Lang(), h.Text); words != h.Text {
				offer.Label = words
			}
			offers = append(offers, l.marked(offer, h.Secrecy))
		}
	}
	for _, entry := range h.setup.Engine().LocalList(l.field.Term).Suggest(l.typed, maxOffers) {
		if i := slices.IndexFunc(offers, func(o editor.Offer) bool { return o.Text == entry.Text }); i >= 0 {
			offers[i].URI = cmp.Or(offers[i].URI, entry.URI)
		} else {
			offers = append(offers, editor.Offer{Text: entry.Text, URI: entry.URI, Hint: cmp.Or(dc.Excerpt(entry.Note, 60), l.locale.Text("lookup.listed"))})
		}
	}
	return slices.DeleteFunc(offers, func(o editor.Offer) bool { return !l.field.MayOffer(o.Text) }), nil
}

// marked makes an offer private, and says so, if the field would show what its source keeps hidden.
func (l lookup) marked(offer editor.Offer, secrecy search.Secrecy) editor.Offer {
	if engine.ArrivesPrivate(l.field, offer.Text, secrecy) {
		offer.Private, offer.Hint = true, l.locale.Text("value.private")+" · "+offer.Hint
	}
	return offer
}

func (h *suggester) recordOffers(ctx context.Context, l lookup) (offers []editor.Offer, err error) {
	found, err := h.finder.FindRelated(ctx, l.typed, l.record, maxOffers)
	for _, other := range found {
		p := h.setup.Engine().ProfileOf(other.Record)
		reference := compare.Reference(p, other.Record, l.site)
		title, _ := other.Record.First(dc.Title)
		date, _ := other.Record.First(dc.Date)
		hint := []string{l.locale.Format("lookup.record", msg.Args{Number: other.Record.Number}), dates.Wording(date.Text)}
		if reference.URI == "" {
			hint = append(hint, reference.Text)
		}
		offer := editor.Offer{Text: reference.Text, URI: reference.URI, Label: dc.Excerpt(title.Text, 80), Hint: hintOf(hint...)}
		offers = append(offers, l.marked(offer, engine.SecrecyOf(p.FieldOf(title.Term), title)))
	}
	return offers, err
}

func (h *suggester) authorityOffers(ctx context.Context, l lookup, source formview.Source) (offers []editor.Offer, err error) {
	found, err := h.authorities.Search(ctx, authority.ID(source.ID), l.typed, l.language())
	for _, h := range found {
		offer := editor.Offer{Text: h.Label, Scheme: h.Scheme, URI: h.URI, Lang: h.Lang, Hint: h.Scheme}
		switch {
		case h.Similar:
			offer.Hint = l.locale.Format("lookup.similar", msg.Args{Name: source.Name})
		case h.Note != "":
			offer.Hint = dc.Excerpt(h.Note, maxNoteChars) + " · " + h.Scheme
		}
		if h.North != "" && l.field.PointBuilder() != nil {
			offer.Point = pointOf(h.Label, h.North, h.East)
		}
		offers = append(offers, offer)
	}
	return offers, err
}

func hintOf(facts ...string) string {
	var given []string
	for _, fact := range facts {
		if fact != "" {
			given = append(given, dc.Excerpt(fact, 60))
		}
	}
	return strings.Join(given, " · ")
}
