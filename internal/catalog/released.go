package catalog

import (
	"context"
	"errors"
	"iter"
	"time"

	"claru/internal/authority"
	"claru/internal/batch"
	"claru/internal/bulk"
	"claru/internal/compare"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/exporter"
	"claru/internal/finder"
	"claru/internal/format"
	"claru/internal/importer"
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/internal/publish"
	"claru/internal/revision"
	"claru/internal/search"
	"claru/internal/termlist"
	"claru/store"
)

// The first release reached these through web.New, so they stay. Each only forwards: new code uses the fields of Catalog.

//nolint:revive // the types that the first release had in this package, each described where it now is
type (
	BatchPair       = bulk.Pair
	BatchPreview    = bulk.Preview
	Choice          = revision.Choice
	Edit            = revision.Edit
	Export          = engine.Export
	Finding         = compare.Finding
	Import          = importer.Import
	Matches         = finder.Matches
	Outcome         = revision.Outcome
	Publishing      = publish.Settings
	Selection       = bulk.Selection
	Settings        = engine.Settings
	Sourced         = exporter.Sourced
	Standing        = publicity.Standing
	Step            = revision.Step
	UnloadedProfile = engine.UnloadedProfile
	Watcher         = importer.Watcher
)

// AuthorityChoices is [setup.Setup.AuthorityChoices].
func (c *Catalog) AuthorityChoices(ctx context.Context) (authority.Choices, error) {
	return c.Setup.AuthorityChoices(ctx)
}

// SetAuthorityChoices is [setup.Setup.SetAuthorityChoices].
func (c *Catalog) SetAuthorityChoices(ctx context.Context, client *authority.Client, choices authority.Choices) error {
	return c.Setup.SetAuthorityChoices(ctx, client, choices)
}

// SetLocalList is [setup.Setup.SetLocalList].
func (c *Catalog) SetLocalList(ctx context.Context, term dc.Term, entries []termlist.Entry) error {
	return c.Setup.SetLocalList(ctx, term, entries)
}

// RemoveLocalList is [setup.Setup.RemoveLocalList].
func (c *Catalog) RemoveLocalList(ctx context.Context, term dc.Term) error {
	return c.Setup.RemoveLocalList(ctx, term)
}

// Save is [revision.Writer.Save].
func (c *Catalog) Save(ctx context.Context, l *msg.Locale, edit Edit) (Outcome, error) {
	edit.Consent.Rest = revision.KeepHidden // nobody can be asked
	return c.Writer.Save(ctx, l, edit)
}

// SetBinned is [revision.Writer.SetBinned].
func (c *Catalog) SetBinned(ctx context.Context, number int64, binned bool, author string) error {
	return c.Writer.SetBinned(ctx, number, binned, author, revision.Consent{Rest: revision.KeepHidden})
}

// AddExamples is [revision.Writer.AddExamples].
func (c *Catalog) AddExamples(ctx context.Context, author string) (int, error) {
	return c.Writer.AddExamples(ctx, author)
}

// KeepDraft is [revision.Drafts.Keep].
func (c *Catalog) KeepDraft(ctx context.Context, edit Edit) (time.Time, error) {
	return c.Drafts.Keep(ctx, edit)
}

// CollectionNamed is [collection.Collections.Named].
func (c *Catalog) CollectionNamed(ctx context.Context, typed string) (store.Collection, error) {
	return c.Collections.Named(ctx, typed)
}

// NewRecordIn is [collection.Collections.NewRecordIn].
func (c *Catalog) NewRecordIn(ctx context.Context, name string) (dc.Record, error) {
	return c.Collections.NewRecordIn(ctx, name)
}

// NextIdentifier is [collection.Collections.NextIdentifier].
func (c *Catalog) NextIdentifier(ctx context.Context, name string) (string, error) {
	return c.Collections.NextIdentifier(ctx, name)
}

// Matching is [finder.Finder.Matching].
func (c *Catalog) Matching(request search.Request) *Matches {
	return c.Finder.Matching(request)
}

// Looser is [finder.Finder.Looser].
func (c *Catalog) Looser(ctx context.Context, request search.Request) (search.Request, int, error) {
	return c.Finder.Looser(ctx, request)
}

// Headings is [finder.Finder.Headings].
func (c *Catalog) Headings(ctx context.Context, request search.Request, kind search.Kind) ([]search.Heading, error) {
	return c.Finder.Headings(ctx, request, kind)
}

// FindRelated is [finder.Finder.FindRelated].
func (c *Catalog) FindRelated(ctx context.Context, typed string, except int64, limit int) ([]store.Saved, error) {
	return c.Finder.FindRelated(ctx, typed, except, limit)
}

// Compare is [compare.Comparer.Compare].
func (c *Catalog) Compare(ctx context.Context, record dc.Record, earlier int64, site string) ([]Finding, error) {
	return c.Comparer.Compare(ctx, record, earlier, site)
}

// FindLeftovers is [compare.Comparer.FindLeftovers].
func (c *Catalog) FindLeftovers(record dc.Record, removed []dc.File) []Finding {
	return c.Comparer.FindLeftovers(record, removed)
}

// AddInverse is [compare.Comparer.AddInverse].
func (c *Catalog) AddInverse(ctx context.Context, record dc.Record, relation dc.Value, site, author string) (int64, error) {
	return c.Comparer.AddInverse(ctx, record, relation, site, author)
}

// Duplicate is [compare.Comparer.Duplicate].
func (c *Catalog) Duplicate(ctx context.Context, original dc.Record) (dc.Record, error) {
	return c.Comparer.Duplicate(ctx, original)
}

// Outgoing is [exporter.Exporter.Outgoing].
func (c *Catalog) Outgoing(ctx context.Context, numbers []int64, site string, f format.Format) iter.Seq2[Sourced, error] {
	return c.Exporter.Outgoing(ctx, numbers, site, f)
}

// Publish is [publish.Publisher.Publish].
func (c *Catalog) Publish(ctx context.Context, number int64, author string) error {
	return c.Publisher.Publish(ctx, number, 0, author)
}

// Withdraw is [publish.Publisher.Withdraw].
func (c *Catalog) Withdraw(ctx context.Context, number int64, author string) error {
	return c.Publisher.Withdraw(ctx, number, author)
}

// Publication is [publish.Publisher.Publication].
func (c *Catalog) Publication(ctx context.Context, number int64, now time.Time) (store.Publication, error) {
	return c.Publisher.Publication(ctx, number, now)
}

// Publishing is [publish.Publisher.Settings].
func (c *Catalog) Publishing(ctx context.Context) (Publishing, error) {
	return c.Publisher.Settings(ctx)
}

// SetPublishing is [publish.Publisher.SetSettings].
func (c *Catalog) SetPublishing(ctx context.Context, settings Publishing) error {
	return c.Publisher.SetSettings(ctx, settings)
}

// NoteAddress is [publish.Publisher.NoteAddress].
func (c *Catalog) NoteAddress(ctx context.Context, address string) error {
	return c.Publisher.NoteAddress(ctx, address)
}

// PreviewBatch is [bulk.Batches.Preview].
func (c *Catalog) PreviewBatch(ctx context.Context, request search.Request, change batch.Change) (BatchPreview, error) {
	return c.Batches.Preview(ctx, request, change)
}

// Survey is [importer.Importer.Survey].
func (c *Catalog) Survey(ctx context.Context, inputs []intake.Input, choices intake.Choices, watch Watcher) (*intake.Survey, error) {
	return c.Importer.Survey(ctx, inputs, choices, watch)
}

// SoleRecord is [importer.Importer.SoleRecord].
func (c *Catalog) SoleRecord(ctx context.Context, input intake.Input) (dc.Record, []msg.Message, bool, error) {
	return c.Importer.SoleRecord(ctx, input)
}

// RememberMatches is [importer.Importer.RememberMatches].
func (c *Catalog) RememberMatches(ctx context.Context, keys []string, matches intake.Matches) error {
	return c.Importer.RememberMatches(ctx, keys, matches)
}

// RecallMatches is [importer.Importer.RecallMatches].
func (c *Catalog) RecallMatches(ctx context.Context, inputs []intake.Input) ([]string, intake.Matches, error) {
	return c.Importer.RecallMatches(ctx, inputs)
}

// Verify is [recheck.Rechecker.Verify].
func (c *Catalog) Verify(ctx context.Context) ([]store.Fault, error) {
	return c.Rechecker.Verify(ctx)
}

// Reindex is [recheck.Rechecker.Reindex].
func (c *Catalog) Reindex(ctx context.Context) (int, []int64, error) {
	return c.Rechecker.Reindex(ctx)
}

// Restore is [revision.Writer.Restore].
func (c *Catalog) Restore(ctx context.Context, number, earlier int64, author string) error {
	_, err := c.Writer.Restore(ctx, number, earlier, author, revision.Consent{Rest: revision.KeepHidden})
	return err
}

// RenameCollection is [collection.Collections.Rename].
func (c *Catalog) RenameCollection(ctx context.Context, id int64, name, _ string) error {
	return c.Collections.Rename(ctx, id, name)
}

// Index is [finder.Finder.Index], with the collections named.
func (c *Catalog) Index(ctx context.Context) (*search.Index, error) {
	index, err := c.Finder.Index(ctx)
	return index, errors.Join(err, c.Finder.NameCollections(ctx))
}
