package intake

import (
	"context"
	"errors"
	"iter"

	"claru/internal/ahead"
	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/sheet"
)

// Item is one record of a batch.
type Item struct {
	format.Entry
	File    string
	Ordinal int // its place among the file's records, from 1
	Wanted  []Wanted

	// A record in a hierarchy is in a tier, unless it is an item at the top. It may be that tier's own description.
	Tier      *Tier
	Describes bool

	// A row of a spreadsheet also has these.
	Mapping *sheet.Mapping
	Origin  sheet.Origin

	requests  []request
	originals []*File
}

// Visitor is told all that reading a batch finds.
type Visitor struct {
	Record func(Item) error // an error ends the reading
	Note   func(file string, note msg.Message)
	Fault  func(error) error // a file that cannot be read; the next one is, unless this returns an error
}

// Read visits every record, and at the end the files that belong to none.
func (b *Batch) Read(ctx context.Context, visit Visitor) error {
	for _, fault := range b.faults {
		if err := visit.Fault(fault); err != nil {
			return err
		}
	}
	if err := b.weighClaims(ctx); err != nil {
		return err
	}
	faultless := len(b.faults) == 0
	for _, f := range b.files {
		if !f.holdsRecords() {
			continue
		}
		withFiles := visit
		withFiles.Record = func(item Item) error { return visit.Record(b.withFiles(item, f)) }
		fault, err := b.readFile(ctx, f, withFiles)
		if fault != nil && err == nil {
			faultless = false
			err = visit.Fault(fault)
		}
		if err != nil {
			return err
		}
	}
	// After a fault, the record that a file belongs to may just not have been reached.
	if faultless {
		b.noteLeftOver(visit)
	}
	return nil
}

func (b *Batch) noteLeftOver(visit Visitor) {
	passedOver := 0
	for _, f := range b.files {
		if f.kind == packing {
			passedOver++
		} else if f.kind == attachment && !f.used {
			visit.Note("", f.leftOver())
		}
	}
	if passedOver > 0 {
		visit.Note("", msg.New("input.bag-packing", msg.Args{Count: passedOver}))
	}
}

// readFile holds each record back until the next, because only a file's sole record takes the files named after it.
func (b *Batch) readFile(ctx context.Context, f *File, visit Visitor) (fault, err error) {
	var waiting *Item
	count, deleted := 0, 0
	for item, itemFault := range b.arranged(ctx, f) {
		fault = itemFault
		if fault != nil || ctx.Err() != nil {
			break
		}
		if item.Deleted {
			deleted++
			for _, note := range item.Notes {
				visit.Note(f.Name, note)
			}
			continue
		}
		if waiting != nil {
			if err := visit.Record(*waiting); err != nil {
				return nil, err
			}
		}
		count++
		item.File, item.Ordinal = f.Name, count
		waiting = &item
	}
	if count == 1 && fault == nil {
		fault = b.addCompanions(waiting, f)
	}
	err = ctx.Err()
	if waiting != nil && err == nil {
		err = visit.Record(*waiting)
	}
	if deleted > 0 {
		visit.Note(f.Name, msg.New(DeletedNote, msg.Args{Name: f.Name, Count: deleted}))
	}
	return fault, err
}

// DeletedNote is the id of the note that counts a file's deleted records.
const DeletedNote = "read-note.deleted"

func (b *Batch) items(f *File) iter.Seq2[Item, error] {
	if f.kind == document {
		return documentItems(f)
	}
	return func(yield func(Item, error) bool) {
		err := b.withSheet(f, func(rows openSheet) error {
			for row, err := range rows.Entries() {
				item := Item{Entry: row.Entry, requests: b.requestsIn(row.Files, f), Mapping: &rows.Mapping, Origin: row.Origin}
				if err != nil || !yield(item, nil) {
					return err
				}
			}
			return nil
		})
		if err != nil {
			yield(Item{}, err)
		}
	}
}

// worthReadingAhead is the size in bytes from which a file is parsed in a goroutine of its own.
const worthReadingAhead = 256 << 10

func documentItems(f *File) iter.Seq2[Item, error] {
	return func(yield func(Item, error) bool) {
		content, err := f.Open()
		if err != nil {
			yield(Item{}, err)
			return
		}
		defer content.Close()
		entries := format.Read(f.Name, content)
		if f.Size >= worthReadingAhead {
			entries = ahead.OfMany(entries, func(entry format.Entry) int { return entry.Record.Bytes() })
		}
		for entry, err := range entries {
			if !yield(Item{Entry: entry}, err) {
				return
			}
		}
	}
}

// addCompanions completes a file's only record with the values and attachments in the files beside it.
func (b *Batch) addCompanions(item *Item, f *File) error {
	for _, part := range f.parts {
		for more, err := range documentItems(part) {
			// DSpace writes such a file for a schema even when the item has no value in it.
			if fault, _ := errors.AsType[msg.Message](err); err != nil && fault.ID != "read-error.xml-no-dublin-core" {
				return err
			}
			item.Record.Values = append(item.Record.Values, more.Record.Values...)
			item.Notes = append(item.Notes, more.Notes...)
			if len(item.Record.Values) > dc.MaxValues {
				return msg.New("read-error.too-many-values", msg.Args{Name: part.Name, Line: more.Line, Count: dc.MaxValues})
			}
		}
	}
	switch {
	case f.list != nil:
		names, err := listedNames(f.list)
		for _, name := range names {
			item.requests = append(item.requests, request{name: name, ground: byManifest})
		}
		return err
	case len(item.Record.Files) > 0:
	case f.bagged:
		item.originals = f.originals
	default:
		item.requests = append(item.requests, request{name: stemOf(f.Name), ground: byDocument})
	}
	return nil
}
