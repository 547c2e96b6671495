package store

import (
	"context"
	"database/sql"
	"time"
)

// DepositCheck is what was found of one revision of a record, under one basis of settings and profiles.
type DepositCheck struct {
	Revision    int64
	Basis       int64
	Expires     time.Time // zero if time alone does not outdate it
	Collection  int64
	Digest      int64 // of what the repository would get
	Restriction int64 // a digest, or 0 for none
	Approved    bool
	Ready       bool
}

// DepositFacts is all that decides how a record stands towards the deposits of some collections.
type DepositFacts struct {
	Record     int64
	Revision   int64
	Collection int64
	Gone       bool         // into the bin, or for good
	Check      DepositCheck // the last that was stored, which may be outdated or zero
	Confirmed  int64        // the restriction in spite of which it may go
	Sent       bool
	SentDigest int64
	SentHere   bool // from one of the collections
}

// withSentHere names the sendings that came from the collections in ?1.
const withSentHere = withStanding + `,
	here AS MATERIALIZED (SELECT value FROM json_each(?1)),
	sent_here AS NOT MATERIALIZED (
		SELECT record FROM standing WHERE collection IN here OR deposit IN (SELECT id FROM deposits WHERE deposits.collection IN here)) `

// Concerned returns, in order, the numbers of the records that are in some collections or were sent from them.
func (d Deposits) Concerned(ctx context.Context, collections []int64) ([]int64, error) {
	return queryAll(ctx, d.store.reader, scanValue[int64], withSentHere+`
		SELECT number FROM records WHERE collection IN here UNION SELECT record FROM sent_here ORDER BY 1`, jsonArray(collections))
}

// SavedSince returns, in order, the numbers of the records that have been saved since a mark was read.
func (d Deposits) SavedSince(ctx context.Context, mark DepositMark) ([]int64, error) {
	return queryAll(ctx, d.store.reader, scanValue[int64], `SELECT record FROM cards WHERE change > ? ORDER BY +record`, mark.Saves)
}

// Facts returns the facts of some records, in the order given, also of those that no longer exist.
func (d Deposits) Facts(ctx context.Context, collections, numbers []int64) ([]DepositFacts, error) {
	return queryAll(ctx, d.store.reader, scanDepositFacts, withSentHere+`
		SELECT wanted.value, coalesce(records.revision, 0), coalesce(records.collection, 0), coalesce(binned, 1),
			coalesce(checks.revision, 0), coalesce(basis, 0), expires, coalesce(checks.collection, 0), coalesce(checks.digest, 0),
			coalesce(checks.restriction, 0), coalesce(checks.approved, 0), coalesce(checks.ready, 0),
			coalesce((SELECT restriction FROM deposit_confirmations WHERE record = wanted.value), 0),
			(SELECT digest FROM standing WHERE record = wanted.value ORDER BY id DESC LIMIT 1),
			EXISTS (SELECT 1 FROM sent_here WHERE record = wanted.value)
		FROM json_each(?2) AS wanted LEFT JOIN records ON number = wanted.value
		LEFT JOIN deposit_checks AS checks ON checks.record = wanted.value
		ORDER BY wanted.key`, jsonArray(collections), jsonArray(numbers))
}

func scanDepositFacts(row scanner) (f DepositFacts, err error) {
	var sent sql.NullInt64
	c := &f.Check
	err = row.Scan(&f.Record, &f.Revision, &f.Collection, &f.Gone,
		&c.Revision, &c.Basis, (*instant)(&c.Expires), &c.Collection, &c.Digest, &c.Restriction, &c.Approved, &c.Ready,
		&f.Confirmed, &sent, &f.SentHere)
	f.Sent, f.SentDigest = sent.Valid, sent.Int64
	return f, err
}

// PutChecks stores checks by their records' numbers. It passes over a record that has gone meanwhile.
func (d Deposits) PutChecks(ctx context.Context, checks map[int64]DepositCheck) error {
	return d.store.write(ctx, func(tx *sql.Tx) error {
		for record, c := range checks {
			expires := sql.NullInt64{Int64: c.Expires.UnixMilli(), Valid: !c.Expires.IsZero()}
			err := execute(ctx, tx, `
				INSERT OR REPLACE INTO deposit_checks (record, revision, basis, expires, collection, digest, restriction, approved, ready)
				SELECT number, ?, ?, ?, ?, ?, ?, ?, ? FROM records WHERE number = ?`,
				c.Revision, c.Basis, expires, c.Collection, c.Digest, c.Restriction, c.Approved, c.Ready, record)
			if err != nil {
				return err
			}
		}
		return nil
	})
}
