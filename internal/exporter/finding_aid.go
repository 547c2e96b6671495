package exporter

import (
	"context"
	"encoding/base64"
	"io"
	"iter"
	"maps"
	"slices"
	"strings"
	"time"

	"claru/internal/collection"
	"claru/internal/dc"
	"claru/internal/findingaid"
	"claru/internal/format"
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/internal/ui"
	"claru/store"
)

// Thumbnails says which pictures a handlist shows.
type Thumbnails string

// The choices of thumbnails. Any other shows none.
const (
	PublicThumbnails Thumbnails = "public" // of public files, in records that are not restricted
	AllThumbnails    Thumbnails = "all"
)

// judgeListing warns of a closed record, whose description a finding aid still gives.
func (b Bundle) judgeListing(v *Verdict) {
	v.restricted = publicity.Restricted(b.Engine, v.Record, time.Now())
	if v.restricted {
		v.Cautions = append(v.Cautions, msg.New("bundle.listed", msg.Args{}))
	}
}

// writeFindingAid holds the descriptions in memory, since the last record may come first in reference order.
func (b Bundle) writeFindingAid(ctx context.Context, w io.Writer, verdicts iter.Seq2[Verdict, error]) error {
	a := &arranger{Bundle: b, byName: map[string]*findingaid.Unit{}, undescribed: map[int64]*findingaid.Unit{}, closed: map[*findingaid.Unit]bool{}}
	if err := a.readTree(ctx); err != nil {
		return err
	}
	for v, err := range verdicts {
		if err != nil {
			return err
		}
		if !v.LeftOut {
			a.add(v)
		}
	}
	if err := a.fetchDescriptions(ctx); err != nil {
		return err
	}
	aid := findingaid.Aid{Title: b.Locale.Text("handlist.title"), Institution: b.Engine.Settings.Name, Units: a.top.Below}
	aid.Sort()
	if b.Format.Name == format.EAD {
		return aid.WriteEAD(w)
	}
	a.hideClosedFiles(aid.Units, false)
	handlist := findingaid.Handlist{Aid: aid, Locale: b.Locale, Profiles: b.Engine.Profiles, Word: ui.PlainValue}
	if b.Attached != nil && (b.Thumbnails == PublicThumbnails || b.Thumbnails == AllThumbnails) {
		handlist.Picture = func(record dc.Record) string { return b.thumbnail(ctx, record) }
	}
	return handlist.Document().Render(ctx, w)
}

// arranger puts records under their collections, and those under theirs.
type arranger struct {
	Bundle
	tree        collection.Tree
	ids         map[string]int64 // of the catalogue's collections, by name
	top         findingaid.Unit
	byName      map[string]*findingaid.Unit
	undescribed map[int64]*findingaid.Unit // by the number of the description that each waits for
	closed      map[*findingaid.Unit]bool
}

func (a *arranger) readTree(ctx context.Context) error {
	if a.Catalogue == nil {
		return nil
	}
	all, err := a.Catalogue.store.Collections(ctx)
	a.tree, a.ids = collection.NewTree(all), map[string]int64{}
	for _, c := range all {
		a.ids[c.Name] = c.ID
	}
	return err
}

func (a *arranger) add(v Verdict) {
	home := a.homeOf(v)
	switch {
	case v.Describes:
		a.describe(home, v)
	case a.undescribed[v.Record.Number] == home:
		delete(a.undescribed, v.Record.Number)
		a.describe(home, v)
	default:
		item := &findingaid.Unit{}
		a.describe(item, v)
		home.Below = append(home.Below, item)
	}
}

// homeOf returns the unit of a record's collection, or the top for a record that is in none.
func (a *arranger) homeOf(v Verdict) *findingaid.Unit {
	home, name := &a.top, v.Record.Collection
	switch id := a.ids[name]; {
	case v.Tier != nil:
		for _, t := range v.Tier.Lineage() {
			home = a.tierIn(home, t)
		}
	case id != 0:
		for _, c := range a.tree.Lineage(id) {
			home = a.collectionIn(home, c)
		}
	case name != "":
		home, _ = a.unitIn(home, findingaid.Unit{Name: name})
	}
	return home
}

func (a *arranger) tierIn(parent *findingaid.Unit, t *intake.Tier) *findingaid.Unit {
	unit, isNew := a.unitIn(parent, findingaid.Unit{Name: t.Name, Level: t.Level})
	if isNew && t.Code != "" {
		unit.Code = t.Reference
	}
	return unit
}

func (a *arranger) collectionIn(parent *findingaid.Unit, c store.Collection) *findingaid.Unit {
	unit, isNew := a.unitIn(parent, findingaid.Unit{Name: c.Name, Level: c.Level})
	if isNew {
		unit.Code = a.tree.Reference(c.ID)
	}
	if isNew && c.Record != 0 {
		a.undescribed[c.Record] = unit
	}
	return unit
}

func (a *arranger) unitIn(parent *findingaid.Unit, wanted findingaid.Unit) (unit *findingaid.Unit, isNew bool) {
	if known := a.byName[wanted.Name]; known != nil {
		return known, false
	}
	wanted.IsCollection = true
	a.byName[wanted.Name], parent.Below = &wanted, append(parent.Below, &wanted)
	return &wanted, true
}

// describe gives a unit what may be shared of a record. One that is closed says so, even if its reason is private.
func (a *arranger) describe(unit *findingaid.Unit, v Verdict) {
	unit.Record, a.closed[unit] = v.Export.Crosswalk.Record.Clone(), v.restricted
	unit.Record.Files = nil
	for _, file := range v.Record.Files {
		unit.Record.Files = append(unit.Record.Files, file.WithoutTranscript())
	}
	if v.restricted && !publicity.Restricted(a.Engine, unit.Record, time.Now()) {
		unit.Record.Values = append(unit.Record.Values, format.Restricted)
	}
	if title, _ := v.Record.First(dc.Title); title.Private {
		unit.Name = "" // it would give the title away
	}
}

// fetchDescriptions heads each collection with its description, also where that is not among the chosen records.
func (a *arranger) fetchDescriptions(ctx context.Context) error {
	if len(a.undescribed) == 0 {
		return nil
	}
	for record, err := range a.Catalogue.Outgoing(ctx, slices.Sorted(maps.Keys(a.undescribed)), a.Site, a.Format) {
		if err != nil {
			return err
		}
		if v := a.Judge(record); !v.LeftOut {
			a.describe(a.undescribed[record.Record.Number], v)
		}
	}
	return nil
}

// hideClosedFiles leaves each unit only the files that its thumbnail may be made from.
func (a *arranger) hideClosedFiles(units []*findingaid.Unit, closedAbove bool) {
	if a.Thumbnails == AllThumbnails {
		return
	}
	for _, u := range units {
		closed := closedAbove || a.closed[u]
		u.Record.Files = slices.DeleteFunc(u.Record.Files, func(file dc.File) bool { return closed || !file.Public })
		a.hideClosedFiles(u.Below, closed)
	}
}

// thumbnail returns the first of a record's pictures that can be made, as a data URL.
func (b Bundle) thumbnail(ctx context.Context, record dc.Record) string {
	for _, file := range record.Files {
		if !strings.HasPrefix(file.MediaType, "image/") {
			continue
		}
		picture, err := b.Attached.Thumbnail(ctx, file.SHA256)
		if err != nil {
			continue
		}
		jpeg, err := io.ReadAll(picture)
		_ = picture.Close() // it was only read
		if err == nil {
			return "data:image/jpeg;base64," + base64.StdEncoding.EncodeToString(jpeg)
		}
	}
	return ""
}
