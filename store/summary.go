package store

import (
	"context"
	"database/sql"
	"hash/crc32"
	"time"

	"claru/internal/search"
)

// Summary is all that is derived from a record, and can always be derived again.
type Summary struct {
	Line
	Card  search.Card
	Words search.Document
	Offer Offer
}

// Line is what a list shows of a record.
type Line struct {
	Profile   string
	Title     string
	TitleLang string
	Creator   string
	Date      string
	Needed    int // problems that would have it refused
	Checks    int // problems worth a second look

	Identifier string
	Cover      string // the checksum of the file that stands for the record, if it has any
	CoverType  string // that file's media type
}

const lineColumns = `profile, title, title_lang, creator, date, needed, checks, identifier, cover, cover_type`

func (l *Line) fields() []any {
	return []any{&l.Profile, &l.Title, &l.TitleLang, &l.Creator, &l.Date, &l.Needed, &l.Checks, &l.Identifier, &l.Cover, &l.CoverType}
}

// derived is a summary on its way into the tables.
type derived struct {
	Summary
	number    int64
	modified  time.Time
	derivedAt time.Time
	isNew     bool // it has no derived rows yet
	afresh    bool // its rows may be damaged, so none is trusted

	collection  int64
	approved    int64 // the revision that strangers get, if later work waits
	identifiers []string
}

// deriveFor leaves a record in the bin only its line and identifiers, so that neither a search nor a stranger finds it.
func deriveFor(saved Saved, summary Summary) derived {
	if saved.Binned {
		summary = Summary{Line: summary.Line}
	}
	return derived{
		Summary: summary, number: saved.Record.Number, modified: saved.Modified, derivedAt: saved.Modified, isNew: saved.Revision == 1,
		collection: saved.CollectionID, approved: saved.Review.Approved, identifiers: identifiersOf(saved.Record),
	}
}

func (s Summary) wordsChecksum() int64 {
	var sum uint32
	for _, text := range s.Words {
		sum = crc32.Update(sum, crc32.IEEETable, []byte(text+"\n"))
	}
	return int64(sum)
}

func putDerived(ctx context.Context, tx *sql.Tx, all []derived) error {
	for _, d := range all {
		err := execute(ctx, tx, `
			INSERT OR REPLACE INTO summaries (record, `+lineColumns+`, words_checksum) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
			d.number, d.Profile, d.Title, d.TitleLang, d.Creator, d.Date, d.Needed, d.Checks, d.Identifier, d.Cover, d.CoverType, d.wordsChecksum())
		if err != nil {
			return err
		}
		if err := putCard(ctx, tx, d); err != nil {
			return err
		}
		if err := putIdentifiers(ctx, tx, d); err != nil {
			return err
		}
		if d.isNew && !d.Offer.Due { // most records of an import have no publication to write
			continue
		}
		if err := putPublication(ctx, tx, d); err != nil {
			return err
		}
	}
	if err := putPublic(ctx, tx, all); err != nil {
		return err
	}
	return staffWords.put(ctx, tx, all)
}
