package collection

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/store"
)

// StartDescription returns what a collection's own record starts as in a profile: its name, the type Collection,
// its reference code, and its defaults for the rest.
func (c *Collections) StartDescription(collection store.Collection, p *profile.Profile) dc.Record {
	e := c.current.Engine()
	value := func(term dc.Term, text string) dc.Value {
		field := p.FieldOf(term)
		if !field.IsOther() {
			term = cmp.Or(field.Start, field.Term)
		}
		return ReadDefault(field, dc.Value{Term: term, Text: text})
	}
	title := value(dc.Title, collection.Name)
	if p.FieldOf(dc.Title).Language && len(e.Settings.Languages) > 0 {
		title.Lang = e.Settings.Languages[0]
	}
	record := dc.Record{Profile: p.ID, Collection: collection.Name, Values: []dc.Value{title}}
	if kind := value(dc.Type, "Collection"); p.FieldOf(dc.Type).MayOffer(kind.Text) {
		record.Values = append(record.Values, kind)
	}
	return WithDefaults(e, e.WithIdentifier(record, collection.Reference()), collection)
}

// Cover is the picture that stands for a collection. The zero Cover is none.
type Cover struct {
	File   dc.File
	Record int64 // that the file is attached to
}

// Cover returns the first picture of the item that was chosen, while that is within the collection,
// or else the first picture of the collection's own record.
func (c *Collections) Cover(ctx context.Context, collection store.Collection) (Cover, error) {
	cover, err := c.pictureOf(ctx, collection.ID, collection.Cover)
	if err != nil || cover.Record != 0 {
		return cover, err
	}
	return c.pictureOf(ctx, collection.ID, collection.Record)
}

// ChooseCover makes an item's first picture a collection's cover. With 0 the collection's own record gives it again.
func (c *Collections) ChooseCover(ctx context.Context, id, record int64) error {
	cover, err := c.pictureOf(ctx, id, record)
	if err != nil {
		return err
	}
	if cover.Record != record {
		return msg.New("collection.cover.unfit", msg.Args{Number: record})
	}
	return c.store.Arrangement().SetCover(ctx, id, record)
}

// pictureOf gives the zero Cover unless the record has a picture, is out of the bin, and is within the collection.
func (c *Collections) pictureOf(ctx context.Context, id, record int64) (Cover, error) {
	saved, err := c.store.Record(ctx, record)
	if err != nil {
		return Cover{}, unlessNotFound(err)
	}
	home, err := c.store.CollectionByID(ctx, saved.CollectionID)
	if err != nil {
		return Cover{}, unlessNotFound(err)
	}
	within := slices.ContainsFunc(home.Lineage(), func(above store.Collection) bool { return above.ID == id })
	i := slices.IndexFunc(saved.Record.Files, func(file dc.File) bool { return asset.KindOf(file.MediaType) == asset.Image })
	if saved.Binned || !within || i < 0 {
		return Cover{}, nil
	}
	return Cover{saved.Record.Files[i], record}, nil
}

func unlessNotFound(err error) error {
	if errors.Is(err, store.ErrNotFound) {
		return nil
	}
	return err
}
