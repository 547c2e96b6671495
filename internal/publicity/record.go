package publicity

import (
	"regexp"
	"slices"
	"time"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/format"
	"claru/internal/profile"
	"claru/internal/route"
)

// HarvestFormats returns the formats in which harvesters may ask for records.
func HarvestFormats() []format.Format { return []format.Format{builtIn("oai_dc"), builtIn("mods")} }

func builtIn(name string) format.Format {
	f, _ := format.Lookup(name)
	return f
}

// Export prepares a record for strangers, in a format. It always holds an address that leads to its public page.
func Export(e *engine.Engine, record dc.Record, created time.Time, site string, f format.Format) engine.Export {
	record = e.Supplied(withoutDepositLog(record), created, site, f)
	page := site + route.PublicRecord.Path(record.Number)
	addresses := []string{page, site + route.Record.Path(record.Number)}
	if !slices.ContainsFunc(record.Values, func(v dc.Value) bool { return !v.Private && slices.Contains(addresses, v.Text) }) {
		record.Values = append(slices.Clip(record.Values), dc.Value{Term: dc.Identifier, Text: page, Scheme: "URI"})
	}
	return e.Export(record, f)
}

// Record returns what a public page shows of a record, in the terms of its own profile.
func Record(e *engine.Engine, record dc.Record) dc.Record {
	own := e.ProfileOf(record)
	shown := func(term dc.Term) bool { return own.Knows(term) || term.IsStandard() }
	shared := e.Share(withoutDepositLog(record), profile.Recipient{Holds: shown}).Record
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
