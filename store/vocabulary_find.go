package store

import (
	"context"
	"encoding/json"
	"iter"
	"strings"

	"claru/internal/grid"
	"claru/internal/thesaurus"
)

// Concept is a term or a place of a vocabulary.
type Concept struct {
	ID        int64             `json:"-"`
	URI       string            `json:"-"`
	Preferred []thesaurus.Label `json:"preferred"`
	Notes     []thesaurus.Label `json:"notes,omitempty"`
	Place     *thesaurus.Place  `json:"place,omitempty"`
}

// ConceptLabel is a label by which a concept is found.
type ConceptLabel struct {
	Concept   int64
	Text      string
	Lang      string // one word
	Preferred bool
	Folded    string
	Outline   string // what near spellings have in common
	County    string // folded
	Size      int
}

// Relation says what one concept is to another. Its number is stored, and the opposite relation is its negative.
type Relation int

// The relations.
const (
	Broader  Relation = 1
	Narrower Relation = -1
	Related  Relation = 0
)

// Concepts finds what is in the editions.
type Concepts struct{ store *Store }

// Concepts returns the concepts of the vocabularies.
func (s *Store) Concepts() Concepts { return Concepts{s} }

const selectConcept = `SELECT concepts.id, uri, document FROM concepts `

func scanConcept(row scanner) (c Concept, err error) {
	var document []byte
	if err := row.Scan(&c.ID, &c.URI, &document); err != nil {
		return c, err
	}
	err = json.Unmarshal(document, &c)
	return c, err
}

// ByID returns those of some concepts that exist, in the order asked.
func (c Concepts) ByID(ctx context.Context, ids ...int64) ([]Concept, error) {
	return queryAll(ctx, c.store.reader, scanConcept,
		`SELECT concepts.id, uri, document FROM json_each(?) CROSS JOIN concepts ON concepts.id = value`, jsonArray(ids))
}

// Linked returns the concepts that stand in a relation to one.
func (c Concepts) Linked(ctx context.Context, id int64, relation Relation) ([]Concept, error) {
	return queryAll(ctx, c.store.reader, scanConcept,
		selectConcept+`JOIN concept_links ON other = id WHERE concept = ? AND relation = ?`, id, relation)
}

// HasURI reports whether an edition has a concept with a URI.
func (c Concepts) HasURI(ctx context.Context, edition Edition, uri string) (bool, error) {
	return queryOne(ctx, c.store.reader, scanValue[bool],
		`SELECT EXISTS (SELECT 1 FROM concepts INDEXED BY concepts_by_uri WHERE uri = ? AND uri != '' AND id BETWEEN ? AND ?)`,
		uri, edition.floor(), edition.ceiling())
}

// Towns returns the largest towns in a box, of the editions in use. The box may cross the 180th meridian.
func (c Concepts) Towns(ctx context.Context, southWest, northEast grid.Point, limit int) ([]Concept, error) {
	return queryAll(ctx, c.store.reader, scanConcept, selectConcept+`INDEXED BY towns_by_size
		WHERE town_size IS NOT NULL AND north BETWEEN ?1 AND ?2 AND iif(?3 <= ?4, east BETWEEN ?3 AND ?4, east >= ?3 OR east <= ?4)
			AND id >> ?5 IN (SELECT edition FROM vocabularies)
		ORDER BY town_size DESC LIMIT ?6`, southWest.North, northEast.North, southWest.East, northEast.East, editionShift, limit)
}

// languageMark keeps languages apart from words in the index, or a search for "ga" would have to pass every Irish label.
const languageMark = "§"

const selectConceptLabel = `SELECT l.concept, l.text, l.lang, l.preferred, l.folded, l.county, l.size `

func scanConceptLabel(row scanner) (l ConceptLabel, err error) {
	err = row.Scan(&l.Concept, &l.Text, &l.Lang, &l.Preferred, &l.Folded, &l.County, &l.Size)
	l.Lang = strings.TrimPrefix(l.Lang, languageMark)
	return l, err
}

// Spelt yields an edition's labels that fold to a text, best first, and only in a language if one is given.
// The outline is that of the text.
func (c Concepts) Spelt(ctx context.Context, edition Edition, outline, folded, lang string) iter.Seq2[ConceptLabel, error] {
	return queryEach(unwatched(ctx), c.store.reader, scanConceptLabel, selectConceptLabel+`
		FROM concept_labels l INDEXED BY concept_labels_by_spelling
		WHERE outline = ? AND folded = ? AND ? IN (?, lang) AND id BETWEEN ? AND ? ORDER BY id`,
		outline, folded, languageMark+lang, languageMark, edition.floor(), edition.ceiling())
}

// Outlined yields an edition's labels that have an outline, and then those whose outline begins so.
func (c Concepts) Outlined(ctx context.Context, edition Edition, outline string) iter.Seq2[ConceptLabel, error] {
	return queryEach(unwatched(ctx), c.store.reader, scanConceptLabel, selectConceptLabel+`
		FROM concept_labels l INDEXED BY concept_labels_by_spelling
		WHERE outline >= ?1 AND outline < ?1 || char(0x10FFFF) AND id BETWEEN ?2 AND ?3 ORDER BY outline`, outline, edition.floor(), edition.ceiling())
}

// LabelSearch asks for the labels in which each of some folded words begins a word.
// All but the first may begin a word of the county instead.
type LabelSearch struct {
	Words   []string
	Leading bool   // only labels that begin with those words, in order
	Lang    string // only labels in this language, if set
}

// Search yields an edition's labels: preferred ones first, then the shorter, then those of larger places.
func (c Concepts) Search(ctx context.Context, edition Edition, s LabelSearch) iter.Seq2[ConceptLabel, error] {
	if s.Leading && len(s.Words) > 1 {
		// Few labels begin with two given words, though very many may hold each, which is what a phrase would cost.
		return queryEach(unwatched(ctx), c.store.reader, scanConceptLabel, selectConceptLabel+`
			FROM concept_labels l WHERE id IN (
				SELECT id FROM concept_labels INDEXED BY concept_labels_by_beginning
				WHERE folded >= ?1 AND folded < ?1 || char(0x10FFFF) AND ?2 IN (?3, lang) AND id BETWEEN ?4 AND ?5)
			ORDER BY id`, strings.Join(s.Words, " "), languageMark+s.Lang, languageMark, edition.floor(), edition.ceiling())
	}
	return queryEach(unwatched(ctx), c.store.reader, scanConceptLabel, selectConceptLabel+`
		FROM concept_words CROSS JOIN concept_labels l ON l.id = concept_words.rowid
		WHERE concept_words MATCH ? AND concept_words.rowid BETWEEN ? AND ? ORDER BY concept_words.rowid`,
		s.expression(), edition.floor(), edition.ceiling())
}

func (s LabelSearch) expression() string {
	quoted := func(text string) string { return `"` + strings.ReplaceAll(text, `"`, `""`) + `"` }
	var clauses []string
	if s.Leading {
		clauses = append(clauses, "folded: ^"+quoted(s.Words[0])+"*")
	} else {
		clauses = append(clauses, "folded: "+quoted(s.Words[0])+"*")
		for _, word := range s.Words[1:] {
			clauses = append(clauses, "{folded county}: "+quoted(word)+"*")
		}
	}
	if s.Lang != "" {
		clauses = append(clauses, "lang: "+quoted(languageMark+s.Lang))
	}
	return strings.Join(clauses, " AND ")
}
