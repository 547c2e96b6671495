package store

import (
	"context"
	"database/sql"
	"time"
)

// Holding is the object in the Digital Repository of Ireland that a record became.
type Holding struct {
	Record int64
	Object string // DRI's identifier
	DOI    string
	Status string
	Noted  time.Time // when this was last stored
}

// DRIHoldings keeps what is known of DRI's objects.
type DRIHoldings struct{ store *Store }

// DRIHoldings returns what is known of DRI's objects.
func (s *Store) DRIHoldings() DRIHoldings { return DRIHoldings{s} }

const selectHolding = `SELECT record, object, doi, status, noted FROM holdings `

func scanHolding(row scanner) (h Holding, err error) {
	err = row.Scan(&h.Record, &h.Object, &h.DOI, &h.Status, (*instant)(&h.Noted))
	return h, err
}

// Of returns a record's holding, which is zero if it has none.
func (h DRIHoldings) Of(ctx context.Context, record int64) (Holding, error) {
	return zeroIfNone(queryOne(ctx, h.store.reader, scanHolding, selectHolding+`WHERE record = ?`, record))
}

// OfObject returns the holding with DRI's identifier, which is zero if there is none.
func (h DRIHoldings) OfObject(ctx context.Context, object string) (Holding, error) {
	return zeroIfNone(queryOne(ctx, h.store.reader, scanHolding, selectHolding+`WHERE object = ?`, object))
}

// All returns every holding.
func (h DRIHoldings) All(ctx context.Context) ([]Holding, error) {
	return queryAll(ctx, h.store.reader, scanHolding, selectHolding)
}

// Put replaces a record's holding. One without an object removes it.
func (h DRIHoldings) Put(ctx context.Context, holding Holding) error {
	if holding.Object == "" {
		return execute(ctx, h.store.writer, `DELETE FROM holdings WHERE record = ?`, holding.Record)
	}
	return execute(ctx, h.store.writer, `
		INSERT INTO holdings (record, object, doi, status, noted) VALUES (?1, ?2, ?3, ?4, ?5)
		ON CONFLICT (record) DO UPDATE SET object = ?2, doi = ?3, status = ?4, noted = ?5`,
		holding.Record, holding.Object, holding.DOI, holding.Status, h.store.Now().UnixMilli())
}

// Learn adds holdings, and brings up to date those that it has. An empty DOI or status leaves the one that is known.
// It passes over a holding whose record is gone, or whose record or object is paired otherwise, and counts the rest.
func (h DRIHoldings) Learn(ctx context.Context, holdings []Holding) (kept int, err error) {
	now := h.store.Now().UnixMilli()
	err = h.store.write(ctx, func(tx *sql.Tx) error {
		kept = 0
		for _, holding := range holdings {
			record, err := zeroIfNone(queryOne(ctx, tx, scanValue[int64], `
				INSERT INTO holdings (record, object, doi, status, noted) SELECT number, ?2, ?3, ?4, ?5 FROM records WHERE number = ?1
				ON CONFLICT DO UPDATE SET doi = iif(?3 = '', doi, ?3), status = iif(?4 = '', status, ?4), noted = ?5
					WHERE record = ?1 AND object = ?2
				RETURNING record`, holding.Record, holding.Object, holding.DOI, holding.Status, now))
			if err != nil {
				return err
			}
			if record != 0 {
				kept++
			}
		}
		return nil
	})
	return kept, err
}

// RecordsIn returns, in order, the numbers of the records in some collections that are not in the bin.
func (h DRIHoldings) RecordsIn(ctx context.Context, collections []int64) ([]int64, error) {
	return queryAll(ctx, h.store.reader, scanValue[int64], `
		SELECT number FROM records WHERE collection IN (SELECT value FROM json_each(?)) AND NOT binned ORDER BY number`, jsonArray(collections))
}

// Collection returns DRI's identifier for a collection, or "".
func (h DRIHoldings) Collection(ctx context.Context, id int64) (string, error) {
	return zeroIfNone(queryOne(ctx, h.store.reader, scanValue[string], `SELECT object FROM held_collections WHERE collection = ?`, id))
}

// SetCollection stores DRI's identifier for a collection.
func (h DRIHoldings) SetCollection(ctx context.Context, id int64, object string) error {
	return execute(ctx, h.store.writer, `INSERT OR REPLACE INTO held_collections (collection, object) VALUES (?, ?)`, id, object)
}
