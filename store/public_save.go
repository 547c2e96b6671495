package store

import (
	"context"
	"database/sql"
	"encoding/binary"
	"fmt"
	"hash/fnv"

	"claru/internal/dc"
	"claru/internal/search"
)

// Shown is a record as the public catalogue has it. It holds only what strangers get.
type Shown struct {
	Record   dc.Record
	Card     search.Card
	Words    search.Document
	Pictured bool
}

// publicRow is what the public tables hold of a record. The zero row is that of one which is not shown.
type publicRow struct {
	Shown
	document   string
	opens      sql.NullInt64
	collection int64
	checksum   int64
}

func publicRowOf(ctx context.Context, db querier, d derived) (row publicRow, err error) {
	if !d.Offer.Due || d.Offer.Shown == nil {
		return row, nil
	}
	row = publicRow{Shown: *d.Offer.Shown, opens: sql.NullInt64{Int64: max(0, d.Offer.Opens.UnixMilli()), Valid: true}}
	row.collection, err = servedCollection(ctx, db, d)
	if err != nil {
		return row, err
	}
	row.Record.Collection = "" // it goes by the id, since the name may change
	row.document, err = encode(row.Record)
	hash := fnv.New64a()
	fmt.Fprint(hash, row.opens.Int64, row.collection, row.Card, row.Words, row.document)
	row.checksum = int64(binary.BigEndian.Uint64(hash.Sum(nil))>>1) | 1
	return row, err
}

// planPublic returns a record's row, and whether the tables hold it already.
func planPublic(ctx context.Context, db querier, d derived) (row publicRow, stored bool, err error) {
	row, err = publicRowOf(ctx, db, d)
	if err != nil {
		return row, false, err
	}
	checksum, err := zeroIfNone(queryOne(ctx, db, scanValue[int64], `SELECT checksum FROM public_cards WHERE record = ?`, d.number))
	return row, checksum == row.checksum, err
}

// putPublic passes over a record of which strangers would see no difference, unless it is being derived afresh.
func putPublic(ctx context.Context, tx *sql.Tx, all []derived) error {
	var changed []derived
	for _, d := range all {
		if d.isNew && !d.Offer.Due {
			continue
		}
		row, stored, err := planPublic(ctx, tx, d)
		if err != nil {
			return err
		}
		if stored && (row.checksum == 0 || !d.afresh) {
			continue
		}
		if err := putPublicRow(ctx, tx, d.number, row); err != nil {
			return err
		}
		changed = append(changed, derived{number: d.number, Summary: Summary{Words: row.Words}})
	}
	return publicWords.put(ctx, tx, changed)
}

func putPublicRow(ctx context.Context, tx *sql.Tx, number int64, row publicRow) error {
	err := execute(ctx, tx, `
		INSERT OR REPLACE INTO public_cards (record, opens, collection, pictured, checksum, card) VALUES (?, ?, ?, ?, ?, CAST(? AS BLOB))`,
		number, row.opens, row.collection, row.Pictured, row.checksum, string(row.Card))
	if err != nil {
		return err
	}
	if row.document == "" {
		return execute(ctx, tx, `DELETE FROM public_documents WHERE record = ?`, number)
	}
	return execute(ctx, tx, `INSERT OR REPLACE INTO public_documents (record, document) VALUES (?, ?)`, number, row.document)
}

// Suspend takes records out of the public catalogue until they are next derived, which finds them stale.
func (p Public) Suspend(ctx context.Context, numbers []int64) error {
	return p.store.write(ctx, func(tx *sql.Tx) error {
		// The checksum is that of no row, so that the words and the document are replaced or deleted in their turn.
		return execute(ctx, tx, `
			INSERT OR REPLACE INTO public_cards (record, opens, collection, pictured, checksum, card)
			SELECT record, NULL, 0, 0, -1, x'' FROM json_each(?) CROSS JOIN public_cards ON record = value WHERE opens IS NOT NULL`, jsonArray(numbers))
	})
}
