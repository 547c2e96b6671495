package vocabulary

import (
	"context"
	"encoding/json"
	"io"

	"claru/internal/thesaurus"
)

// read takes concepts as a stream of JSON objects.
func read(_ context.Context, _ string, file io.ReaderAt, size int64, take func(thesaurus.Concept) error) (thesaurus.Summary, error) {
	for stream := json.NewDecoder(io.NewSectionReader(file, 0, size)); stream.More(); {
		var piece thesaurus.Concept
		if err := stream.Decode(&piece); err != nil {
			return thesaurus.Summary{}, err
		}
		if err := take(piece); err != nil {
			return thesaurus.Summary{}, err
		}
	}
	return thesaurus.Summary{}, nil
}
