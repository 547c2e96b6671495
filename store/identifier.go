package store

import (
	"context"
	"database/sql"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"claru/internal/dc"
)

// longestIdentifier is more than any pattern gives, in characters.
const longestIdentifier = 112

// identifiersOf returns, in order and in lower case, those of a record's identifiers that a pattern could give.
func identifiersOf(record dc.Record) (identifiers []string) {
	for _, v := range record.Values {
		if !strings.ContainsAny(v.Text, "0123456789") || strings.Contains(v.Text, "\n") || utf8.RuneCountInString(v.Text) > longestIdentifier {
			continue
		}
		// A profile's own term may be an identifier too.
		if element := v.Term.Element(); element == dc.Identifier || element == "" {
			identifiers = append(identifiers, strings.ToLower(v.Text))
		}
	}
	slices.Sort(identifiers)
	return slices.Compact(identifiers)
}

func putIdentifiers(ctx context.Context, tx *sql.Tx, d derived) error {
	if !d.isNew {
		// They seldom change, and writing them again would put two more pages on disk.
		stored, err := queryAll(ctx, tx, scanValue[string], `SELECT identifier FROM identifiers WHERE record = ? ORDER BY identifier`, d.number)
		if err != nil || slices.Equal(stored, d.identifiers) && !d.afresh {
			return err
		}
		if err := execute(ctx, tx, `DELETE FROM identifiers WHERE record = ?`, d.number); err != nil {
			return err
		}
	}
	for _, identifier := range d.identifiers {
		if err := execute(ctx, tx, `INSERT INTO identifiers (record, identifier) VALUES (?, ?)`, d.number, identifier); err != nil {
			return err
		}
	}
	return nil
}

// identifiersBetween yields, in order, the identifiers in use from first to last that are as long as those two.
func identifiersBetween(ctx context.Context, db querier, first, last string) (iter.Seq[string], error) {
	// One row costs far less than one for each identifier.
	lines, err := queryOne(ctx, db, scanValue[sql.NullString], `
		SELECT group_concat(identifier, char(10)) FROM (
			SELECT identifier FROM identifiers WHERE identifier BETWEEN ?1 AND ?2 AND length(identifier) = length(?1) ORDER BY identifier)`,
		first, last)
	return strings.SplitSeq(lines.String, "\n"), err
}

// NumberedIdentifiers yields, in lower case, the identifiers with a digit in them of the records that are not in the bin.
func (s *Store) NumberedIdentifiers(ctx context.Context) iter.Seq2[string, error] {
	return queryEach(ctx, s.reader, scanValue[string], `SELECT identifier FROM identifiers JOIN records ON number = record WHERE NOT binned`)
}
