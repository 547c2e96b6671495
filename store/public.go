package store

import (
	"context"
	"iter"
	"time"

	"claru/internal/dc"
	"claru/internal/search"
)

// Public reads the public catalogue. Nothing that it returns was made from a value that strangers do not get.
type Public struct{ store *Store }

// Public returns the public catalogue.
func (s *Store) Public() Public { return Public{s} }

// Cards is [Store.Cards] for the public catalogue. They do not tell when the staff last saved a record.
func (p Public) Cards(ctx context.Context, after int64) iter.Seq2[search.Update, error] {
	return queryEach(ctx, p.store.reader, func(row scanner) (u search.Update, err error) {
		err = row.Scan(&u.Change, &u.Number, &u.Opens, (*string)(&u.Card), &u.Collection)
		return u, err
	}, `SELECT change, record, iif(opens > ?2, opens, 0), card, collection FROM public_cards WHERE change > ?1 ORDER BY change`,
		after, p.store.Now().UnixMilli())
}

// WithAll is [Store.WithAll] for the public catalogue. The index in memory says which of the records are shown now.
func (p Public) WithAll(ctx context.Context, phrases []search.Phrase) ([]int32, error) {
	return publicWords.matching(ctx, p.store.reader, expression(phrases, " AND "))
}

// WithAny is [Store.WithAny] for the public catalogue.
func (p Public) WithAny(ctx context.Context, phrases []search.Phrase) ([]int32, error) {
	return publicWords.matching(ctx, p.store.reader, expression(phrases, " OR "))
}

// Records returns those of the numbered records that are in public, in the order asked for.
func (p Public) Records(ctx context.Context, numbers []int64, now time.Time) ([]dc.Record, error) {
	return queryAll(ctx, p.store.reader, func(row scanner) (record dc.Record, err error) {
		err = row.Scan((*document)(&record), &record.Number, &record.Collection)
		return record, err
	}, `
		SELECT document, record, coalesce((SELECT name FROM collections WHERE id = collection), '')
		FROM json_each(?) CROSS JOIN public_cards ON record = value CROSS JOIN public_documents USING (record)
		WHERE opens <= ? ORDER BY key`, jsonArray(numbers), now.UnixMilli())
}

// Latest returns the numbers of the newest records in public, those with a picture first.
func (p Public) Latest(ctx context.Context, limit int, now time.Time) ([]int64, error) {
	return queryAll(ctx, p.store.reader, scanValue[int64], `
		SELECT record FROM public_cards WHERE opens IS NOT NULL AND opens <= ? ORDER BY pictured DESC, record DESC LIMIT ?`, now.UnixMilli(), limit)
}

// Neighbours are the numbers of the records before and after one, or 0 where there is none.
type Neighbours struct{ Previous, Next int64 }

// Neighbours returns the nearest records in public in a collection, other than the one that describes it.
func (p Public) Neighbours(ctx context.Context, collectionID, number int64, now time.Time) (Neighbours, error) {
	return queryOne(ctx, p.store.reader, func(row scanner) (n Neighbours, err error) {
		err = row.Scan(&n.Previous, &n.Next)
		return n, err
	}, `
		WITH siblings AS NOT MATERIALIZED (
			SELECT record FROM public_cards WHERE collection = ?1 AND opens IS NOT NULL AND opens <= ?3
				AND record IS NOT (SELECT record FROM collections WHERE id = ?1))
		SELECT coalesce((SELECT record FROM siblings WHERE record < ?2 ORDER BY record DESC LIMIT 1), 0),
			coalesce((SELECT record FROM siblings WHERE record > ?2 ORDER BY record LIMIT 1), 0)`, collectionID, number, now.UnixMilli())
}

// Collections returns every collection by name, without its defaults and numbering. Its record is given only while
// that is in public. Its cover is the chosen record if strangers get its picture, or else its own first such record.
func (p Public) Collections(ctx context.Context, now time.Time) ([]Collection, error) {
	return queryAll(ctx, p.store.reader, func(row scanner) (c Collection, err error) {
		err = row.Scan(&c.ID, &c.Name, &c.ParentID, &c.Level, &c.Code, &c.Record, &c.Cover)
		return c, err
	}, `
		SELECT id, name, coalesce(parent, 0), level, code,
			coalesce((SELECT record FROM public_cards WHERE record = collections.record AND collection = id AND opens <= ?1), 0),
			coalesce(
				(SELECT record FROM public_cards WHERE record = cover AND pictured AND opens <= ?1),
				(SELECT record FROM public_cards WHERE collection = id AND pictured AND opens <= ?1 ORDER BY record LIMIT 1), 0)
		FROM collections ORDER BY name COLLATE NOCASE, name`, now.UnixMilli())
}

// PublicEdition changes whenever the collections or the records in public do.
type PublicEdition struct {
	change, nextOpening int64
	collections         string
}

// Edition returns the state of the public catalogue at a moment. It costs a fraction of reading the collections.
func (p Public) Edition(ctx context.Context, now time.Time) (PublicEdition, error) {
	return queryOne(ctx, p.store.reader, func(row scanner) (e PublicEdition, err error) {
		err = row.Scan(&e.change, &e.nextOpening, &e.collections)
		return e, err
	}, `
		SELECT coalesce((SELECT max(change) FROM public_cards), 0),
			coalesce((SELECT min(opens) FROM public_cards WHERE opens > 0 AND opens > ?), 0),
			(SELECT json_group_array(json_array(id, name, parent, level, code, record, cover)) FROM collections)`, now.UnixMilli())
}
