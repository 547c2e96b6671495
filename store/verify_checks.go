package store

import (
	"context"

	"claru/internal/dc"
	"claru/internal/msg"
)

func (v *verifier) checkFile(ctx context.Context) error {
	// The check would use this connection's memory of each word index, which only a search brings up to date.
	for _, index := range []string{"words", "public_words", "concept_words"} {
		if _, err := queryAll(ctx, v.tx, scanValue[int64], `SELECT rowid FROM `+index+`('a') LIMIT 1`); err != nil && !IsDamage(err) {
			return err
		}
	}
	return v.each(ctx, `PRAGMA integrity_check`, func(row scanner) error {
		finding, err := scanValue[string](row)
		if err == nil && finding != "ok" {
			v.report("fault.file", msg.Args{Detail: finding})
		}
		return err
	})
}

func (v *verifier) checkReferences(ctx context.Context) error {
	return v.each(ctx, `SELECT "table", coalesce(rowid, 0), parent FROM pragma_foreign_key_check`, func(row scanner) error {
		var args msg.Args
		if err := row.Scan(&args.From, &args.Number, &args.To); err != nil {
			return err
		}
		if args.From == "summaries" || args.From == "identifiers" {
			v.reportDerived("fault.summary-stray", args.Number)
		} else {
			v.report("fault.reference", args)
		}
		return nil
	})
}

// checkHistories looks for records whose revisions do not run from 1 to the latest.
func (v *verifier) checkHistories(ctx context.Context) error {
	return v.each(ctx, `
		SELECT number, records.revision, count(revisions.revision) AS found
		FROM records LEFT JOIN revisions ON record = number
		GROUP BY number
		HAVING found = 0 OR found != records.revision
			OR min(revisions.revision) != 1 OR max(revisions.revision) != records.revision`, func(row scanner) error {
		var args msg.Args
		if err := row.Scan(&args.Number, &args.Total, &args.Count); err != nil {
			return err
		}
		v.report("fault.history", args)
		return nil
	})
}

func (v *verifier) checkDocuments(ctx context.Context) error {
	return v.each(ctx, `SELECT record, revision, document FROM revisions ORDER BY record, revision`, func(row scanner) error {
		var args msg.Args
		var text string
		if err := row.Scan(&args.Number, &args.Count, &text); err != nil {
			return err
		}
		if _, readable := decode(text); !readable {
			v.report("fault.document", args)
		}
		return nil
	})
}

// decode is for work that must carry on past a damaged revision.
func decode(text string) (record dc.Record, readable bool) {
	err := (*document)(&record).Scan(text)
	return record, err == nil
}
