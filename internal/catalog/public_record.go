package catalog

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"regexp"
	"slices"
	"time"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/profile"
	"claru/store"
)

// HarvestFormats returns the formats in which harvesters may ask for records.
func HarvestFormats() []format.Format { return []format.Format{builtIn("oai_dc"), builtIn("mods")} }

func builtIn(name string) format.Format {
	f, _ := format.Lookup(name)
	return f
}

// PublicPath returns the lasting path of a record's public page.
func PublicPath(number int64) string { return fmt.Sprintf("/public/%d", number) }

// Publication returns a record as strangers may know it. One that has never been in public is not found.
func (c *Catalog) Publication(ctx context.Context, number int64, now time.Time) (store.Publication, error) {
	p, err := c.Store.Publication(ctx, number, now)
	if err != nil {
		return store.Publication{}, err
	}
	return c.Engine().Vet(p, now), nil
}

// Vet puts the rule to a publication once more, since the store lags while a change of profile is worked through.
func (e *Engine) Vet(p store.Publication, now time.Time) store.Publication {
	if p.Withdrawn || !e.StandingOf(p.Saved).InPublic(now) {
		p.Withdrawn, p.Saved = true, store.Saved{}
	}
	return p
}

// PublicExport prepares a record for strangers, in a format. It always holds an address that leads to its public page.
func (e *Engine) PublicExport(saved store.Saved, site string, f format.Format) Export {
	saved.Record = withoutDepositLog(saved.Record)
	record := e.Supplied(saved, site, f)
	page := site + PublicPath(record.Number)
	addresses := []string{page, addressOf(site, record.Number)}
	if !slices.ContainsFunc(record.Values, func(v dc.Value) bool { return !v.Private && slices.Contains(addresses, v.Text) }) {
		record.Values = append(slices.Clip(record.Values), dc.Value{Term: dc.Identifier, Text: page, Scheme: "URI"})
	}
	return e.Export(record, f)
}

// PublicRecord returns what a public page shows of a record, in the terms of its own profile.
func (e *Engine) PublicRecord(saved store.Saved) dc.Record {
	own := e.ProfileOf(saved.Record)
	shown := func(term dc.Term) bool { return own.Knows(term) || term.IsStandard() }
	shared := e.share(withoutDepositLog(saved.Record), profile.Recipient{Holds: shown}).Record
	return dc.Record{
		Number: shared.Number, Profile: shared.Profile, Collection: shared.Collection,
		Values: slices.DeleteFunc(shared.Values, dc.Value.Blank),
		Files:  slices.DeleteFunc(slices.Clone(shared.Files), func(file dc.File) bool { return !file.Public }),
	}
}

const depositLog dc.Term = "dc:description.provenance"

// depositLogWording knows the log where another system has passed it on as a description or as provenance.
var depositLogWording = regexp.MustCompile(
	`^(Made available in DSpace on|(Submitted|Approved for entry into archive|Rejected|Item withdrawn|Item reinstated|Step: .*) by .*@)`)

// withoutDepositLog leaves out DSpace's log of who sent and approved an item, which gives their e-mail addresses.
func withoutDepositLog(record dc.Record) dc.Record {
	record.Values = slices.DeleteFunc(slices.Clone(record.Values), func(v dc.Value) bool {
		return v.Term == depositLog || v.Was == depositLog || depositLogWording.MatchString(v.Text)
	})
	return record
}

// offerOf costs nothing for a record that nobody has published.
func (e *Engine) offerOf(record dc.Record, problems []dc.Problem) store.Offer {
	if !record.Published {
		return store.Offer{}
	}
	standing := e.standing(record, problems)
	if !standing.due() {
		return store.Offer{}
	}
	// A record's number and day of deposit never change and are not known before its first save, so any will do.
	record.Number = 1
	saved, hash := store.Saved{Record: record, Created: time.Unix(0, 0)}, sha256.New()
	for _, f := range HarvestFormats() {
		_ = e.PublicExport(saved, "https://example.org", f).WriteElement(hash) // writing to a hash cannot fail
	}
	checksum := int64(binary.BigEndian.Uint64(hash.Sum(nil)) >> 1)
	return store.Offer{Due: true, Opens: standing.Opens, Checksum: checksum, Collection: record.Collection}
}
