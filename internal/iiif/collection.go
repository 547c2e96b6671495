package iiif

import (
	"context"
	"slices"
	"strconv"

	"claru/internal/msg"
	"claru/internal/publish"
	"claru/internal/route"
	"claru/internal/search"
	"claru/store"
)

const (
	// PartSize is the most records that one answer looks at. A collection with more lists its parts instead.
	PartSize = 250
	// readTogether bounds the memory that long transcriptions can take.
	readTogether = 25
)

// Collection describes the collection with an id or, for 0, the whole catalogue. It lists the collections directly
// within, and then its own records. A part, counted from 1, lists only some of the records; 0 asks for the whole.
func (s Site) Collection(ctx context.Context, catalogue *publish.Catalogue, id int64, part int) (Collection, error) {
	tree, err := catalogue.Collections(ctx)
	if err != nil {
		return Collection{}, err
	}
	chosen, found := tree.Find(id)
	if !found && id != 0 || part < 0 || part > (tree.Total+PartSize-1)/PartSize {
		return Collection{}, store.ErrNotFound
	}
	numbers, total, err := catalogue.Matching(directlyIn(tree, chosen)).Page(ctx, max(0, part-1)*PartSize, PartSize)
	if err != nil {
		return Collection{}, err
	}
	if part > 0 && len(numbers) == 0 {
		return Collection{}, store.ErrNotFound
	}
	collection, err := s.withoutRecords(ctx, catalogue, tree, chosen, part)
	if err != nil {
		return Collection{}, err
	}
	if part == 0 && total > PartSize {
		for i := range (total + PartSize - 1) / PartSize {
			collection.Items = append(collection.Items, s.partLink(tree, chosen, i+1))
		}
		return collection, nil
	}
	manifests, err := s.manifestLinks(ctx, catalogue, numbers)
	collection.Items = append(collection.Items, manifests...)
	return collection, err
}

// directlyIn asks for a collection's own records or, for the zero collection, those that are in none.
func directlyIn(tree publish.Tree, chosen store.Collection) search.Request {
	request := search.Request{Sort: "identifier"}
	if chosen.ID != 0 {
		return request.With(search.Filter{Kind: search.Collection, Text: chosen.Name})
	}
	for _, one := range tree.All() {
		request.Filters = append(request.Filters, search.Filter{Kind: search.Collection, Text: one.Name, Not: true})
	}
	return request
}

func (s Site) withoutRecords(ctx context.Context, catalogue *publish.Catalogue, tree publish.Tree, chosen store.Collection, part int) (Collection, error) {
	self, page, below := s.collectionLink(tree, chosen), route.PublicHome.Path(), tree.Roots()
	if chosen.ID != 0 {
		page, below = route.PublicCollection.Path(chosen.ID), tree.Children(chosen.ID)
	}
	collection := Collection{Context: presentationContext, Description: s.describe(self, page), Items: []Link{}}
	if part > 0 {
		collection.Link, collection.PartOf = s.partLink(tree, chosen, part), []Link{self}
		return collection, nil
	}
	for _, child := range below {
		collection.Items = append(collection.Items, s.collectionLink(tree, child))
	}
	if chosen.ID == 0 {
		return collection, nil
	}
	parent, _ := tree.Find(chosen.ParentID)
	collection.PartOf = []Link{s.collectionLink(tree, parent)}
	records, err := catalogue.Records(ctx, []int64{chosen.Record, chosen.Cover})
	for _, record := range records {
		if record.Number == chosen.Record {
			s.addRecord(&collection.Description, record)
		}
		if cover, exists := s.manifestLink(record); exists && record.Number == chosen.Cover {
			collection.Thumbnail = cover.Thumbnail
		}
	}
	return collection, err
}

func (s Site) manifestLinks(ctx context.Context, catalogue *publish.Catalogue, numbers []int64) (links []Link, err error) {
	for some := range slices.Chunk(numbers, readTogether) {
		records, err := catalogue.Records(ctx, some)
		if err != nil {
			return nil, err
		}
		for _, record := range records {
			if link, exists := s.manifestLink(record); exists {
				links = append(links, link)
			}
		}
	}
	return links, nil
}

// collectionLink names a collection or, for the zero one, the whole catalogue.
func (s Site) collectionLink(tree publish.Tree, c store.Collection) Link {
	if c.ID == 0 {
		return Link{ID: s.Address + route.PublicIIIFTop.Path(), Type: "Collection", Label: s.Name}
	}
	label := Translated(func(l *msg.Locale) string { return tree.Name(c.ID).In(l.Lang()).Text })
	return Link{ID: s.Address + route.PublicIIIFCollection.Path(c.ID), Type: "Collection", Label: label}
}

func (s Site) partLink(tree publish.Tree, c store.Collection, part int) Link {
	whole := s.collectionLink(tree, c)
	label := Translated(func(l *msg.Locale) string {
		return l.Format("iiif.part", msg.Args{Name: whole.Label.in(l.Lang()), Number: int64(part)})
	})
	return Link{ID: whole.ID + "?part=" + strconv.Itoa(part), Type: whole.Type, Label: label}
}
