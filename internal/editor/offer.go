package editor

import (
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
	Note   string `json:"note,omitempty"` // a term's scope note
	Walk   int64  `json:"walk,omitempty"` // the id by which to ask for the terms round it

	Place *Place `json:"-"`

	Private bool `json:"private,omitempty"` // it is hidden where it comes from
}

// Action returns the action that puts the offer into a row.
func (o Offer) Action(row *Row) Action { return ChooseOffer{Row: row.Key, Offer: o}.Action() }

func (f *Form) choose(c ChooseOffer) []*profile.Field {
	row := f.Row(c.Row)
	if row == nil {
		return nil
	}
	f.Focus = row.FirstControl()
	row.takeOffer(c.Offer)
	f.addPlace(AddPlace(c))
	return []*profile.Field{row.Field}
}

// takeOffer keeps the row's scheme only if the offer has none and the scheme did not belong to the row's old URI.
func (r *Row) takeOffer(offer Offer) {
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
	r.Value.Private = r.Value.Private || offer.Private
	r.Value.File, r.Unlinked = "", Link{}
	r.linkListEntry("")
}

// TakesOffers reports whether the row is plain text, and so can be looked up.
func (r *Row) TakesOffers() bool { return r.Builder == nil && !r.IsDate() }
