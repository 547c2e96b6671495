package importer

import (
	"context"
	"errors"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/internal/search"
	"claru/store"
)

// Each costs a search of the store, and someone is waiting for the preview.
const mostSoughtInCatalogue = 10_000

// likeness says whether a new record repeats an earlier one of the batch, or shares its first identifier with one
// there or in the catalogue. It is added all the same, since two objects can be described alike.
func (s *surveyor) likeness(ctx context.Context, record dc.Record) (notes []msg.Message, err error) {
	fingerprint := fingerprintOf(s.Engine, record)
	repeated := s.metRecords.Add(string(fingerprint[:]))
	if repeated {
		return []msg.Message{msg.New("import.alike.record", msg.Args{})}, nil
	}
	identifier := engine.FirstIdentifier(record)
	args := msg.Args{Text: dc.Excerpt(identifier, 60)}
	repeated = s.metIdentifiers.Add(search.Fold(identifier))
	if repeated {
		return []msg.Message{msg.New("import.alike.identifier", args)}, nil
	}
	if s.store == nil || s.Counts[intake.Add] >= mostSoughtInCatalogue {
		return nil, nil
	}
	other, err := s.finder.WithIdentifier(ctx, identifier, 0)
	if errors.Is(err, store.ErrNotFound) {
		return nil, nil
	}
	args.Number = other.Number
	return []msg.Message{msg.New("import.alike.catalogued", args)}, err
}
