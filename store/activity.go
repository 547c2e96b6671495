package store

import (
	"context"
	"time"
)

// Work counts the records that were added, changed, approved and deposited. A record counts once in each.
type Work struct{ Added, Changed, Approved, Deposited int }

// PersonsWork is what one person did. The command line has no name.
type PersonsWork struct {
	Name string
	Work
}

// FileTotals counts files, each once however many records have it.
type FileTotals struct {
	Files int
	Bytes int64
}

// Activity is what happened to some records in a period.
type Activity struct {
	Total         Work
	People        []PersonsWork
	Before, After FileTotals // at the period's start and end
}

// withEvents names what happened to the records ?1 from the moment ?2 until before ?3.
const withEvents = `WITH events AS (
	SELECT author, record, CASE WHEN revision = 1 THEN 'added' WHEN action IN ('edited', 'restored') THEN 'changed' ELSE action END AS kind
	FROM json_each(?1) CROSS JOIN revisions ON record = value WHERE saved >= ?2 AND saved < ?3
	UNION ALL
	SELECT author, record, 'deposited' FROM json_each(?1) CROSS JOIN deposit_records ON record = value
	JOIN deposits ON deposits.id = deposit WHERE struck IS NULL AND made >= ?2 AND made < ?3) `

const countWork = `count(DISTINCT record) FILTER (WHERE kind = 'added'), count(DISTINCT record) FILTER (WHERE kind = 'changed'),
	count(DISTINCT record) FILTER (WHERE kind = 'approved'), count(DISTINCT record) FILTER (WHERE kind = 'deposited')
	FROM events WHERE kind IN ('added', 'changed', 'approved', 'deposited') `

func scanWork(row scanner) (w PersonsWork, err error) {
	err = row.Scan(&w.Name, &w.Added, &w.Changed, &w.Approved, &w.Deposited)
	return w, err
}

// Activities reads the figures of a period.
type Activities struct{ store *Store }

// Activities returns the figures of periods.
func (s *Store) Activities() Activities { return Activities{s} }

// Of counts what happened to some records from one moment until before another.
func (a Activities) Of(ctx context.Context, numbers []int64, from, before time.Time) (activity Activity, err error) {
	records := jsonArray(numbers)
	total, err := queryOne(ctx, a.store.reader, scanWork, withEvents+`SELECT '', `+countWork, records, from.UnixMilli(), before.UnixMilli())
	if err != nil {
		return activity, err
	}
	activity.Total = total.Work
	activity.People, err = queryAll(ctx, a.store.reader, scanWork,
		withEvents+`SELECT author, `+countWork+`GROUP BY author ORDER BY author COLLATE NOCASE`, records, from.UnixMilli(), before.UnixMilli())
	if err == nil {
		activity.Before, err = a.heldAt(ctx, records, from)
	}
	if err == nil {
		activity.After, err = a.heldAt(ctx, records, before)
	}
	return activity, err
}

func (a Activities) heldAt(ctx context.Context, records string, moment time.Time) (FileTotals, error) {
	return queryOne(ctx, a.store.reader, func(row scanner) (h FileTotals, err error) {
		err = row.Scan(&h.Files, &h.Bytes)
		return h, err
	}, `SELECT count(*), coalesce(sum(size), 0) FROM (
		SELECT DISTINCT file.value ->> 'sha256', file.value ->> 'size' AS size
		FROM json_each(?1) AS chosen CROSS JOIN revisions ON record = chosen.value
			AND revision = (SELECT max(revision) FROM revisions WHERE record = chosen.value AND saved < ?2),
		json_each(iif(instr(document, '"files"') AND json_valid(document), document, '{}'), '$.files') AS file
		WHERE action != 'binned')`, records, moment.UnixMilli())
}
