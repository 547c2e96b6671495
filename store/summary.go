package store

import (
	"context"
	"database/sql"
	"time"
)

// Summary is what a list shows of a record. It can always be derived from the record again.
type Summary struct {
	Profile   string
	Title     string
	TitleLang string
	Creator   string
	Date      string
	Needed    int // problems that would have it refused
	Checks    int // problems worth a second look
}

// Listed is one line of a list of records.
type Listed struct {
	Summary
	Number   int64
	Modified time.Time
}

// Listing asks for one page of the catalogue or of its bin.
type Listing struct {
	Binned bool
	Offset int
	Limit  int
}

// List returns a page of records, the latest change first, and how many there are on all pages.
func (s *Store) List(ctx context.Context, listing Listing) (page []Listed, total int, err error) {
	total, err = queryOne(ctx, s.reader, scanValue[int], `SELECT count(*) FROM records WHERE binned = ?`, listing.Binned)
	if err != nil {
		return nil, 0, err
	}
	// The inner query skips the earlier pages in the index alone.
	page, err = queryAll(ctx, s.reader, scanListed, `
		SELECT number, modified, profile, title, title_lang, creator, date, needed, checks
		FROM (SELECT number, modified FROM records WHERE binned = ? ORDER BY modified DESC, number DESC LIMIT ? OFFSET ?)
		JOIN summaries ON record = number
		ORDER BY modified DESC, number DESC`, listing.Binned, listing.Limit, listing.Offset)
	return page, total, err
}

func scanListed(row scanner) (l Listed, err error) {
	err = row.Scan(&l.Number, (*instant)(&l.Modified), &l.Profile, &l.Title, &l.TitleLang, &l.Creator, &l.Date, &l.Needed, &l.Checks)
	return l, err
}

func putSummary(ctx context.Context, tx *sql.Tx, number int64, s Summary) error {
	_, err := tx.ExecContext(ctx, `
		INSERT OR REPLACE INTO summaries (record, profile, title, title_lang, creator, date, needed, checks)
		VALUES (?, ?, ?, ?, ?, ?, ?, ?)`, number, s.Profile, s.Title, s.TitleLang, s.Creator, s.Date, s.Needed, s.Checks)
	return err
}
