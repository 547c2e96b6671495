package profile

import (
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/embedded"
	"claru/internal/position"
)

// FileReading is all that was learnt from a file: the facts of the file itself, and what it says of its content.
type FileReading struct {
	FileFacts
	Says embedded.Details
}

// FillFromFiles returns the values with which files fill a record's empty fields. Each field is filled from one file:
// a sidecar, or else the first that has something for it.
//
// The values describe the object, so they name no file, and stay whatever becomes of it. In a published record they
// are private, since nobody has yet chosen to show them.
func (p *Profile) FillFromFiles(record dc.Record, files ...FileReading) (values []dc.Value) {
	taken := p.ByField(record)
	for _, file := range sidecarsFirst(files) {
		for _, said := range p.contentOf(file) {
			field := p.FieldOf(said.term)
			if len(taken[field]) == 0 && p.takesFromFile(record, field) {
				taken[field] = field.valuesOf(said, record.Published)
				values = append(values, taken[field]...)
			}
		}
	}
	return values
}

// OfferFromFiles returns the dates and positions in files, for a record that has none. They are never filled in,
// because those of a scan are not the object's.
func (p *Profile) OfferFromFiles(record dc.Record, files ...FileReading) (offers []dc.Value) {
	taken := p.ByField(record)
	dateTerm, placeTerm := p.firstKnown(dc.Created, dc.Date), p.firstKnown(dc.Spatial, dc.Coverage)
	dateField, placeField := p.FieldOf(dateTerm), p.FieldOf(placeTerm)
	isPoint := func(v dc.Value) bool { return v.Scheme == PointScheme }
	wantsDate := p.takesFromFile(record, dateField) && len(taken[dateField]) == 0
	wantsPoint := p.takesFromFile(record, placeField) && !slices.ContainsFunc(taken[placeField], isPoint) &&
		(!placeField.Single || len(taken[placeField]) == 0) &&
		placeField.PointBuilder() != nil
	offer := func(v dc.Value) {
		if !slices.Contains(offers, v) {
			offers = append(offers, v)
		}
	}
	for _, file := range sidecarsFirst(files) {
		if wantsDate && file.Says.Date != "" {
			offer(dc.Value{Term: dateTerm, Text: file.Says.Date})
		}
		if at := file.Says.Position; wantsPoint && at != nil {
			point := dcsv.Parts{}.With("north", position.Write(at.North)).With("east", position.Write(at.East))
			offer(dc.Value{Term: placeTerm, Text: point.String(), Scheme: PointScheme})
		}
	}
	return offers
}

// IsAt reports whether a value is a Point at the file's own position, whatever name it has been given.
func (f FileReading) IsAt(v dc.Value) bool {
	at, point := f.Says.Position, dcsv.Parse(v.Text)
	return at != nil && point.Get("north") == position.Write(at.North) && point.Get("east") == position.Write(at.East)
}

func (p *Profile) firstKnown(term, broader dc.Term) dc.Term {
	if p.Knows(term) {
		return term
	}
	return broader
}

func sidecarsFirst(files []FileReading) []FileReading {
	var sidecars, others []FileReading
	for _, file := range files {
		if file.Says.Sidecar {
			sidecars = append(sidecars, file)
		} else {
			others = append(others, file)
		}
	}
	return append(sidecars, others...)
}

// takesFromFile never lets a file answer a field that decides whether the record is in public.
func (p *Profile) takesFromFile(record dc.Record, field *Field) bool {
	return field != p.other && field.Supply.From == "" && len(field.PublicIf) == 0 && !slices.Contains(record.Unavailable, field.Term)
}

// A statement is what a file says under one term.
type statement struct {
	term  dc.Term
	texts []embedded.Text
}

func (p *Profile) contentOf(file FileReading) []statement {
	says := file.Says
	return []statement{
		{dc.Title, says.Titles},
		{dc.Creator, says.Creators},
		{dc.Description, says.Descriptions},
		{dc.Subject, says.Keywords},
		{dc.Rights, says.Rights},
		{dc.Type, p.FieldOf(dc.Type).typeOf(file)},
	}
}

func (f *Field) valuesOf(said statement, private bool) (values []dc.Value) {
	for _, t := range said.texts {
		v := dc.Value{Term: said.term, Text: t.Text, Lang: t.Lang, Private: private}
		if f.Kind != Paragraph {
			v.Text = dc.OneLine(v.Text)
		}
		if entry, listed := f.list.Find(v.Text); listed {
			v.URI, v.Scheme = entry.URI, f.ListScheme
		}
		if f.MayOffer(v.Text) && (!f.Single || len(values) == 0) {
			values = append(values, v)
		}
	}
	return values
}

// fileTypes gives the names of each kind of content, DCMI's first, by the starts of its media types.
var fileTypes = []struct{ mediaTypes, names []string }{
	{[]string{"image/"}, []string{"StillImage", "Image"}},
	{[]string{"audio/"}, []string{"Sound", "Recording, Audio", "Audio"}},
	{[]string{"video/"}, []string{"MovingImage", "Video"}},
	{[]string{
		"application/pdf", "text/plain", "text/rtf", "application/epub", "application/msword",
		"application/vnd.openxmlformats-officedocument.wordprocessingml", "application/vnd.oasis.opendocument.text",
	}, []string{"Text"}},
}

// typeOf names a file's kind as the field's list does. A list without such a name gets nothing.
func (f *Field) typeOf(file FileReading) []embedded.Text {
	for _, kind := range fileTypes {
		if file.Says.Sidecar || !slices.ContainsFunc(kind.mediaTypes, func(start string) bool { return strings.HasPrefix(file.MediaType, start) }) {
			continue
		}
		for _, name := range kind.names {
			if entry, listed := f.list.Resembling(name); listed {
				return []embedded.Text{{Text: entry.Text}}
			}
		}
		if len(f.list) == 0 {
			return []embedded.Text{{Text: kind.names[0]}}
		}
	}
	return nil
}
