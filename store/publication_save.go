package store

import (
	"context"
	"database/sql"
	"errors"
	"time"
)

// Offer is what a record holds out to the public. The zero Offer is nothing.
type Offer struct {
	Due        bool      // nothing but time keeps it out of public
	Opens      time.Time // zero for at once
	Checksum   int64     // of what is served
	Collection string    // its name; the store goes by the id that the record was saved with
	Shown      *Shown    // in the public catalogue
}

// publicationRow is a row of the publications table. The zero row is that of a record which strangers know nothing of.
type publicationRow struct {
	opens          sql.NullInt64
	changed        int64
	checksum       int64
	collection     int64
	collectionLeft int64
}

func (r publicationRow) served(now int64) bool { return r.opens.Valid && r.opens.Int64 <= now }

// after returns the row once a record makes an offer. It is the same row unless strangers would see a difference,
// now or later. An embargo ends without a write, so opens then serves as the datestamp.
func (r publicationRow) after(offer Offer, collection, now int64) publicationRow {
	next := publicationRow{changed: r.changed, collectionLeft: r.collectionLeft}
	if offer.Due {
		next.opens, next.checksum, next.collection = sql.NullInt64{Int64: offer.Opens.UnixMilli(), Valid: true}, offer.Checksum, collection
	}
	switch {
	case next.served(now) && r.served(now) && next.checksum == r.checksum && next.collection == r.collection:
		return r
	case next.served(now):
		next.opens.Int64, next.changed, next.collectionLeft = 0, now, 0
	case r.served(now):
		next.changed, next.collectionLeft = now, r.collection
	}
	return next
}

// planPublication returns a record's row as it is, and as an offer would leave it.
func planPublication(ctx context.Context, db querier, d derived) (stored, next publicationRow, err error) {
	stored, err = queryOne(ctx, db, func(row scanner) (r publicationRow, err error) {
		err = row.Scan(&r.opens, &r.changed, &r.checksum, &r.collection, &r.collectionLeft)
		return r, err
	}, `SELECT opens, changed, checksum, collection, collection_left FROM publications WHERE record = ?`, d.number)
	if err != nil && !errors.Is(err, ErrNotFound) {
		return stored, next, err
	}
	collection, err := servedCollection(ctx, db, d)
	return stored, stored.after(d.Offer, collection, d.derivedAt.UnixMilli()), err
}

// servedCollection returns the collection that strangers find a record in. A move that waits for approval does not
// count, since it could show a collection that they know nothing of.
func servedCollection(ctx context.Context, db querier, d derived) (int64, error) {
	if d.approved == 0 {
		return d.collection, nil
	}
	return queryOne(ctx, db, scanValue[int64], `
		SELECT coalesce((SELECT collection FROM revisions WHERE record = ? AND revision = ?), 0)`, d.number, d.approved)
}

func putPublication(ctx context.Context, tx *sql.Tx, d derived) error {
	stored, next, err := planPublication(ctx, tx, d)
	switch {
	case err != nil || next == stored:
	case next == publicationRow{}:
		err = execute(ctx, tx, `DELETE FROM publications WHERE record = ?`, d.number)
	default:
		err = execute(ctx, tx, `
			INSERT OR REPLACE INTO publications (record, opens, changed, checksum, collection, collection_left) VALUES (?, ?, ?, ?, ?, ?)`,
			d.number, next.opens, next.changed, next.checksum, next.collection, next.collectionLeft)
	}
	return err
}

const selectStrayPublications = `
	SELECT record FROM publications WHERE opens IS NOT NULL UNION SELECT record FROM public_cards WHERE checksum != 0
	EXCEPT SELECT number FROM records`

func withdrawStrays(ctx context.Context, tx *sql.Tx, now time.Time) error {
	strays, err := queryAll(ctx, tx, scanValue[int64], selectStrayPublications)
	for _, number := range strays {
		gone := derived{number: number, derivedAt: now}
		err = errors.Join(err, putPublication(ctx, tx, gone), putPublic(ctx, tx, []derived{gone}))
	}
	return err
}

// SetSettingAndRestamp stores a setting that is part of all that harvesters get, and so moves every datestamp.
// Those of withdrawn records move only if asked.
func (s *Store) SetSettingAndRestamp(ctx context.Context, name, value string, withdrawn bool) error {
	return s.write(ctx, func(tx *sql.Tx) error {
		err := execute(ctx, tx, `UPDATE publications SET changed = ?1 WHERE opens <= ?1 OR (?2 AND changed > 0)`, s.Now().UnixMilli(), withdrawn)
		if err == nil {
			err = execute(ctx, tx, `INSERT OR REPLACE INTO settings (name, value) VALUES (?, ?)`, name, value)
		}
		return err
	})
}
