package main

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"claru/internal/collection"
	"claru/internal/dc"
	"claru/internal/exporter"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/store"
)

type exportCommand struct {
	Numbers       []recordNumber `arg:"" optional:"" name:"id" help:"Record numbers. The default is every record outside the bin."`
	Collection    string         `placeholder:"NAME" help:"Only the records in this collection."`
	Within        string         `placeholder:"NAME" help:"Only the records in this collection and in those below it."`
	Thumbnails    bool           `help:"In a handlist, show a thumbnail of each record that has a public picture."`
	AllThumbnails bool           `help:"Show also those of files that are not public, and of restricted records."`
	Output        outputFlags    `embed:""`
}

// recordNumber is always decimal, where kong would take 010 for 8.
type recordNumber int64

func (n *recordNumber) UnmarshalText(text []byte) error {
	number, err := strconv.ParseInt(string(text), 10, 64)
	if err != nil {
		return msg.New("export.not-a-number", msg.Args{Text: string(text)})
	}
	*n = recordNumber(number)
	return nil
}

func (cmd exportCommand) Run(c *console) error {
	out, err := cmd.Output.prepare(c)
	if err != nil {
		return err
	}
	out.bundle.Thumbnails = cmd.thumbnails()
	if out.bundle.Thumbnails != "" && out.bundle.Format.Name != format.Handlist {
		return msg.New("export.thumbnails", msg.Args{})
	}
	opened, err := c.openExistingCatalog()
	if err != nil {
		return err
	}
	defer opened.Close()
	records, err := exporter.NewSpool()
	if err != nil {
		return err
	}
	defer records.Close()

	site, err := opened.Store.Setting(c.ctx, addressSetting)
	if err != nil {
		return err
	}
	collection, _ := dc.Clean(cmd.Collection)
	within, err := collectionsWithin(c, opened.Collections, cmd.Within)
	if err != nil {
		return err
	}
	add := func(saved store.Saved) error {
		if collection != "" && !strings.EqualFold(saved.Record.Collection, collection) {
			return nil
		}
		if cmd.Within != "" && !within[saved.CollectionID] {
			return nil
		}
		return records.Add(exporter.Outgoing(opened.Setup.Engine(), saved, strings.TrimSuffix(site, "/"), out.bundle.Format))
	}
	if len(cmd.Numbers) == 0 {
		err = spoolAll(c, opened.Store, add)
	} else {
		err = spoolNumbered(c, opened.Store, cmd.Numbers, add)
	}
	if err != nil {
		return err
	}
	if name := cmp.Or(collection, cmd.Within); name != "" && records.Len() == 0 {
		return msg.New("exporting.no-collection", msg.Args{Name: name})
	}
	out.bundle.Attached = opened.Files
	out.bundle.Catalogue, out.bundle.Site = opened.Exporter, strings.TrimSuffix(site, "/")
	return out.write(opened.Setup.Engine(), records, c.dataFiles())
}

// collectionsWithin returns the ids of the collection with a name and of those below it, if there is one.
func collectionsWithin(c *console, collections *collection.Collections, name string) (map[int64]bool, error) {
	ids := map[int64]bool{}
	top, err := collections.Named(c.ctx, name)
	if errors.Is(err, store.ErrNotFound) {
		return ids, nil
	}
	if err != nil {
		return nil, err
	}
	tree, err := collections.Tree(c.ctx)
	for _, below := range tree.Within(top.ID) {
		ids[below.ID] = true
	}
	return ids, err
}

func (cmd exportCommand) thumbnails() exporter.Thumbnails {
	switch {
	case cmd.AllThumbnails:
		return exporter.AllThumbnails
	case cmd.Thumbnails:
		return exporter.PublicThumbnails
	}
	return ""
}

func spoolAll(c *console, db *store.Store, add func(store.Saved) error) error {
	for saved, err := range db.Records(c.ctx) {
		if err != nil {
			return err
		}
		if err := add(saved); err != nil {
			return err
		}
	}
	return nil
}

func spoolNumbered(c *console, db *store.Store, numbers []recordNumber, add func(store.Saved) error) error {
	complete := true
	for i, named := range numbers {
		if slices.Contains(numbers[:i], named) {
			continue
		}
		number := int64(named)
		saved, err := db.Record(c.ctx, number)
		switch {
		case errors.Is(err, store.ErrNotFound):
			complete = false
			c.sayError(msg.New("export.unknown", msg.Args{Number: number}))
		case err != nil:
			return err
		case saved.Binned:
			complete = false
			c.sayError(msg.New("export.binned", msg.Args{Number: number}))
		default:
			if err := add(saved); err != nil {
				return err
			}
		}
	}
	if !complete {
		return msg.New("export.nothing-written", msg.Args{})
	}
	return nil
}
