package store

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"iter"

	"claru/internal/thesaurus"
)

// Workbench is where an edition is put together and sorted, so that neither memory nor the catalogue's write lock
// is held meanwhile. It is a temporary database, which the system deletes even after a crash.
type Workbench struct {
	store    *Store
	db       *sql.DB
	tx       *sql.Tx // never committed
	concepts int64
}

const workbenchSchema = `
	CREATE TABLE pieces (key TEXT, piece TEXT);
	CREATE TABLE concepts (id INTEGER PRIMARY KEY, key TEXT UNIQUE, uri TEXT, document TEXT, town_size INTEGER, north REAL, east REAL);
	CREATE TABLE labels (concept INTEGER, text TEXT, lang TEXT, preferred INTEGER, folded TEXT, outline TEXT, county TEXT, size INTEGER);
	CREATE TABLE links (concept INTEGER, relation INTEGER, other TEXT)`

// Workbench returns an empty workbench, which the caller must close.
func (e Editions) Workbench(ctx context.Context) (*Workbench, error) {
	db := sql.OpenDB(connector{address: ""})
	tx, err := db.BeginTx(context.WithoutCancel(ctx), nil)
	if err != nil {
		return nil, errors.Join(err, db.Close())
	}
	w := &Workbench{store: e.store, db: db, tx: tx}
	if err := execute(ctx, tx, workbenchSchema); err != nil {
		return nil, errors.Join(err, w.Close())
	}
	return w, nil
}

// Close throws away what is on the workbench.
func (w *Workbench) Close() error { return errors.Join(w.tx.Rollback(), w.db.Close()) }

// AddPiece keeps some of what a file says of a concept.
func (w *Workbench) AddPiece(ctx context.Context, piece thesaurus.Concept) error {
	text, err := json.Marshal(piece)
	if err != nil {
		return err
	}
	return execute(unwatched(ctx), w.tx, `INSERT INTO pieces VALUES (?, ?)`, piece.Key, string(text))
}

// Pieces yields the pieces, with those of one key together and in the file's order.
func (w *Workbench) Pieces(ctx context.Context) iter.Seq2[thesaurus.Concept, error] {
	return queryEach(ctx, w.tx, func(row scanner) (piece thesaurus.Concept, err error) {
		var text []byte
		if err := row.Scan(&text); err != nil {
			return piece, err
		}
		err = json.Unmarshal(text, &piece)
		return piece, err
	}, `SELECT piece FROM pieces ORDER BY key, rowid`)
}

// AddConcept keeps a whole concept, and the labels by which it is found.
func (w *Workbench) AddConcept(ctx context.Context, whole thesaurus.Concept, labels []ConceptLabel) error {
	ctx = unwatched(ctx)
	document, err := json.Marshal(Concept{Preferred: whole.Preferred, Notes: whole.Notes, Place: whole.Place})
	if err != nil {
		return err
	}
	var size *int
	var north, east *float64
	if place := whole.Place; place != nil && place.Town {
		size, north, east = &place.Size, &place.North, &place.East
	}
	w.concepts++
	err = execute(ctx, w.tx, `INSERT INTO concepts VALUES (?, ?, ?, ?, ?, ?, ?)`, w.concepts, whole.Key, whole.URI, string(document), size, north, east)
	for _, l := range labels {
		if err == nil {
			err = execute(ctx, w.tx, `INSERT INTO labels VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
				w.concepts, l.Text, languageMark+l.Lang, l.Preferred, l.Folded, l.Outline, l.County, l.Size)
		}
	}
	for relation, keys := range map[Relation][]string{Broader: whole.Broader, Narrower: whole.Narrower, Related: whole.Related} {
		for _, key := range keys {
			if err == nil {
				err = execute(ctx, w.tx, `INSERT INTO links VALUES (?, ?, ?)`, w.concepts, relation, key)
			}
		}
	}
	return err
}

// CountOtherLabels counts the labels that are not preferred, once each however many concepts they lead to.
func (w *Workbench) CountOtherLabels(ctx context.Context) (int, error) {
	return queryOne(ctx, w.tx, scanValue[int], `SELECT count(*) FROM (SELECT DISTINCT text, lang FROM labels WHERE NOT preferred)`)
}

// Portion is one transaction's worth of an edition.
type Portion struct {
	Rows  int
	Write func(context.Context) error
}

// A transfer reads one table's rows from the workbench as JSON arrays, and writes an array of those to the catalogue.
// The reading is given the floor of the edition's ids.
type transfer struct {
	read  string
	write []string
}

var transfers = []transfer{
	{
		`SELECT json_array(?1 + id, uri, document, town_size, north, east) FROM concepts ORDER BY id`,
		[]string{`
			INSERT INTO concepts (id, uri, document, town_size, north, east)
			SELECT value ->> 0, value ->> 1, value ->> 2, value ->> 3, value ->> 4, value ->> 5 FROM json_each(?)`},
	},
	{
		// Each link goes both ways, and one to a key that is no concept goes nowhere.
		`WITH stated AS (SELECT concept, relation, id AS other FROM links JOIN concepts ON key = links.other WHERE id != concept)
		SELECT json_array(?1 + concept, relation, ?1 + other)
		FROM (SELECT * FROM stated UNION SELECT other, -relation, concept FROM stated)`,
		[]string{`INSERT INTO concept_links (concept, relation, other) SELECT value ->> 0, value ->> 1, value ->> 2 FROM json_each(?)`},
	},
	{
		`SELECT json_array(?1 + row_number() OVER (ORDER BY preferred DESC, length(folded), size DESC, folded, concept),
			?1 + concept, text, lang, preferred, folded, outline, county, size) FROM labels`,
		[]string{`
			INSERT INTO concept_labels (id, concept, text, lang, preferred, folded, outline, county, size)
			SELECT value ->> 0, value ->> 1, value ->> 2, value ->> 3, value ->> 4, value ->> 5, value ->> 6, value ->> 7, value ->> 8
			FROM json_each(?)`, `
			INSERT INTO concept_words (rowid, folded, county, lang)
			SELECT value ->> 0, value ->> 5, value ->> 7, value ->> 3 FROM json_each(?)`},
	},
}

// Portions yields the work of copying the workbench into an edition.
func (w *Workbench) Portions(ctx context.Context, edition Edition) iter.Seq2[Portion, error] {
	return func(yield func(Portion, error) bool) {
		for _, t := range transfers {
			var rows []json.RawMessage
			for row, err := range queryEach(ctx, w.tx, scanValue[[]byte], t.read, edition.floor()) {
				if err != nil {
					yield(Portion{}, err)
					return
				}
				rows = append(rows, row)
				if len(rows) < editionBatch {
					continue
				}
				if !yield(w.portion(t, rows)) {
					return
				}
				rows = nil
			}
			if len(rows) > 0 && !yield(w.portion(t, rows)) {
				return
			}
		}
	}
}

func (w *Workbench) portion(t transfer, rows []json.RawMessage) (Portion, error) {
	array, err := json.Marshal(rows)
	return Portion{Rows: len(rows), Write: func(ctx context.Context) error {
		return w.store.write(ctx, func(tx *sql.Tx) error {
			for _, statement := range t.write {
				if err := execute(ctx, tx, statement, string(array)); err != nil {
					return err
				}
			}
			return nil
		})
	}}, err
}
