// Package catalog opens a data folder, and wires the packages that work on it. The site and the commands both start here.
package catalog

import (
	"context"
	"errors"

	"claru/internal/asset"
	"claru/internal/box"
	"claru/internal/bulk"
	"claru/internal/checklist"
	"claru/internal/collection"
	"claru/internal/compare"
	"claru/internal/deposit"
	"claru/internal/engine"
	"claru/internal/exporter"
	"claru/internal/finder"
	"claru/internal/habit"
	"claru/internal/holding"
	"claru/internal/importer"
	"claru/internal/job"
	"claru/internal/publish"
	"claru/internal/recheck"
	"claru/internal/revision"
	"claru/internal/setup"
	"claru/internal/vocabulary"
	"claru/store"
)

// Catalog is an open data folder.
type Catalog struct {
	Store *store.Store
	Files *asset.Folder

	Setup       *setup.Setup
	Records     *revision.Records
	Writer      *revision.Writer
	Drafts      *revision.Drafts
	Habits      *habit.Habits
	Checklist   *checklist.Checklist
	Collections *collection.Collections
	Finder      *finder.Finder
	Holdings    *holding.Holdings
	Comparer    *compare.Comparer
	Exporter    *exporter.Exporter
	Deposits    *deposit.Deposits
	Publisher   *publish.Publisher
	Public      *publish.Catalogue

	Vocabularies *vocabulary.Library

	Jobs      *job.Jobs
	Batches   *bulk.Batches
	Importer  *importer.Importer
	Boxes     *box.Boxes
	DRI       *holding.Link
	Undoer    *revision.Undoer
	Rechecker *recheck.Rechecker
}

// Open opens the catalogue in a data folder, creating it if need be.
func Open(ctx context.Context, dir string) (*Catalog, error) {
	db, err := store.Open(ctx, dir)
	if err != nil {
		return nil, err
	}
	current := &engine.Current{}
	c := &Catalog{
		Store: db, Files: db.Attached, Jobs: job.New(db), Finder: finder.New(db), Habits: habit.New(db),
		Records: revision.NewRecords(db, current), Writer: revision.NewWriter(db, current),
		Collections: collection.New(db, current), Exporter: exporter.New(db, current),
	}
	c.Checklist = checklist.New(db, current)
	c.Drafts = revision.NewDrafts(c.Writer)
	c.Vocabularies = vocabulary.New(db, c.Jobs)
	c.Comparer = compare.New(db, current, c.Finder, c.Writer, c.Vocabularies)
	c.Publisher = publish.New(db, current, c.Writer)
	c.Public = publish.NewCatalogue(db)
	c.Batches = bulk.New(db, current, c.Finder, c.Writer, c.Jobs, c.Vocabularies)
	c.Importer = importer.New(db, current, c.Finder, c.Writer, c.Jobs)
	c.Boxes = box.New(db, current, c.Collections, c.Writer, c.Jobs)
	c.Deposits = deposit.New(db, current, c.Collections, c.Jobs)
	c.Undoer = revision.NewUndoer(c.Writer, c.Jobs)
	c.Rechecker = recheck.New(db, current, c.Jobs)
	c.Holdings = holding.New(db, c.Collections)
	c.DRI = holding.NewLink(holding.AccountIn(dir), c.Holdings, c.Deposits, c.Jobs)

	c.Setup, err = setup.Load(ctx, db, current, c.Rechecker)
	if err == nil {
		err = c.Rechecker.ReindexIfOutdated(ctx)
	}
	if err != nil {
		return nil, errors.Join(err, c.Close())
	}
	return c, nil
}

// Close interrupts any jobs in the background, between two transactions, and releases the catalogue.
func (c *Catalog) Close() error {
	c.Importer.Close()
	c.Jobs.Close()
	return c.Store.Close()
}
