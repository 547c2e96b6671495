package editor

import (
	"net/url"
	"slices"

	"claru/internal/dc"
	"claru/internal/profile"
)

// Offer is a value that a row can take in one press. Its JSON is what the form's script is sent.
type Offer struct {
	Text   string `json:"text"`
	Scheme string `json:"scheme,omitempty"`
	URI    string `json:"uri,omitempty"`
	Lang   string `json:"lang,omitempty"`
	Point  string `json:"point,omitempty"` // where the place is, in DCSV
	Label  string `json:"label,omitempty"` // shown in place of the text
	Hint   string `json:"hint,omitempty"`
}

// Action returns the action that puts the offer into a row.
func (o Offer) Action(row *Row) Action {
	detail := url.Values{}
	for control, text := range o.byControl() {
		if *text != "" {
			detail.Set(string(control), *text)
		}
	}
	return Action{Verb: Choose, Target: row.Key, Detail: detail.Encode()}
}

func (o *Offer) byControl() map[Control]*string {
	return map[Control]*string{TextControl: &o.Text, SchemeControl: &o.Scheme, URIControl: &o.URI, LangControl: &o.Lang, PointControl: &o.Point}
}

// choose keeps a vocabulary that stands on the row by itself, but not one that went with the old text's address.
func (r *Row) choose(detail string) {
	var offer Offer
	values, _ := url.ParseQuery(detail)
	for control, text := range offer.byControl() {
		*text, _ = dc.Clean(values.Get(string(control)))
	}
	if offer.Text == "" || !r.TakesOffers() {
		return
	}
	if offer.Scheme != "" || r.Value.URI != "" {
		r.Value.Scheme = offer.Scheme
	}
	if offer.Lang != "" && r.HasLanguage() {
		r.Value.Lang = offer.Lang
	}
	r.Value.Text, r.Value.URI, r.Point = offer.Text, offer.URI, offer.Point
	r.linkListEntry("")
}

// TakesOffers reports whether the row is plain text, and so can be looked up.
func (r *Row) TakesOffers() bool { return r.Builder == nil && !r.IsDate() }

// PointBuilder returns the builder with which a field takes a Point, or nil.
func PointBuilder(field *profile.Field) *profile.Builder {
	if i := slices.IndexFunc(field.Builders(), func(b *profile.Builder) bool { return b.Scheme == profile.PointScheme }); i >= 0 {
		return field.Builders()[i]
	}
	return nil
}

// addPoint follows a place with the Point that came with it.
func (f *Form) addPoint(row *Row, index int) {
	if row.Point == "" {
		return
	}
	point := rowOf(newKey(), row.Field, dc.Value{Term: row.Value.Term, Text: row.Point, Scheme: profile.PointScheme, Private: row.Value.Private})
	f.rows[row.Field] = slices.Insert(f.rows[row.Field], index+1, point)
	row.Point, f.Focus = "", point.FirstControl()
}
