package findingaid

import (
	_ "embed"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/vocab"
)

// Style is the style sheet for [Handlist.Body].
//
//go:embed handlist.css
var Style string

// Handlist is a finding aid for people to read.
type Handlist struct {
	Aid
	Locale   *msg.Locale
	Profiles profile.Set // for the labels of fields
	// Word gives a value's text as a page would show it.
	Word func(*msg.Locale, *profile.Profile, dc.Value) string
	// Picture, if set, returns the address of a record's thumbnail, or "" if it has none to show.
	Picture func(dc.Record) string
	// Page, if set, returns the address to which an item's title leads.
	Page func(dc.Record) string
}

// detail is a record's values under one label.
type detail struct {
	label  string
	values []dc.Value
}

// entry is a unit as it is laid out.
type entry struct {
	title   dc.Value
	dates   string
	prose   []dc.Value
	details []detail
	picture string
}

func (h Handlist) entryOf(u *Unit) entry {
	e := entry{title: u.Title()}
	own := h.Profiles.Of(u.Record.Profile)
	var dates []string
	for _, v := range u.Record.Values {
		switch shown := h.inWords(own, v); {
		case v.Blank(), v == e.title, format.IsReference(v) && v.Text == u.Reference():
		case u.IsCollection && v.Term == dc.Type && v.Text == "Collection": // its level says so
		case v.Term.Plain() == dc.Date || v.Term == dc.Created:
			dates = append(dates, shown.Text)
		case v.Term.Element() == dc.Description:
			e.prose = append(e.prose, shown)
		default:
			e.add(own.LabelOf(h.Locale.Lang(), v.Term), shown)
		}
	}
	e.dates = strings.Join(dates, "; ")
	if e.title.Text == "" {
		e.title.Text = h.Locale.Text("handlist.untitled")
	}
	if h.Picture != nil {
		e.picture = h.Picture(u.Record)
	}
	return e
}

func (h Handlist) inWords(own *profile.Profile, v dc.Value) dc.Value {
	v = format.InWords(v)
	v.Text = h.Word(h.Locale, own, v)
	if tag, known := vocab.LanguageTag(v.Text); v.Term == dc.Language && known {
		v.Text = vocab.LanguageNameIn(h.Locale.Lang(), tag)
	}
	return v
}

func (e *entry) add(label string, v dc.Value) {
	at := slices.IndexFunc(e.details, func(d detail) bool { return d.label == label })
	if at < 0 {
		at, e.details = len(e.details), append(e.details, detail{label: label})
	}
	e.details[at].values = append(e.details[at].values, v)
}

// anchor names the nth unit of a collection, for the table of contents.
func anchor(parent string, n int) string { return parent + "-" + strconv.Itoa(n+1) }

func hasCollections(units []*Unit) bool {
	return slices.ContainsFunc(units, func(u *Unit) bool { return u.IsCollection })
}
