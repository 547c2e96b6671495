package box

import (
	"context"
	"errors"
	"path"
	"slices"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/engine"
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/transcript"
)

// maker turns stored files into records.
type maker struct {
	engine     *engine.Engine
	files      reader
	choices    Choices
	start      dc.Record        // with the collection's profile and defaults
	identifier string           // the collection's next, if it gives them
	holders    map[string]int64 // by checksum
}

func (m maker) preview(ctx context.Context, stored []Arrival) (Preview, error) {
	p := Preview{
		Name: nameOf(stored), Profile: m.engine.ProfileOf(m.start), Files: len(stored),
		Groupings: map[intake.Grouping]int{}, Offers: map[Offer]int{},
	}
	paths := make([]string, len(stored))
	for i, file := range stored {
		paths[i] = file.Path
	}
	sorted := intake.Sort(paths)
	for _, grouping := range intake.Groupings() {
		p.Groupings[grouping] = len(sorted.Divide(grouping))
	}
	for _, group := range sorted.Divide(m.choices.Grouping) {
		if err := ctx.Err(); err != nil {
			return p, err
		}
		files := make([]Arrival, len(group.Files))
		for i, position := range group.Files {
			files[i] = stored[position]
		}
		item, offers := m.item(group.Name, files)
		for _, offer := range offers {
			p.Offers[offer]++
		}
		if item.Skip.ID == "" {
			p.Adding++
			if len(item.Lacking) == 0 {
				p.Ready++
			}
		}
		p.Items = append(p.Items, item)
	}
	return p, nil
}

// item makes one record, and lists the offers that concern it.
func (m maker) item(name string, files []Arrival) (item Item, offers []Offer) {
	item.Source = files[0].Path
	record, readings, err := m.describe(files)
	if err == nil {
		_, item.Notes = transcript.Take(m.files.folder, record.Files, nil)
		err = m.engine.CheckLimits(msg.English(), record)
	}
	item.Record = record
	if err != nil {
		item.Skip, _ = errors.AsType[msg.Message](err)
		return item, nil
	}
	var repeats bool
	if item.Holders, repeats = m.holdersOf(record.Files); repeats {
		offers = append(offers, Repeats)
	}
	if repeats && !m.choices.Accepts(Repeats) {
		item.Skip = msg.New("box.skip.catalogued", msg.Args{})
		return item, offers
	}
	offered := m.offered(record, name, readings)
	for _, offer := range Offers() {
		v, concerns := offered[offer]
		if !concerns {
			continue
		}
		offers = append(offers, offer)
		if m.choices.Accepts(offer) {
			item.Record.Values = append(item.Record.Values, v)
		} else if offer != Names {
			item.Offered = append(item.Offered, v)
		}
	}
	item.Lacking = m.lacking(item.Record)
	return item, offers
}

// describe gives the record that a new form would have if the files were attached to it.
// The pages of one item are counted and not measured, since a size for each would crowd out the other values.
func (m maker) describe(files []Arrival) (record dc.Record, readings []profile.FileReading, err error) {
	record = m.start.Clone()
	pictures, pages := 0, 0
	met := map[dc.FileID]bool{}
	for _, arrival := range files {
		reading, err := m.files.read(arrival.SHA256)
		if err != nil {
			return record, nil, msg.New("box.skip.lost", msg.Args{Name: arrival.Path})
		}
		file := reading.Named(dc.CleanFileName(path.Base(arrival.Path)))
		if met[file.ID()] {
			continue
		}
		met[file.ID()] = true
		record.Files, readings = append(record.Files, file), append(readings, reading)
		if asset.KindOf(file.MediaType) == asset.Image {
			pictures, pages = pictures+1, pages+max(1, reading.Pages)
		}
	}
	own := m.engine.ProfileOf(record)
	if pictures > 1 {
		record.Values = append(record.Values, own.DescribePages(pages)...)
	}
	form := editor.New(own, record, editor.Options{Languages: m.engine.Settings.Languages})
	for place, reading := range readings {
		if pictures > 1 && asset.KindOf(reading.MediaType) == asset.Image {
			reading.Width, reading.Height, reading.Pages = 0, 0, 0
		}
		if place == 0 || !intake.IsCompanion(record.Files[place].Name) {
			form.Describe(place, reading)
		}
	}
	form.FillFrom(captionedByFirst(record.Files, readings), false)
	return form.Record(), readings, nil
}

// captionedByFirst leaves a title, creator and description only to an item's first file and the companions that follow it.
// Those of a later file are of that part alone.
func captionedByFirst(files []dc.File, readings []profile.FileReading) []profile.FileReading {
	readings = slices.Clone(readings)
	later := false
	for place := 1; place < len(files); place++ {
		later = later || !intake.IsCompanion(files[place].Name)
		if later {
			says := &readings[place].Says
			says.Titles, says.Creators, says.Descriptions = nil, nil, nil
		}
	}
	return readings
}

// holdersOf returns the records that have any of the files, and reports whether they have them all.
// A sidecar or a transcript is overlooked, because many pictures may have the same.
func (m maker) holdersOf(files []dc.File) (holders []int64, all bool) {
	const mostNamed = 5
	all = true
	for i, file := range files {
		if i > 0 && intake.IsCompanion(file.Name) {
			continue
		}
		number, held := m.holders[file.SHA256]
		all = all && held
		if held && len(holders) < mostNamed && !slices.Contains(holders, number) {
			holders = append(holders, number)
		}
	}
	return holders, all
}

// offered returns the value that each offer would add. Of an item's several dates or places, that is the first.
func (m maker) offered(record dc.Record, name string, readings []profile.FileReading) map[Offer]dc.Value {
	own, offered := m.engine.ProfileOf(record), map[Offer]dc.Value{}
	for _, v := range slices.Backward(own.OfferFromFiles(record, readings...)) {
		if v.Scheme == profile.PointScheme {
			offered[Places] = v
		} else {
			offered[Dates] = v
		}
	}
	if _, titled := record.First(dc.Title); !titled && name != "" && own.Knows(dc.Title) {
		offered[Names] = dc.Value{Term: dc.Title, Text: name}
	}
	return offered
}

// lacking judges a record as it will be once it has been saved, and so numbered.
func (m maker) lacking(record dc.Record) []*profile.Field {
	record = m.engine.WithInstitution(record.Clone())
	if m.identifier != "" && m.engine.AwaitsIdentifier(record) {
		record = m.engine.WithIdentifier(record, m.identifier)
	}
	return m.engine.ProfileOf(record).FieldsLacking(m.engine.Check(record))
}
