package format_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/msg"
)

// joined generates runs of the pieces, which meet a syntax's corners far sooner than random characters do.
func joined(start string, pieces ...string) *rapid.Generator[string] {
	return rapid.Map(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 6), func(run []string) string {
		return start + strings.Join(run, "")
	})
}

var hostileText = rapid.OneOf(
	rapid.String(),
	joined("", "<", "&", "]]>", "&#1;", `"`, "\v", "\x00", "\r", "\uFFFE", "\xff", "\u0085", " ", "a"),
	joined("http://", "a", ".", "/", ":", "80", "@", "?", "#", "%", "%20", "[", "]", "::1", "é", " ", "|"),
	joined("", "urn:", "HTTP://", "a", ":", "/", "//", "?", "#", "%", "@"),
	joined("", "start=1916;", "END=1916;", "end=1920-02;", "start=x;", "name=", "east=1;", "North=2;", "westlimit=3;",
		"projection=wgs84;", "a", `\`, ";", "="),
	joined("19", "16", "00", "-02", "-29", "T10:00", "T24:00:00", ":00", ".5", "Z", "+14:30", "-01:00", "/19", "?", "0s"),
	rapid.SampledFrom([]string{"null", "ca 1935", "ca 9999", "1 BC", "0000", "-0500", "12000 BC", "after 1916", "Text", "text", "en_IE"}),
)

var hostileValue = rapid.Custom(func(t *rapid.T) dc.Value {
	return dc.Value{
		Term: rapid.SampledFrom([]dc.Term{
			dc.Title, dc.Date, dc.Created, dc.Temporal, dc.Coverage, dc.Spatial, dc.Relation, dc.Identifier, dc.Type,
			"dcterms:isPartOf", "dcterms:date", "dcterms:modified", "dcterms:abstract", "dcterms:audience",
			"marcrel:pht", "marcrel:abr", "marcrel:<", "role:R&D", "role:", "dc:shelf", "local:shelf", "title",
		}).Draw(t, "term"),
		Text:    hostileText.Draw(t, "text"),
		Lang:    rapid.OneOf(rapid.Just(""), rapid.SampledFrom([]string{"", "ga", "en_IE", "Irish", "gle", "*", `"`, "x-a"})).Draw(t, "lang"),
		Scheme:  rapid.SampledFrom([]string{"URI", "W3CDTF", "", "LCSH", "DCMIType", "RFC3066", "Period", "Box", "<"}).Draw(t, "scheme"),
		URI:     rapid.OneOf(rapid.Just(""), hostileText).Draw(t, "uri"),
		Private: rapid.IntRange(0, 9).Draw(t, "private") == 9,
	}
})

var hostileValues = rapid.SliceOfN(hostileValue, 0, 20)

func TestRewritingChangesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name := rapid.SampledFrom([]string{"dri", "dri-2015"}).Draw(t, "format")
		options := format.Options{WidenYears: 5, Simple: rapid.Bool().Draw(t, "simple")}
		first := write(name, dc.Record{Values: hostileValues.Draw(t, "values")}, options)
		entry := readOne(t, first)
		if second := write(name, entry.Record, options); second != first || entry.Notes != nil {
			t.Fatalf("notes %v, and (-first +second):\n%s", entry.Notes, cmp.Diff(first, second))
		}
	})
}

func FuzzReadXML(f *testing.F)           { fuzzRead(f, "</") }
func FuzzReadHTML(f *testing.F)          { fuzzRead(f, "<meta ") }
func FuzzReadDSpace(f *testing.F)        { fuzzRead(f, " element=") }
func FuzzReadWesternStates(f *testing.F) { fuzzRead(f, "<WesternStates") }
func FuzzReadMARC(f *testing.F)          { fuzzRead(f, "datafield") }
func FuzzReadMODS(f *testing.F)          { fuzzRead(f, "<mods") }
func FuzzReadEAD(f *testing.F)           { fuzzRead(f, "<ead") }
func FuzzReadOmeka(f *testing.F)         { fuzzRead(f, "<item") }
func FuzzReadPastPerfect(f *testing.F)   { fuzzRead(f, "<dc-record") }
func FuzzReadJSON(f *testing.F)          { fuzzRead(f, "{") }

// fuzzRead wants any input to give a worded error, or records that every format can write and json can keep.
func fuzzRead(f *testing.F, seedsWith string) {
	f.Helper()
	var seeds []string
	for _, cases := range []map[string]readCase{readable, wrapped, pages} {
		for _, test := range cases {
			seeds = append(seeds, test.file)
		}
	}
	for _, each := range unpacked() {
		seeds = append(seeds, write(each.Name, boats, defaults))
	}
	seeds = append(seeds, harvest, marcBook, modsPhotograph, omekaItems, pastPerfectExport, eadPapers)
	for file := range unreadable {
		seeds = append(seeds, file)
	}
	slices.Sort(seeds)
	for _, seed := range seeds {
		if strings.Contains(seed, seedsWith) {
			f.Add(seed)
		}
	}
	f.Fuzz(func(t *testing.T, file string) {
		entries, err := readAll(file)
		if m, ok := errors.AsType[msg.Message](err); err != nil && (!ok || !strings.HasPrefix(m.Error(), "f, line ")) {
			t.Fatalf("unworded error: %v", err)
		}
		for _, entry := range entries {
			for _, each := range unpacked() {
				if written := write(each.Name, entry.Record, defaults); each.Name == "dri" {
					readOne(t, written)
				}
			}
			again := readOne(t, write("json", entry.Record, defaults))
			if diff := cmp.Diff(entry.Record, again.Record, cmpopts.EquateEmpty()); diff != "" {
				t.Fatalf("(-read +reread):\n%s", diff)
			}
		}
	})
}

func unpacked() []format.Format {
	return slices.DeleteFunc(format.All(), func(f format.Format) bool { return f.Packing != format.Unpacked })
}
