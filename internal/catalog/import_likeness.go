package catalog

import (
	"context"
	"errors"
	"hash/maphash"
	"slices"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/search"
	"claru/store"
)

// mostRecalled bounds the memory that a survey spends on knowing its own records again.
const mostRecalled = 250_000

// recalled holds the hashes of some texts.
type recalled map[uint64]struct{}

var recallSeed = maphash.MakeSeed()

// again reports whether it has been given the text before.
func (r recalled) again(text string) bool {
	hash := maphash.String(recallSeed, text)
	_, met := r[hash]
	if len(r) < mostRecalled {
		r[hash] = struct{}{}
	}
	return met
}

// likeness says whether a new record repeats an earlier one of the batch, or shares its first identifier with one
// there or in the catalogue. It is added all the same, since two objects can be described alike.
func (s *surveyor) likeness(ctx context.Context, record dc.Record) (notes []msg.Message, err error) {
	fingerprint := s.fingerprint(record)
	if s.metRecords.again(string(fingerprint[:])) {
		return []msg.Message{msg.New("import.alike.record", msg.Args{})}, nil
	}
	at := slices.IndexFunc(record.Values, isIdentifier)
	if at < 0 {
		return nil, nil
	}
	identifier := record.Values[at].Text
	args := msg.Args{Text: dc.Excerpt(identifier, 60)}
	if folded := search.Fold(identifier); folded != "" && s.metIdentifiers.again(folded) {
		return []msg.Message{msg.New("import.alike.identifier", args)}, nil
	}
	if s.store == nil {
		return nil, nil
	}
	other, err := bearerOf(ctx, s.store, identifier, 0)
	if errors.Is(err, store.ErrNotFound) {
		return nil, nil
	}
	args.Number = other.Number
	return []msg.Message{msg.New("import.alike.catalogued", args)}, err
}
