package summary

import (
	"crypto/sha256"
	"encoding/binary"
	"time"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/publicity"
	"claru/store"
)

// offerOf costs nothing for a record that nobody has published.
func offerOf(e *engine.Engine, record dc.Record, problems []dc.Problem) store.Offer {
	if !record.Published {
		return store.Offer{}
	}
	standing := publicity.StandingWith(e, record, problems)
	if !standing.Due() {
		return store.Offer{}
	}
	// A record's number and day of deposit never change and are not known before its first save, so any will do.
	record.Number = 1
	hash := sha256.New()
	for _, f := range publicity.HarvestFormats() {
		_ = publicity.Export(e, record, time.Unix(0, 0), "https://example.org", f).WriteElement(hash) // writing to a hash cannot fail
	}
	checksum := int64(binary.BigEndian.Uint64(hash.Sum(nil)) >> 1)
	return store.Offer{Due: true, Opens: standing.Opens, Checksum: checksum, Collection: record.Collection, Shown: shownOf(e, record)}
}
