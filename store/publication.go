package store

import (
	"context"
	"database/sql"
	"iter"
	"math"
	"time"
)

// Publication is a record that is in public, or once was.
type Publication struct {
	Number     int64
	Stamp      time.Time // when what strangers get of it last changed
	Collection int64     // the lasting id of its collection, or 0
	Withdrawn  bool
	Saved      Saved // without its author and history; empty once it is withdrawn
}

// Harvest selects publications. Its zero values select all.
type Harvest struct {
	From, Before time.Time
	Collection   int64
	After        int64 // a record's number
}

// withKnown names the publications as strangers know them at the moment ?1.
const withKnown = `WITH known AS (
	SELECT record AS id, opens <= ?1 IS NOT TRUE AS withdrawn,
		iif(opens <= ?1, max(changed, opens), changed) AS stamp, iif(opens <= ?1, collection, collection_left) AS collection
	FROM publications WHERE changed > 0 OR opens <= ?1) `

const (
	selectPublication = withKnown + `
		SELECT id, stamp, known.collection, withdrawn OR number IS NULL OR reviewed IS NOT NULL AND outgoing IS NULL,
			coalesce(outgoing, iif(reviewed IS NULL, document, NULL), '{}'), created, coalesce(binned, 0),
			(SELECT name FROM collections WHERE collections.id = known.collection AND NOT withdrawn)
		FROM known LEFT JOIN records ON number = id AND NOT withdrawn
		LEFT JOIN revisions ON record = number AND revisions.revision = records.revision` + joinReview
	whereHarvested = `WHERE id > ?2 AND stamp >= ?3 AND stamp < ?4 AND ?5 IN (0, known.collection) `
)

func (h Harvest) arguments(now time.Time) []any {
	before := int64(math.MaxInt64)
	if !h.Before.IsZero() {
		before = h.Before.UnixMilli()
	}
	return []any{now.UnixMilli(), h.After, h.From.UnixMilli(), before, h.Collection}
}

func scanPublication(row scanner) (p Publication, err error) {
	err = row.Scan(&p.Number, (*instant)(&p.Stamp), &p.Collection, &p.Withdrawn,
		(*document)(&p.Saved.Record), (*instant)(&p.Saved.Created), &p.Saved.Binned, (*presentName)(&p.Saved.Record.Collection))
	p.Saved.Record.Number = p.Number
	return p, err
}

// Publication returns a record as strangers know it. One that has never been in public is not found.
func (s *Store) Publication(ctx context.Context, number int64, now time.Time) (Publication, error) {
	return queryOne(ctx, s.reader, scanPublication, selectPublication+`WHERE id = ?2`, now.UnixMilli(), number)
}

// Publications yields what a harvest selects, by number, which no edit changes. It holds a connection meanwhile.
func (s *Store) Publications(ctx context.Context, h Harvest, now time.Time) iter.Seq2[Publication, error] {
	return queryEach(ctx, s.reader, scanPublication, selectPublication+whereHarvested+`ORDER BY id`, h.arguments(now)...)
}

// CountPublications counts what a harvest selects.
func (s *Store) CountPublications(ctx context.Context, h Harvest, now time.Time) (int, error) {
	return queryOne(ctx, s.reader, scanValue[int], withKnown+`SELECT count(*) FROM known `+whereHarvested, h.arguments(now)...)
}

// HasPublished reports whether any record has ever been in public.
func (s *Store) HasPublished(ctx context.Context, now time.Time) (bool, error) {
	return queryOne(ctx, s.reader, scanValue[bool], withKnown+`SELECT EXISTS (SELECT 1 FROM known)`, now.UnixMilli())
}

// EarliestStamp returns the oldest datestamp, be it of a withdrawal.
func (s *Store) EarliestStamp(ctx context.Context, now time.Time) (time.Time, error) {
	stamp, err := queryOne(ctx, s.reader, scanValue[int64], withKnown+`SELECT coalesce(min(stamp), ?1) FROM known`, now.UnixMilli())
	return time.UnixMilli(stamp), err
}

// PublicCollection is a collection that strangers know of. One that has been deleted has no name.
type PublicCollection struct {
	ID   int64
	Name string
}

// PublicCollections returns the collections that hold a publication, by id.
func (s *Store) PublicCollections(ctx context.Context, now time.Time) ([]PublicCollection, error) {
	return queryAll(ctx, s.reader, func(row scanner) (c PublicCollection, err error) {
		err = row.Scan(&c.ID, &c.Name)
		return c, err
	}, withKnown+`
		SELECT collection, coalesce(name, '') FROM (SELECT DISTINCT collection FROM known WHERE collection != 0)
		LEFT JOIN collections ON collections.id = collection ORDER BY collection`, now.UnixMilli())
}

// CountInPublic counts the records that are in public.
func (s *Store) CountInPublic(ctx context.Context, now time.Time) (int, error) {
	return queryOne(ctx, s.reader, scanValue[int], `SELECT count(*) FROM publications WHERE opens <= ?`, now.UnixMilli())
}

// InPublic returns a run of the records that are in public, by number, with nothing but their numbers and datestamps.
func (s *Store) InPublic(ctx context.Context, offset, limit int, now time.Time) ([]Publication, error) {
	return queryAll(ctx, s.reader, func(row scanner) (p Publication, err error) {
		err = row.Scan(&p.Number, (*instant)(&p.Stamp))
		return p, err
	}, withKnown+`SELECT id, stamp FROM known WHERE NOT withdrawn ORDER BY id LIMIT ?2 OFFSET ?3`, now.UnixMilli(), limit, offset)
}

// SettledNow returns a moment before which every datestamp can be read. A save takes its time when it begins,
// so a harvester that was told a later one while the save was under way would never come back for it.
func (s *Store) SettledNow(ctx context.Context) (now time.Time, err error) {
	err = s.write(ctx, func(*sql.Tx) error {
		now = s.Now()
		return nil
	})
	return now, err
}
