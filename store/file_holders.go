package store

import (
	"context"
)

// RecordsHolding returns, for each checksum that a record outside the bin has now, the first such record's number.
func (s *Store) RecordsHolding(ctx context.Context, checksums []string) (map[string]int64, error) {
	files, err := queryAll(ctx, s.reader, scanNamedFile, `
		SELECT file.value ->> 'sha256' AS checksum, '', min(number)
		FROM records JOIN revisions ON record = number AND revisions.revision = records.revision,
			json_each(iif(instr(document, '"files":') AND json_valid(document), document, '{}'), '$.files') AS file
		WHERE NOT binned AND checksum IN (SELECT value FROM json_each(?))
		GROUP BY checksum`, jsonArray(checksums))
	holders := map[string]int64{}
	for _, file := range files {
		holders[file.checksum] = file.record
	}
	return holders, err
}
