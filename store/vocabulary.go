package store

import (
	"context"
	"database/sql"
	"strings"
	"time"

	"claru/internal/dc"
)

// Vocabulary is a thesaurus or a gazetteer, with the edition of it that is in use.
type Vocabulary struct {
	ID      int64
	Edition Edition
	Name    string
	Scheme  string
	Fields  []dc.Term
	File    string
	Loaded  time.Time

	Concepts, OtherLabels, Places int
}

// DroppedTerm is a term as records held it when an edition without it was loaded.
type DroppedTerm struct{ Label, URI, Scheme string }

// Vocabularies keeps the thesauri and gazetteers.
type Vocabularies struct{ store *Store }

// Vocabularies returns the thesauri and gazetteers.
func (s *Store) Vocabularies() Vocabularies { return Vocabularies{s} }

// All returns them in the order in which they were first loaded.
func (v Vocabularies) All(ctx context.Context) ([]Vocabulary, error) {
	return queryAll(ctx, v.store.reader, func(row scanner) (one Vocabulary, err error) {
		var fields string
		err = row.Scan(&one.ID, &one.Edition, &one.Name, &one.Scheme, &fields, &one.File, (*instant)(&one.Loaded),
			&one.Concepts, &one.OtherLabels, &one.Places)
		for field := range strings.SplitSeq(fields, "\n") {
			one.Fields = append(one.Fields, dc.Term(field))
		}
		return one, err
	}, `SELECT id, edition, name, scheme, fields, file, loaded, concepts, other_labels, places FROM vocabularies ORDER BY id`)
}

// Put brings an edition into use, for a new vocabulary if there is no id.
// It returns ErrNotFound if the vocabulary has been removed meanwhile.
func (v Vocabularies) Put(ctx context.Context, one Vocabulary, dropped []DroppedTerm) (id int64, err error) {
	statement := `
		UPDATE vocabularies SET edition = ?2, name = ?3, scheme = ?4, fields = ?5, file = ?6, loaded = ?7,
			concepts = ?8, other_labels = ?9, places = ?10
		WHERE id = ?1 RETURNING id`
	if one.ID == 0 {
		statement = `
			INSERT INTO vocabularies (edition, name, scheme, fields, file, loaded, concepts, other_labels, places)
			VALUES (?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10) RETURNING id`
	}
	err = v.store.write(ctx, func(tx *sql.Tx) (err error) {
		id, err = queryOne(ctx, tx, scanValue[int64], statement, one.ID, one.Edition, one.Name, one.Scheme, joinTerms(one.Fields),
			one.File, v.store.Now().UnixMilli(), one.Concepts, one.OtherLabels, one.Places)
		if err == nil {
			err = execute(ctx, tx, `DELETE FROM dropped_terms WHERE vocabulary = ?`, id)
		}
		for _, term := range dropped {
			if err == nil {
				err = execute(ctx, tx, `INSERT INTO dropped_terms (vocabulary, label, uri, scheme) VALUES (?, ?, ?, ?)`,
					id, term.Label, term.URI, term.Scheme)
			}
		}
		return err
	})
	return id, err
}

// Change sets what an administrator chooses of a vocabulary.
func (v Vocabularies) Change(ctx context.Context, id int64, name, scheme string, fields []dc.Term) error {
	_, err := queryOne(ctx, v.store.writer, scanValue[int64],
		`UPDATE vocabularies SET name = ?, scheme = ?, fields = ? WHERE id = ? RETURNING id`, name, scheme, joinTerms(fields), id)
	return err
}

// Remove takes a vocabulary out of use, and leaves its edition to be cleared away.
func (v Vocabularies) Remove(ctx context.Context, id int64) error {
	_, err := queryOne(ctx, v.store.writer, scanValue[int64], `DELETE FROM vocabularies WHERE id = ? RETURNING id`, id)
	return err
}

// Dropped returns the terms that were stored with the edition in use.
func (v Vocabularies) Dropped(ctx context.Context, id int64) ([]DroppedTerm, error) {
	return queryAll(ctx, v.store.reader, func(row scanner) (term DroppedTerm, err error) {
		err = row.Scan(&term.Label, &term.URI, &term.Scheme)
		return term, err
	}, `SELECT label, uri, scheme FROM dropped_terms WHERE vocabulary = ?`, id)
}

func joinTerms(terms []dc.Term) string {
	lines := make([]string, len(terms))
	for i, term := range terms {
		lines[i] = string(term)
	}
	return strings.Join(lines, "\n")
}
