package store

import (
	"context"
)

// FileUse is one record's use of an attached file, now or in its history.
type FileUse struct {
	Checksum string
	Name     string
	Record   int64 // zero in the draft of a new record
}

// NamedFiles returns, in order, the checksum of every file that a revision, a draft or a deposit names.
func (s *Store) NamedFiles(ctx context.Context) ([]string, error) {
	files, err := filesNamedIn(ctx, s.reader)
	return files.checksums(), err
}

// UsesOfFiles returns each record that names one of the files, in order of checksum and then of record.
func (s *Store) UsesOfFiles(ctx context.Context, checksums []string) ([]FileUse, error) {
	return queryAll(ctx, s.reader, scanFileUse, `
		SELECT file ->> 'sha256' AS checksum, coalesce(min(file ->> 'name'), ''), coalesce(record, 0) AS holder
		FROM (SELECT file.value AS file, record FROM `+filesIn("revisions")+`
			UNION ALL SELECT file.value, record FROM `+filesIn("drafts")+`
			UNION ALL SELECT file.value, record FROM `+filesIn("deposit_records")+`)
		WHERE checksum IN (SELECT value FROM json_each(?))
		GROUP BY checksum, holder ORDER BY checksum, holder`, jsonArray(checksums))
}

func scanFileUse(row scanner) (use FileUse, err error) {
	err = row.Scan(&use.Checksum, &use.Name, &use.Record)
	return use, err
}
