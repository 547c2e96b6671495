package store

import (
	"context"
	"database/sql"
	"strconv"
	"strings"

	"claru/internal/search"
)

var insertWords = `INSERT OR REPLACE INTO words (rowid, ` + strings.Join(search.Columns[:], ", ") + `)
	VALUES (?` + strings.Repeat(", ?", len(search.Columns)) + `)`

func putWords(ctx context.Context, tx *sql.Tx, number int64, words search.Document) error {
	if words == (search.Document{}) {
		return execute(ctx, tx, `DELETE FROM words WHERE rowid = ?`, number)
	}
	args := []any{number}
	for _, text := range words {
		args = append(args, text)
	}
	return execute(ctx, tx, insertWords, args...)
}

// WithAll returns the numbers of the records that have each of the phrases, or none if there is no phrase.
func (s *Store) WithAll(ctx context.Context, phrases []search.Phrase) ([]int32, error) {
	return s.matching(ctx, expression(phrases, " AND "))
}

// WithAny returns the numbers of the records that have at least one of the phrases.
func (s *Store) WithAny(ctx context.Context, phrases []search.Phrase) ([]int32, error) {
	return s.matching(ctx, expression(phrases, " OR "))
}

func (s *Store) matching(ctx context.Context, expression string) ([]int32, error) {
	if expression == "" {
		return nil, nil
	}
	// One row costs far less than one for each record.
	list, err := queryOne(ctx, s.reader, scanValue[sql.NullString], `SELECT group_concat(rowid) FROM words(?)`, expression)
	if err != nil || !list.Valid {
		return nil, err
	}
	numbers := make([]int32, 0, strings.Count(list.String, ",")+1)
	for digits := range strings.SplitSeq(list.String, ",") {
		number, err := strconv.Atoi(digits)
		if err != nil {
			return nil, err
		}
		numbers = append(numbers, int32(number))
	}
	return numbers, nil
}

// expression writes phrases in the language of FTS5, where nothing inside quotation marks is an operator.
func expression(phrases []search.Phrase, operator string) string {
	clauses := make([]string, len(phrases))
	for i, phrase := range phrases {
		var spellings []string
		for _, words := range phrase.Spellings {
			quoted := `"` + strings.ReplaceAll(strings.Join(words, " "), `"`, `""`) + `"`
			if phrase.Prefix {
				quoted += "*"
			}
			spellings = append(spellings, quoted)
		}
		clauses[i] = "(" + strings.Join(spellings, " OR ") + ")"
		if phrase.Columns != nil {
			clauses[i] = "{" + strings.Join(phrase.Columns, " ") + "}: " + clauses[i]
		}
	}
	return strings.Join(clauses, operator)
}
