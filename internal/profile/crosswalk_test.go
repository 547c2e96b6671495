package profile_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/testkit/sample"
)

func TestConvert(t *testing.T) {
	const same, generalised, leftOut = 0, 1, 2
	for _, test := range []struct {
		from, to, value, want string
		fate                  int
	}{
		{"dri-qualified", "ipsms", "dcterms:created 1916", "dcterms:created 1916", same},
		{"dri-qualified", "dri-simple", "dcterms:created 1916", "dc:date 1916", generalised},
		{"dri-qualified", "dri-simple", "dcterms:extent 3 pages", "dc:format 3 pages", generalised},
		{"dri-qualified", "dri-simple", "dcterms:audience Pupils", "dcterms:audience Pupils", leftOut},
		{"dri-qualified", "ipsms", "marcrel:pht P", "dc:contributor P", generalised},
		{"dri-qualified", "ipsms", "role:Fiddler P", "dc:contributor P", generalised},
		{"dri-qualified", "ipsms", "marcrel:dpc P", "dc:subject P", generalised},
		{"dri-qualified", "ipsms", "marcrel:cre P", "dc:creator P", generalised},
		{"dri-qualified", "curatend", "dc:subject@LCSH Boats", "dc:subject.lcsh Boats", same},
		{"western-states", "curatend-book", "dc:identifier@ISBN 1", "dc:identifier.isbn 1", same},
		{"western-states", "dri-simple", "ws:holdingInstitution H", "dc:publisher H", generalised},
		{"western-states", "dri-simple", "ws:isBasedOn B", "dc:relation B", generalised},
		{"western-states", "dri-simple", "dc:date.digitized.created 2002", "dc:date.digitized.created 2002", leftOut},
		{"western-states", "curatend", "dc:date.digitized.created 2002", "dc:date.digitized 2002", generalised},
		{"curatend", "dri-qualified", "dc:creator.photographer P", "dc:creator P¦marcrel:pht P", generalised},
		{"curatend", "dri-simple", "dc:creator.photographer P", "dc:creator P", generalised},
		{"curatend", "dri-qualified", "dc:contributor.photographer P", "marcrel:pht P", generalised},
		{"curatend", "dri-qualified", "dc:format.extent.file 3 MB", "dcterms:extent 3 MB", generalised},
		{"curatend", "dri-simple", "dc:format.extent.file 3 MB", "dc:format 3 MB", generalised},
		{"curatend", "dri-qualified", "dc:subject.lcsh Boats", "dc:subject@LCSH Boats", generalised},
		{"curatend", "dri-qualified", "dc:permissions World", "dcterms:accessRights World", generalised},
		{"curatend", "dri-qualified", "dc:description.technical Scanner", "dc:description.technical Scanner", leftOut},
	} {
		walk := profile.BuiltIn().Convert(recordOf(test.from, test.value), builtIn(t, test.to))
		fate := len(walk.Generalised)*generalised + len(walk.LeftOut)*leftOut
		if got := linesOf(walk.Record.Values); !slices.Equal(got, itemsOf(test.want)) || fate != test.fate || walk.Record.Profile != test.to {
			t.Errorf("%q from %s to %s is %q, fate %d; want %q, %d", test.value, test.from, test.to, got, fate, test.want, test.fate)
		}
	}
}

func TestDatesOfDigitisationAndDepositNeverDateTheObject(t *testing.T) {
	set := profile.BuiltIn()
	for _, source := range set {
		record := source.Supply(recordOf(source.ID, "dc:date.digitized 2002", "dc:date.digitized.issued 2003"), sample.Facts)
		for _, target := range set {
			converted := set.Convert(record, target).Record
			shared := set.Share(converted, profile.Recipient{Holds: dc.Term.IsStandard}).Record
			for _, r := range []dc.Record{converted, shared} {
				if date, dated := r.First(dc.Date); dated {
					t.Errorf("from %s to %s, the object is dated %v", source.ID, target.ID, date)
				}
			}
		}
	}
}

func TestAValueOutlivesTheProfileOfItsFirstTerm(t *testing.T) {
	record := dc.Record{Profile: "dri-simple", Values: []dc.Value{{Term: dc.Title, Text: "T", Was: "gone:caption"}}}
	if got := profile.BuiltIn().Convert(record, builtIn(t, "ipsms")); !slices.Equal(got.Record.Values, record.Values) {
		t.Errorf("became %v", got.Record.Values)
	}
}

// drawRecord draws values of the profile's own terms, from so few texts that some repeat.
func drawRecord(t *rapid.T, p *profile.Profile) dc.Record {
	terms := []dc.Term{"dc:shelf"}
	for _, field := range p.Fields {
		terms = append(terms, field.Term)
		for _, refinement := range field.Refinements {
			terms = append(terms, refinement.Term)
		}
		if field.Roles {
			terms = append(terms, "marcrel:pht", "marcrel:ive", "role:Fiddler")
		}
	}
	record := dc.Record{Number: 7, Profile: p.ID, Unavailable: []dc.Term{dc.Language}}
	for range rapid.IntRange(0, 30).Draw(t, "count") {
		v := dc.Value{
			Term:    rapid.SampledFrom(terms).Draw(t, "term"),
			Text:    rapid.SampledFrom([]string{"a", dc.Null, "385322N0770208W"}).Draw(t, "text"),
			Lang:    rapid.SampledFrom([]string{"", "ga"}).Draw(t, "lang"),
			Private: rapid.Bool().Draw(t, "private"),
		}
		// A profile with a term for the scheme says it by that term.
		if field := p.FieldOf(v.Term); len(field.Refinements) == 0 && v.Term.IsStandard() {
			v.Scheme = rapid.SampledFrom([]string{"", "LCSH", "MeSH", "ISBN", "Local"}).Draw(t, "scheme")
		}
		record.Values = append(record.Values, slices.Repeat([]dc.Value{v}, rapid.IntRange(1, 2).Draw(t, "times"))...)
	}
	return record
}

// checkComesBack ignores Was, which a value keeps in case it goes out again.
func checkComesBack(t rapid.TB, record dc.Record, through ...*profile.Profile) {
	set, moved := profile.BuiltIn(), record
	for _, p := range append(through, set.Of(record.Profile)) {
		moved = set.Convert(moved, p).Record
	}
	same := func(a, b dc.Value) bool { a.Was = ""; return a == b }
	if !slices.EqualFunc(moved.Values, record.Values, same) || !slices.Equal(moved.Unavailable, record.Unavailable) ||
		moved.Number != record.Number {
		t.Fatalf("from %s through %s:\n got %v\nwant %v", record.Profile, through[0].ID, moved, record)
	}
}

func TestConvertingThereAndBackLosesNothing(t *testing.T) {
	for _, source := range profile.BuiltIn() {
		for _, target := range profile.BuiltIn() {
			checkComesBack(t, sample.Complete(source), target)
		}
	}
	profiles := rapid.SampledFrom(profile.BuiltIn())
	rapid.Check(t, func(t *rapid.T) {
		checkComesBack(t, drawRecord(t, profiles.Draw(t, "source")), rapid.SliceOfN(profiles, 1, 3).Draw(t, "through")...)
	})
}
