package batch

import (
	"errors"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
)

var rules = Rules{Profiles: profile.BuiltIn(), Check: func(record dc.Record) []dc.Problem {
	return profile.BuiltIn().Of(record.Profile).Check(record, profile.Options{})
}}

type values = []dc.Value

func subject(text string) dc.Value { return dc.Value{Term: dc.Subject, Text: text} }

func created(texts ...string) (dated values) {
	for _, text := range texts {
		dated = append(dated, dc.Value{Term: dc.Created, Text: text})
	}
	return dated
}

func changeOf(t *testing.T, query string) Change {
	t.Helper()
	form, err := url.ParseQuery(query)
	change := Read(form)
	if faults := change.Faults(); err != nil || len(faults) > 0 {
		t.Fatalf("%s: %v %v", query, err, faults)
	}
	return change
}

func TestApply(t *testing.T) {
	const merge, period = "do=merge&field=dc:subject&find=boats&find=BOATS&text=Boats", "name=late 1935; start=1935; end=1936;"
	const link, byLicence = "http://example.org/boats", "https://creativecommons.org/licenses/by/4.0/"
	licence := licenceAt(byLicence)
	for name, c := range map[string]struct {
		profile, change string
		before, after   values
		cannot          string
	}{
		"add goes last":     {change: "do=add&field=dc:subject&text=B&lang=Irish", before: values{subject("A")}, after: values{subject("A"), {Term: dc.Subject, Text: "B", Lang: "ga"}}},
		"add only once":     {change: "do=add&field=dc:subject&text=A", before: values{subject("A")}, after: values{subject("A")}},
		"add generalised":   {profile: "dri-simple", change: "do=add&field=dcterms:spatial&text=Cork", after: values{{Term: dc.Coverage, Text: "Cork", Was: dc.Spatial}}},
		"add as the form":   {profile: "curatend-book", change: "do=add&field=dc:creator&text=Lee", after: values{{Term: "dc:creator.author", Text: "Lee"}}},
		"add with no place": {profile: "dri-simple", change: "do=add&field=dcterms:audience&text=All", cannot: "batch.cannot.no-field"},

		"positions, but no road": {
			change: "do=fix&fix=position-pasted dcterms:spatial",
			before: values{{Term: dc.Spatial, Text: "Pier, ITM 600000 750000"}, {Term: dc.Spatial, Text: "N59"}},
			after:  values{{Term: dc.Spatial, Text: "name=Pier; north=53.5; east=-8;", Scheme: "Point"}, {Term: dc.Spatial, Text: "N59"}},
		},

		"day first":   {change: "do=fix&fix=day-first dcterms:created", before: created("4/7/1916", "12.03.1921", "1935"), after: created("4 July 1916", "12 March 1921", "1935")},
		"month first": {change: "do=fix&fix=month-first dcterms:created", before: created("4/7/1916", "25/12/1921"), after: created("7 April 1916", "25/12/1921")},
		"only the order": {
			change: "do=fix&fix=day-first dcterms:created", before: created("4/7/1916 or 4/7/1926", "[4/7/1916]", "10:30 4/7/1916", "before 4/7/1916", "1900s"),
			after: created("4 July 1916 or 4 July 1926", "[4 July 1916]", "10:30 4 July 1916", "before 4 July 1916", "1900s"),
		},
		"markup":  {change: "do=fix&fix=markup dc:subject", before: values{{Term: dc.Subject, Text: "<b>R&amp;D</b>", Private: true}}, after: values{{Term: dc.Subject, Text: "R&D", Private: true}}},
		"grid":    {change: "do=fix&fix=dri-place-not-degrees dcterms:spatial", before: values{{Term: dc.Spatial, Text: "east=715830; north=734697"}}, after: values{{Term: dc.Spatial, Text: "east=715830; north=734697; projection=ITM;"}}},
		"no date": {change: "do=fix&fix=date-unknown dcterms:created", before: created("[n.d.]", "Undated", "gan dáta", "unknown day in May"), after: created("null", "unknown day in May")},

		"remove one":      {change: "do=remove&field=dc:subject&find=Draft", before: values{subject("Draft"), subject("Maps"), subject("draft"), {Term: dc.Title, Text: "Draft"}}, after: values{subject("Maps"), subject("draft"), {Term: dc.Title, Text: "Draft"}}},
		"remove broader":  {profile: "dri-simple", change: "do=remove&field=dcterms:spatial&find=Cork", before: values{{Term: dc.Coverage, Text: "Cork"}}},
		"remove all, own": {profile: "dri-simple", change: "do=remove&field=dcterms:spatial&reach=every", before: values{{Term: dc.Coverage, Text: "Cork", Was: dc.Spatial}, {Term: dc.Coverage, Text: "1920s"}}, after: values{{Term: dc.Coverage, Text: "1920s"}}},

		"replace keeps marks":       {change: "do=replace&field=dc:subject&find=A&text=B", before: values{{Term: dc.Subject, Text: "A", Lang: "ga", URI: link, Private: true}, subject("AA")}, after: values{{Term: dc.Subject, Text: "B", Lang: "ga", Private: true}, subject("AA")}},
		"respell keeps the address": {change: "do=replace&field=dc:subject&find=Baid&text=Báid", before: values{{Term: dc.Subject, Text: "Baid", URI: link}}, after: values{{Term: dc.Subject, Text: "Báid", URI: link}}},
		"replace a licence":         {change: "do=replace&field=dc:rights&text=Ask us&find=" + url.QueryEscape(licence), before: values{{Term: dc.Rights, Text: licence, URI: byLicence}}, after: values{{Term: dc.Rights, Text: "Ask us"}}},
		"replace a period":          {change: "do=replace&field=dcterms:created&find=late 1935&text=1940", before: values{{Term: dc.Created, Text: period, Scheme: "Period"}}, after: values{{Term: dc.Created, Text: "1940"}}},
		"part keeps spaces":         {change: "do=replace&reach=part&field=dc:subject&find=+--+&text=--", before: values{subject("A -- B -- C")}, after: values{subject("A--B--C")}},
		"part spares the keys":      {change: "do=replace&reach=part&field=dcterms:created&find=start&text=x", before: values{{Term: dc.Created, Text: period}}, after: values{{Term: dc.Created, Text: period}}},
		"part leaves nothing":       {change: "do=replace&reach=part&field=dc:subject&find=A", before: values{subject("A"), subject("A B")}, after: values{subject("B")}},
		"part grows too long":       {change: "do=replace&reach=part&field=dc:subject&find=a&text=aaa", before: values{subject(strings.Repeat("a", 40_000))}, cannot: "batch.cannot.length"},

		"merge joins marks":  {change: merge, before: values{{Term: dc.Subject, Text: "boats", URI: link}, subject("Turf"), {Term: dc.Subject, Text: "Boats", Lang: "en"}, subject("BOATS")}, after: values{{Term: dc.Subject, Text: "Boats", Lang: "en", URI: link}, subject("Turf")}},
		"merge of several":   {change: merge, before: values{subject("boats"), subject("BOATS"), subject("Boats"), subject("Boats")}, after: values{subject("Boats")}},
		"merge and privacy":  {change: merge, before: values{{Term: dc.Subject, Text: "boats", Private: true}, subject("Boats")}, cannot: "batch.cannot.twice"},
		"merge and language": {change: merge, before: values{{Term: dc.Subject, Text: "boats", Lang: "ga"}, {Term: dc.Subject, Text: "Boats", Lang: "en"}}, cannot: "batch.cannot.twice"},

		"language where none": {change: "do=language&field=dc:subject&lang=ga", before: values{subject("A"), {Term: dc.Subject, Text: "B", Lang: "en"}}, after: values{{Term: dc.Subject, Text: "A", Lang: "ga"}, {Term: dc.Subject, Text: "B", Lang: "en"}}},
		"language of all":     {change: "do=language&field=dc:subject&lang=ga&reach=every", before: values{subject("A"), {Term: dc.Subject, Text: "A", Lang: "en"}}, after: values{{Term: dc.Subject, Text: "A", Lang: "ga"}}},
		"language of a date":  {change: "do=language&field=dcterms:created&lang=ga", before: values{{Term: dc.Created, Text: "1935"}}, cannot: "batch.cannot.no-language"},

		"fix splits":    {change: "do=fix&fix=packed+dc:subject", before: values{subject("A; B"), subject("B")}, after: values{subject("A"), subject("B")}},
		"fix repeats":   {change: "do=fix&fix=repeated+dc:subject", before: values{subject("A"), subject("A"), subject("A")}, after: values{subject("A")}},
		"fix is unsure": {change: "do=fix&fix=language-code+dc:language", before: values{{Term: dc.Language, Text: "Several old ones"}}, cannot: "batch.cannot.by-hand"},
	} {
		t.Run(name, func(t *testing.T) {
			record := dc.Record{Profile: rules.Profiles.Of(c.profile).ID, Values: c.before}
			reason, _ := errors.AsType[msg.Message](changeOf(t, c.change).Apply(rules, &record))
			if reason.ID != c.cannot {
				t.Fatalf("the refusal is %q, want %q", reason.ID, c.cannot)
			}
			if diff := cmp.Diff(c.after, record.Values, cmpopts.EquateEmpty()); diff != "" && c.cannot == "" {
				t.Errorf("-want +got:\n%s", diff)
			}
		})
	}
}

func licenceAt(uri string) string {
	for _, entry := range rules.Profiles.Default().FieldOf(dc.Rights).List() {
		if entry.URI == uri {
			return entry.Text
		}
	}
	return ""
}

func TestAnAddedValueIsFoundAgainInEveryProfile(t *testing.T) {
	for _, p := range rules.Profiles {
		for _, field := range Fields(rules.Profiles) {
			record, add := dc.Record{Profile: p.ID}, Change{Action: Add, Field: field.Term.Plain(), Text: "Cork"}
			if add.Apply(rules, &record) != nil {
				continue
			}
			once := record.Clone()
			if err := add.Apply(rules, &record); err != nil || len(once.Values) == 0 || !p.Knows(once.Values[0].Term) || !slices.Equal(once.Values, record.Values) {
				t.Errorf("%s, %s: added once %v, twice %v (%v)", p.ID, field.Term, once.Values, record.Values, err)
			}
			if err := (Change{Action: Remove, Field: add.Field, Find: []string{"Cork"}}).Apply(rules, &record); err != nil || len(record.Values) > 0 {
				t.Errorf("%s, %s: removing leaves %v (%v)", p.ID, field.Term, record.Values, err)
			}
		}
	}
}

func TestAMergeLosesNoMarkAndRepeatsNothing(t *testing.T) {
	merge := Change{Action: Merge, Field: dc.Subject, Find: []string{"a", "á"}, Text: "A"}
	value := rapid.Custom(func(t *rapid.T) dc.Value {
		pick := func(from ...string) string { return rapid.SampledFrom(from).Draw(t, "part") }
		return dc.Value{Term: dc.Subject, Text: pick("a", "á", "A", "B"), Lang: pick("", "", "en", "ga"), URI: pick("", "", "x:1", "x:2"), Private: pick("", "", "", "y") != ""}
	})
	rapid.Check(t, func(t *rapid.T) {
		before := rapid.SliceOfNDistinct(value, 0, 4, func(v dc.Value) string { return v.Text }).Draw(t, "values")
		record := dc.Record{Values: slices.Clone(before)}
		if merge.Apply(rules, &record) != nil {
			return
		}
		merged := slices.DeleteFunc(record.Values, func(v dc.Value) bool { return v.Text == "B" })
		for _, v := range before {
			if v.Text != "B" && (len(merged) != 1 || merged[0].Text != "A" || merged[0].Private != v.Private || join(v, merged[0]).Lang != merged[0].Lang || join(v, merged[0]).URI != merged[0].URI) {
				t.Fatalf("%v became %v", before, merged)
			}
		}
	})
}

func TestEveryChangeAndFixHasATitle(t *testing.T) {
	var changes []Change
	for _, code := range append([]string{dayFirst, monthFirst}, fixable...) {
		changes = append(changes, Change{Action: Fix, Problem: code})
	}
	for _, action := range append(slices.Clone(Actions), Merge) {
		for _, rest := range []string{"", "reach=part", "reach=every", "reach=part&text=A&into=B"} {
			form, _ := url.ParseQuery("fix=packed&do=" + string(action) + "&" + rest)
			changes = append(changes, Read(form))
		}
	}
	for _, change := range changes {
		if title := change.Title(); title.Error() == title.ID {
			t.Errorf("there is no message %s", title.ID)
		}
	}
}
