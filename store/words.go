package store

import (
	"context"
	"database/sql"
	"strconv"
	"strings"

	"claru/internal/search"
)

// wordTable is an index of words, as its statements.
type wordTable struct{ insert, remove, search string }

var staffWords, publicWords = wordTableNamed("words"), wordTableNamed("public_words")

func wordTableNamed(name string) wordTable {
	return wordTable{
		insert: `INSERT OR REPLACE INTO ` + name + ` (rowid, ` + strings.Join(search.Columns[:], ", ") + `)
			VALUES (?` + strings.Repeat(", ?", len(search.Columns)) + `)`,
		remove: `DELETE FROM ` + name + ` WHERE rowid = ?`,
		search: `SELECT group_concat(rowid) FROM ` + name + `(?)`, // one row costs far less than one for each record
	}
}

// put writes many records' words together: FTS5 writes out its buffer whenever another table's statement comes between.
func (t wordTable) put(ctx context.Context, tx *sql.Tx, all []derived) error {
	for _, d := range all {
		statement, args := t.remove, append(make([]any, 0, 1+len(d.Words)), d.number)
		if d.Words != (search.Document{}) {
			statement = t.insert
			for _, text := range d.Words {
				args = append(args, text)
			}
		}
		if err := execute(ctx, tx, statement, args...); err != nil {
			return err
		}
	}
	return nil
}

// WithAll returns the numbers of the records that have each of the phrases, or none if there is no phrase.
func (s *Store) WithAll(ctx context.Context, phrases []search.Phrase) ([]int32, error) {
	return staffWords.matching(ctx, s.reader, expression(phrases, " AND "))
}

// WithAny returns the numbers of the records that have at least one of the phrases.
func (s *Store) WithAny(ctx context.Context, phrases []search.Phrase) ([]int32, error) {
	return staffWords.matching(ctx, s.reader, expression(phrases, " OR "))
}

func (t wordTable) matching(ctx context.Context, db querier, expression string) ([]int32, error) {
	if expression == "" {
		return nil, nil
	}
	list, err := queryOne(ctx, db, scanValue[sql.NullString], t.search, expression)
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
