package store

import (
	"context"
	"encoding/json"
)

// RecordsHolding returns, for each checksum that a record outside the bin has now, the first such record's number.
func (s *Store) RecordsHolding(ctx context.Context, checksums []string) (map[string]int64, error) {
	wanted, err := json.Marshal(checksums)
	if err != nil {
		return nil, err
	}
	files, err := queryAll(ctx, s.reader, scanNamedFile, `
		SELECT file.value ->> 'sha256' AS checksum, '', min(number)
		FROM records JOIN revisions ON record = number AND revisions.revision = records.revision,
			json_each(iif(instr(document, '"files":'), document, '{}'), '$.files') AS file
		WHERE NOT binned AND checksum IN (SELECT value FROM json_each(?))
		GROUP BY checksum`, string(wanted))
	holders := map[string]int64{}
	for _, file := range files {
		holders[file.checksum] = file.record
	}
	return holders, err
}
