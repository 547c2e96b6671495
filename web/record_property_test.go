package web_test

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/testkit/need"
	"claru/internal/testkit/reference"
)

// runsOf meets a syntax's corners far sooner than random characters do.
func runsOf(pieces ...string) *rapid.Generator[string] {
	return rapid.Map(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 5), func(run []string) string { return strings.Join(run, "") })
}

var anyDateText = rapid.OneOf(
	rapid.SampledFrom([]string{
		"null", "1916", "ca 1935", "1890?", "1930s", "15th century", "200 B.C.E.", "24 April 1916", "4/7/1916", "1916/1916", "1920-1910",
		"after 1916", "before 1900", "12000 BC", "ca 9999", "0000", "19160424", "1916-02-30", "1916-04-24T10:00+01:00", "Victorian", "١٩١٦",
	}),
	runsOf("1916", "1922", "-02", "-29", "T10:00:00", "Z", "/", "-", "?", "s", " BC", "ca ", ", ", "..", "\n"),
	runsOf("name=1930s;", "name=a\nb;", "name=", "start=1916;", "START=ca 1900;", "start=-0500;", "start=x;", "start=", "end=1916;",
		"end=1920-02;", "end=before 1800;", "scheme=W3C-DTF;", "1916", `\`, ";", "="),
)

var anyValueText = rapid.OneOf(
	anyDateText,
	rapid.String(),
	runsOf("a", " ", "\n", "\r", "\t", "\v", "\u0085", "\u00a0", "\u0338", "<", "&amp;", `"`, "]]>", "</textarea>", ";", "|", "𠮷"),
	runsOf("name=Quay;", "north=53.1;", "East=-9\n0;", "east=;", "northlimit=1;", "westlimit=x;", "projection=ITM;", "projection=a  b;", "units=m", `\;`),
	rapid.SampledFrom([]string{"53.27, -9.05", "No Known Copyright", "StillImage", "Irish", "https://example.org/a", "HTTP://example.org/[1]"}),
)

func anyTermOf(p *profile.Profile) *rapid.Generator[dc.Term] {
	var own []dc.Term
	for _, field := range p.Fields {
		own = append(own, field.Term)
		for _, refinement := range field.Refinements {
			own = append(own, refinement.Term)
		}
	}
	return rapid.OneOf(
		rapid.SampledFrom(own),
		rapid.SampledFrom([]dc.Term{dc.Coverage, dc.Spatial, dc.Temporal, dc.Date, dc.Created, dc.Issued}),
		rapid.SampledFrom([]dc.Term{
			"dcterms:title", "dcterms:date", "dcterms:subject", "dcterms:contributor", "dcterms:abstract", "dcterms:license", "dcterms:modified",
			"marcrel:pht", "marcrel:abr", "marcrel:dpc", "marcrel:zzz", "role:Author", "role: R&D\nlead", "role:", "local:shelf", "title",
		}),
	)
}

// anyValueOf gives values as a file's reader does: cleaned, and never blank.
func anyValueOf(terms *rapid.Generator[dc.Term], texts *rapid.Generator[string]) *rapid.Generator[dc.Value] {
	return rapid.Custom(func(t *rapid.T) dc.Value {
		v, _ := dc.Value{
			Term:    terms.Draw(t, "term"),
			Text:    texts.Draw(t, "text"),
			Lang:    rapid.SampledFrom([]string{"", "", "en", "ga", "EN", "en_IE", "Irish", "gle", "*", `"`, "other", "a\nb"}).Draw(t, "lang"),
			Scheme:  rapid.SampledFrom([]string{"", "", "Period", "Point", "Box", "W3CDTF", "URI", "LCSH", "DCMIType", "a\nb"}).Draw(t, "scheme"),
			URI:     rapid.SampledFrom([]string{"", "", "", "http://example.org/1", "urn:x:1", "http://example.org/\n<2>"}).Draw(t, "uri"),
			Private: rapid.IntRange(0, 9).Draw(t, "private") == 9,
		}.Clean()
		return v
	}).Filter(func(v dc.Value) bool { return !v.Blank() })
}

func TestUntouchedFormChangesNothing(t *testing.T) {
	d := newDesk(t)
	rapid.Check(t, func(t *rapid.T) {
		p := rapid.SampledFrom(profile.BuiltIn()).Draw(t, "profile")
		record := dc.Record{
			Profile:     p.ID,
			Values:      rapid.SliceOfN(anyValueOf(anyTermOf(p), anyValueText), 8, 24).Draw(t, "values"),
			Unavailable: rapid.SliceOfN(anyTermOf(p), 0, 2).Draw(t, "unavailable"),
		}
		number := d.file(record)
		d.editForm(number).expectTaken()
		saved := d.stored(number)
		if diff := cmp.Diff(valuesByField(record), valuesByField(saved.Record)); diff != "" || saved.Revision != 1 {
			t.Fatalf("revision %d (-before +after):\n%s", saved.Revision, diff)
		}
	})
}

// nearlyReadyRecord fills what a profile demands, in ways that may or may not count, and adds much else.
func nearlyReadyRecord(p *profile.Profile) *rapid.Generator[dc.Record] {
	standIns := map[dc.Term][]dc.Term{
		dc.Title: {"dcterms:title", "dcterms:alternative"}, dc.Creator: {"marcrel:pht", "marcrel:abr", dc.Depicted, dc.Contributor},
		dc.Description: {"dcterms:abstract", "dcterms:tableOfContents"}, dc.Rights: {"dcterms:license", "dcterms:accessRights"},
		dc.Date: {dc.Issued, "dcterms:date", "dcterms:modified"},
	}
	return rapid.Custom(func(t *rapid.T) dc.Record {
		record := dc.Record{Profile: p.ID}
		for _, field := range p.Fields {
			if field.Demanded() {
				terms := rapid.SampledFrom(append([]dc.Term{field.Term}, standIns[field.Term.Element()]...))
				record.Values = append(record.Values, rapid.SliceOfN(anyValueOf(terms, anyValueText), 1, 2).Draw(t, field.ID)...)
			}
		}
		dateTerms := rapid.SampledFrom([]dc.Term{dc.Date, dc.Created, dc.Issued, dc.Temporal})
		record.Values = slices.Concat(record.Values,
			rapid.SliceOfN(anyValueOf(dateTerms, anyDateText), 20, 30).Draw(t, "dates"),
			rapid.SliceOfN(anyValueOf(anyTermOf(p), anyValueText), 10, 20).Draw(t, "others"))
		return record
	})
}

func TestWhatTheFormCallsReadyDRIAccepts(t *testing.T) {
	need.FullRun(t, "many cases")
	const files = 20 // the checker is slow to start on each
	reference.Path(t, "dri/check")
	d := newDesk(t)
	forDRI := slices.DeleteFunc(slices.Clone(profile.BuiltIn()), func(p *profile.Profile) bool { return !p.Owns("dri") })
	engine, dir := d.site.Catalog.Engine(), t.TempDir()
	var paths []string
	rapid.Check(t, func(sample *rapid.T) {
		record := nearlyReadyRecord(rapid.SampledFrom(forDRI).Draw(sample, "profile")).Draw(sample, "record")
		if len(paths) == files || !dc.Ready(engine.Check(record)) {
			return
		}
		number := d.file(record)
		if verdict := d.editForm(number).Text("#verdict"); verdict != "Ready for DRI" {
			sample.Fatalf("the form says %q", verdict)
		}
		// The checker must then find no date amiss, but for those that the form has warned of.
		file := d.Get(fmt.Sprintf("/records/%d/export/dri", d.file(withoutExplainedDates(record, engine.Check(record))))).Body
		whole := d.Get(fmt.Sprintf("/records/%d/export/dri", number)).Body
		paths = append(paths,
			writeDownload(t, filepath.Join(dir, fmt.Sprintf("whole-%d.xml", number)), whole),
			writeDownload(t, filepath.Join(dir, fmt.Sprintf("unwarned-%d.xml", number)), file))
	})
	if len(paths) < files {
		t.Fatalf("only %d files were made", len(paths))
	}
	report, _ := reference.CheckDRI(t, true, paths...)
	faults := regexp.MustCompile(`(?m)^.*(: refused: |accepted, but empty |unwarned-.* is not indexed as a date).*$`).FindAllString(report, -1)
	if len(faults) > 0 || !strings.HasSuffix(report, fmt.Sprintf(" of %d pass\n", files)) {
		t.Errorf("%s\n%.300s", strings.Join(faults, "\n"), report)
	}
}

// withoutExplainedDates puts a plain year for each date of which the form says that a search will miss it.
// It drops the dates' URIs too, which the checker would take for further dates.
func withoutExplainedDates(record dc.Record, problems []dc.Problem) dc.Record {
	explained := map[dc.Value]bool{}
	for _, problem := range problems {
		if strings.Contains(problem.Code, "date-") && problem.Code != "date-mismatch" {
			explained[record.Values[problem.Position]] = true
		}
	}
	record = record.Clone()
	for i, v := range record.Values {
		if v.Term.Element() == dc.Date || v.Term == dc.Temporal {
			if explained[v] || v.Text == "" {
				v.Text = "1916"
			}
			v.URI = ""
			record.Values[i] = v
		}
	}
	return record
}
