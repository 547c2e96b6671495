package iiif

import (
	"cmp"
	"slices"
	"time"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
)

// addRecord adds what a record says to a description.
func (s Site) addRecord(d *Description, record dc.Record) {
	p := s.Engine.ProfileOf(record)
	rights := valuesOf(p, record, dc.Rights)
	d.Summary = textOf(p, leading(p, record, dc.Description)).escaped()
	d.Metadata = metadataOf(p.Among(s.Engine.Profiles), record)
	d.Rights = rightsOf(rights)
	d.RequiredStatement.Value = s.credit(textOf(p, rights)).escaped()
	d.SeeAlso = s.harvested(record.Number)
}

// credit names the institution, then the rights. A viewer shows one language, so each has all that lack a language.
func (s Site) credit(rights Text) Text {
	return translatedList(func(l *msg.Locale) []string {
		stated := rights[l.Lang()]
		if len(stated) == 0 {
			stated = rights.marked()
		}
		return slices.Concat([]string{s.Name.in(l.Lang())}, rights[noLanguage], stated)
	})
}

// metadataOf lists a record's values in the order of its profile, each under its most exact name.
func metadataOf(p *profile.Profile, record dc.Record) (entries []Entry) {
	byField := p.ByField(record)
	for _, field := range p.AllFields() {
		var terms []dc.Term
		byTerm := map[dc.Term][]dc.Value{}
		for _, v := range byField[field] {
			if v.Text == dc.Null {
				continue
			}
			if byTerm[v.Term] == nil {
				terms = append(terms, v.Term)
			}
			byTerm[v.Term] = append(byTerm[v.Term], v)
		}
		for _, term := range terms {
			label := Translated(func(l *msg.Locale) string { return p.LabelOf(l.Lang(), term) })
			entries = append(entries, Entry{label, textOf(p, byTerm[term]).escaped()})
		}
	}
	return entries
}

// valuesOf returns the values that are an element or refine it.
func valuesOf(p *profile.Profile, record dc.Record, element dc.Term) []dc.Value {
	return slices.DeleteFunc(slices.Clone(record.Values), func(v dc.Value) bool {
		return v.Text == dc.Null || cmp.Or(v.Term.Element(), p.FieldOf(v.Term).Refines.Element()) != element
	})
}

// leading returns an element's first value in each language. Refinements count only if the element itself has none.
func leading(p *profile.Profile, record dc.Record, element dc.Term) (first []dc.Value) {
	values := valuesOf(p, record, element)
	exact := slices.ContainsFunc(values, func(v dc.Value) bool { return v.Term.Plain() == element })
	seen := map[string]bool{}
	for _, v := range values {
		if lang := languageOf(v.Lang); !seen[lang] && (!exact || v.Term.Plain() == element) {
			first, seen[lang] = append(first, v), true
		}
	}
	return first
}

func titleOf(p *profile.Profile, record dc.Record) Text {
	if titles := leading(p, record, dc.Title); len(titles) > 0 {
		return textOf(p, titles)
	}
	return message("record.untitled")
}

// navDateOf returns the first day on which the object may have been made or issued, or "".
func navDateOf(p *profile.Profile, record dc.Record) string {
	values := valuesOf(p, record, dc.Date)
	for _, term := range []dc.Term{dc.Created, dc.Date, dc.Issued} {
		for _, v := range values {
			reading := dates.Read(v.Text)
			if day := reading.Span.First; v.Term.Plain() == term && reading.HasSpan() && day.Year >= 1 && day.Year <= 9999 {
				return time.Date(day.Year, day.Month, day.Day, 0, 0, 0, 0, time.UTC).Format(time.RFC3339)
			}
		}
	}
	return ""
}
