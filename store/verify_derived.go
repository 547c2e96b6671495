package store

import (
	"context"
	"database/sql"
	"slices"
	"strings"
)

// checkDerived compares what is stored with what is derived afresh, for the records from first to last.
func (v *verifier) checkDerived(ctx context.Context, first, last int64) error {
	return v.each(ctx, `
		SELECT number, binned, records.modified, document, summaries.record IS NULL OR cards.record IS NULL,
			coalesce(cards.modified, 0), card, words_checksum, number IN (SELECT id FROM words_docsize),
			coalesce(records.collection, 0),
			(SELECT coalesce(group_concat(identifier, char(10)), '') FROM identifiers WHERE identifiers.record = number),
			coalesce(profile, ''), coalesce(title, ''), coalesce(title_lang, ''), coalesce(creator, ''), coalesce(date, ''),
			coalesce(needed, 0), coalesce(checks, 0), coalesce(summaries.identifier, ''), coalesce(cover, ''), coalesce(cover_type, ''),
			`+reviewColumns+`
		FROM records JOIN revisions ON revisions.record = number AND revisions.revision = records.revision`+joinReview+`
		LEFT JOIN summaries ON summaries.record = number
		LEFT JOIN cards ON cards.record = number
		WHERE number BETWEEN ? AND ? ORDER BY number`, func(row scanner) error {
		var (
			saved             Saved
			text, identifiers string
			missing, worded   bool
			modified, carded  int64
			card              []byte
			checksum          sql.NullInt64
			line              Line
		)
		columns := []any{&saved.Record.Number, &saved.Binned, &modified, &text, &missing, &carded, &card, &checksum, &worded, &saved.CollectionID, &identifiers}
		if err := row.Scan(slices.Concat(columns, line.fields(), saved.Review.fields())...); err != nil {
			return err
		}
		record, readable := decode(text)
		if !readable { // checkDocuments has named it
			return nil
		}
		record.Number = saved.Record.Number
		saved.Record = record
		want := deriveFor(saved, saved.Review.Summarise(record, v.summarise))
		switch {
		case missing:
			v.reportDerived("fault.summary-missing", record.Number)
		case line != want.Line || string(card) != string(want.Card) || carded != modified ||
			checksum.Int64 != want.wordsChecksum() || worded != (want.Words != Summary{}.Words) || identifiers != strings.Join(want.identifiers, "\n"):
			v.reportDerived("fault.summary-stale", record.Number)
		}
		return v.checkPublication(ctx, want)
	}, first, last)
}

// checkStrays looks for what a search could find although no record has it.
func (v *verifier) checkStrays(ctx context.Context) error {
	return v.each(ctx, `
		SELECT id FROM words_docsize UNION SELECT record FROM cards WHERE length(card) > 0
		EXCEPT SELECT number FROM records`, func(row scanner) error {
		number, err := scanValue[int64](row)
		v.reportDerived("fault.summary-stray", number)
		return err
	})
}
