package publicity

import (
	"regexp"
	"slices"
	"time"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/format"
	"claru/internal/profile"
	"claru/internal/route"
	"claru/internal/sets"
)

// HarvestFormats returns the formats in which harvesters may ask for records.
func HarvestFormats() []format.Format { return []format.Format{builtIn("oai_dc"), builtIn("mods")} }

func builtIn(name string) format.Format {
	f, _ := format.Lookup(name)
	return f
}

// Export prepares a record for strangers, in a format. It always holds an address that leads to its public page.
func Export(e *engine.Engine, record dc.Record, created time.Time, site string, f format.Format) engine.Export {
	record = e.Supplied(forStrangers(record), created, site, f)
	page := site + route.PublicRecord.Path(record.Number)
	addresses := []string{page, site + route.Record.Path(record.Number)}
	if !slices.ContainsFunc(record.Values, func(v dc.Value) bool { return !v.Private && slices.Contains(addresses, v.Text) }) {
		record.Values = append(slices.Clip(record.Values), dc.Value{Term: dc.Identifier, Text: page, Scheme: "URI"})
	}
	return e.Export(record, f)
}

// Record returns what a public page shows of a record, in the terms of its own profile.
func Record(e *engine.Engine, record dc.Record) dc.Record {
	shared := onPage(e, forStrangers(record)).Record
	return dc.Record{
		Number: shared.Number, Profile: shared.Profile, Collection: shared.Collection,
		Values: slices.DeleteFunc(shared.Values, dc.Value.Blank), Files: shared.Files,
	}
}

// Hidden says, for each of a record's values, whether strangers would not get it even if the record were in public.
func Hidden(e *engine.Engine, record dc.Record) []bool { return hiddenOnPage(e, forStrangers(record)) }

func onPage(e *engine.Engine, record dc.Record) profile.Crosswalk {
	own := e.ProfileOf(record)
	return e.Share(record, profile.Recipient{Holds: func(term dc.Term) bool { return own.Knows(term) || term.IsStandard() }})
}

func hiddenOnPage(e *engine.Engine, record dc.Record) []bool {
	hidden, origins := e.Profiles.Withheld(record), sets.Of(onPage(e, record).Origins)
	for position, v := range record.Values {
		hidden[position] = hidden[position] || !origins[position] && v.Text != dc.Null
	}
	return hidden
}

// Files returns those of a record's files that strangers get. Each says whether they get only a viewing copy.
func Files(files []dc.File) (given []dc.File) {
	original := dc.OpenOriginals(files)
	for _, file := range files {
		file.ViewingOnly = !original[file.SHA256]
		if file.Public && !file.PreservationOnly && (!file.ViewingOnly || asset.HasViewingCopy(file.MediaType)) {
			given = append(given, file)
		}
	}
	return given
}

// forStrangers drops the files that are not public. It makes private what was read from them, a position that was
// read from any but a public original, and any log of deposit.
func forStrangers(record dc.Record) dc.Record {
	record = record.Clone()
	anyFile := profile.TracesOf(record.Files)
	record.Files = Files(record.Files)
	publicFile, original := profile.TracesOf(record.Files), dc.OpenOriginals(record.Files)
	for i, v := range record.Values {
		ofHiddenFile := (v.File != "" || anyFile.Describes(v)) && !publicFile.Describes(v)
		ofHiddenPosition := v.File != "" && v.Term.Element() == dc.Coverage && !original[v.File]
		record.Values[i].Private = v.Private || ofHiddenFile || ofHiddenPosition || isDepositLog(v)
	}
	return record
}

const depositLog dc.Term = "dc:description.provenance"

// depositLogWording knows the log where another system has passed it on as a description or as provenance.
var depositLogWording = regexp.MustCompile(
	`^(Made available in DSpace on|(Submitted|Approved for entry into archive|Rejected|Item withdrawn|Item reinstated|Step: .*) by .*@)`)

// isDepositLog knows DSpace's log of who sent and approved an item, which gives their email addresses.
func isDepositLog(v dc.Value) bool {
	return v.Term == depositLog || v.Was == depositLog || depositLogWording.MatchString(v.Text)
}
