package importer

import (
	"cmp"
	"context"
	"crypto/sha256"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/store"
)

// isDuplicate pairs each record of the batch with at most one of the catalogue. So rows that are alike are all
// imported the first time, and an import that was interrupted among them carries on where it stopped.
func (p *planner) isDuplicate(ctx context.Context, record dc.Record) (bool, error) {
	if p.choices.Again || p.lastImported == 0 {
		return false, nil
	}
	fingerprint := fingerprintOf(p.Engine, record)
	left, counted := p.copiesLeft[fingerprint]
	if !counted {
		var err error
		if left, err = p.store.CountImported(ctx, fingerprint, p.lastImported); err != nil || left == 0 {
			return false, err
		}
	}
	p.copiesLeft[fingerprint] = max(left-1, 0)
	return left > 0, nil
}

// cameWithoutFiles knows a record that was imported before its files were at hand.
func (p *planner) cameWithoutFiles(ctx context.Context, record dc.Record) (bool, error) {
	if p.choices.Again || p.lastImported == 0 || len(record.Files) == 0 {
		return false, nil
	}
	record.Files = nil
	copies, err := p.store.CountImported(ctx, fingerprintOf(p.Engine, record), p.lastImported)
	return copies > 0, err
}

// fingerprintOf overlooks what an import's choices change: the profile, the collection, and whether lists were split.
func fingerprintOf(e *engine.Engine, record dc.Record) store.Fingerprint {
	parts := make([]string, 0, 2*len(record.Values))
	for _, v := range record.Values {
		if v.Text == e.Settings.Name && v.URI == "" {
			continue // the catalogue may have supplied it
		}
		about := string(cmp.Or(v.Was, v.Term).Plain()) + "\x00" + v.Lang + "\x00" + v.URI + "\x00"
		for item := range strings.FieldsFuncSeq(v.Text, isListSeparator) {
			if item = strings.TrimSpace(item); item != "" {
				parts = append(parts, about+item)
			}
		}
		if v.Text == "" {
			parts = append(parts, about)
		}
	}
	for _, file := range record.Files {
		parts = append(parts, file.Name+"\x00"+strconv.FormatInt(file.Size, 10))
	}
	slices.Sort(parts)
	sum := sha256.Sum256([]byte(strings.Join(slices.Compact(parts), "\x01")))
	return store.Fingerprint(sum[:len(store.Fingerprint{})])
}

func isListSeparator(r rune) bool { return r == ';' || r == '|' || r == ',' }

// takeFingerprints brings the fingerprints up to date, and returns the number of the last record that has one.
func (i *Importer) takeFingerprints(ctx context.Context) (last int64, err error) {
	e := i.current.Engine()
	for more := true; more && err == nil; {
		last, more, err = i.store.AddFingerprints(ctx, func(record dc.Record) store.Fingerprint { return fingerprintOf(e, record) })
	}
	return last, err
}
