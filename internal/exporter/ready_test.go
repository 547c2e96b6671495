package exporter_test

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/exporter"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/testkit/reference"
)

// oneOf draws from texts that are parted by "¦".
func oneOf(texts string) *rapid.Generator[string] {
	return rapid.SampledFrom(strings.Split(texts, "¦"))
}

// spelt fills each %s of a layout.
func spelt(layouts string, pieces ...*rapid.Generator[string]) *rapid.Generator[string] {
	return rapid.Custom(func(t *rapid.T) string {
		text := oneOf(layouts).Draw(t, "layout")
		for i := 0; strings.Contains(text, "%s"); i++ {
			text = strings.Replace(text, "%s", pieces[i%len(pieces)].Draw(t, "piece"), 1)
		}
		return text
	})
}

var (
	awkwardNorth  = oneOf("53.35¦+53.35¦53.35N¦54¦-33.9¦53° 21' N¦53,35¦91¦734697¦725000¦234671¦.5¦NaN¦1e1¦6.26W¦")
	awkwardEast   = oneOf("-6.26¦6.26W¦−9¦+9.¦151.2¦-6,26¦181¦715830¦529000¦315904¦-6.26W¦inf¦1_0¦")
	awkwardExtras = oneOf(`¦¦projection=ITM¦projection=ing¦Projection=WGS 84¦projection=UTM¦units=m¦elevation=20¦name=Quay\; west¦east=1¦uplimit=3; elevation=2`)
	awkwardPlace  = rapid.OneOf(
		spelt("north=%s; east=%s; %s¦North = %s;East = %s;%s", awkwardNorth, awkwardEast, awkwardExtras),
		spelt("northlimit=%s; eastlimit=%s; %s; southlimit=%s; westlimit=%s; %s", awkwardNorth, awkwardEast, awkwardExtras),
		oneOf("Kinvara¦https://www.logainm.ie/en/49237¦east=715830; north=734697; projection=ITM¦east=-9; north=53¦"+
			"northlimit=250000; southlimit=225000; westlimit=129000; eastlimit=200000; projection=ING"),
	)
	awkwardDate = spelt("%s¦%s¦%s/%s¦%s - %s¦%s or %s¦[%s]¦ca %s¦after %s¦start=%s; end=%s¦start=%s¦name=War; end=%s", oneOf(
		"1916¦1916-04¦1916-115¦1916-400¦19160424¦1916-W17-1¦1582-10-10¦1582-10-05¦1582-10-14T10:00:00Z¦1582-10¦4/7/1916¦1930s¦"+
			"1916-04-24T10:00+01:00¦1916-04-24T24:00:00Z¦1900-02-29¦0000¦-0500¦44 BC¦9999¦12000 BC¦null¦Victorian"))
	awkwardAddress = spelt("%s%s%s%s", oneOf("https://¦http://¦HTTP://¦urn:¦javascript:"),
		oneOf("ga.wikipedia.org¦éire.ie¦a@b.ie:80¦b.ie:¦[::1]¦[é]¦a|b"), oneOf("¦/wiki/Éire¦/a b¦/[1]¦/100%¦/%C3%89¦?q={a|b}^"), oneOf(`¦#a#b¦"\<¦;east=999;north=1`))
	awkwardName = oneOf("Ní Mháille, Gráinne¦Lee; Walsh¦a=b¦null¦<b>R&amp;D</b>¦https://orcid.org/0000-0002-1825-0097")
	awkwardType = oneOf("Photograph¦Still¦Still Image¦3D¦text¦PhysicalObject¦Collection")
)

var awkwardValue = rapid.Custom(func(t *rapid.T) dc.Value {
	kind := rapid.SampledFrom([]struct {
		terms string
		text  *rapid.Generator[string]
	}{
		{"dcterms:spatial¦dc:coverage¦dcterms:coverage", awkwardPlace},
		{"dc:date¦dcterms:created¦dcterms:issued¦dcterms:temporal¦dc:coverage", awkwardDate},
		{"dc:relation¦dcterms:isPartOf¦dc:identifier¦dcterms:spatial¦dcterms:temporal", awkwardAddress},
		{"dc:creator¦dc:contributor¦marcrel:pht¦marcrel:abr", awkwardName},
		{"dc:type", awkwardType},
	}).Draw(t, "kind")
	v, _ := dc.Value{
		Term: dc.Term(oneOf(kind.terms).Draw(t, "term")), Text: kind.text.Draw(t, "text"),
		Lang: oneOf("¦¦ga").Draw(t, "lang"), Scheme: oneOf("¦¦URI¦W3CDTF¦DCMIType¦Point").Draw(t, "scheme"),
		URI: rapid.OneOf(rapid.Just(""), oneOf("¦orcid.org/0000-0002-1825-0097"), awkwardAddress).Draw(t, "uri"),
	}.Clean()
	return v
})

var mandatory = []dc.Value{
	{Term: dc.Title, Text: "Turf boats"},
	{Term: dc.Creator, Text: "Unknown"},
	{Term: dc.Date, Text: dc.Null},
	{Term: dc.Description, Text: "Two boats at a quay."},
	{Term: dc.Type, Text: "StillImage"},
	{Term: dc.Rights, Text: "No Known Copyright"},
}

// unindexed finds the advice that says that a date or a place will not be found.
var unindexed = regexp.MustCompile(`^(date-(unread|unknown|named|ambiguous|no-such|reversed|bad)|part-missing|dri-date-|dri-.*-projection)`)

// unparsedRelation finds an address that DRI's parser refuses. The checker overlooks one that stands beside a good one.
var unparsedRelation = regexp.MustCompile(`<dc:relation xsi:type="dcterms:URI">[^<]*[^!#-;=?-\[\]_a-z~<].*`)

func TestReadyRecordsPassDRIsChecker(t *testing.T) {
	reference.Path(t, "dri/check")
	e, readyValues := engine.Default(), map[string][]dc.Value{}
	rapid.Check(t, func(t *rapid.T) {
		record := dc.Record{Profile: oneOf("dri-qualified¦dri-simple").Draw(t, "profile")}
		record.Values = slices.Concat(mandatory, rapid.SliceOfNDistinct(awkwardValue, 4, 12, rapid.ID).Draw(t, "values"))
		record = madeReady(e, record)
		if problems := e.Check(record); !dc.Ready(problems) {
			t.Fatalf("its fixes leave %+v", problems)
		}
		readyValues[record.Profile] = append(readyValues[record.Profile], record.Values[len(mandatory):]...)
	})
	// The checker compiles the schema for every file, which is slow, so the records share a few.
	const valuesPerFile = 300
	var ready, unwarned []string
	for id, all := range readyValues {
		for values := range slices.Chunk(all, valuesPerFile) {
			record := dc.Record{Profile: id, Values: slices.Concat(mandatory, values)}
			ready = append(ready, exportForDRI(t, e, record))
			unwarned = append(unwarned, exportForDRI(t, e, withoutWarned(e, record)))
		}
	}
	for strict, files := range map[bool][]string{false: ready, true: unwarned} {
		if report, passed := reference.CheckDRI(t, strict, files...); !passed {
			t.Error(report)
		}
	}
}

func exportForDRI(t *testing.T, e *engine.Engine, record dc.Record) (path string) {
	t.Helper()
	dri, _ := format.Lookup("dri")
	verdict := exporter.Bundle{Engine: e, Locale: msg.English(), Format: dri}.Judge(exporter.Sourced{Record: record})
	var file bytes.Buffer
	if err := verdict.Export.Write(&file); err != nil || verdict.LeftOut {
		t.Fatalf("a ready record is refused: %v, %+v", err, verdict.Refusals)
	}
	if line := unparsedRelation.Find(file.Bytes()); line != nil {
		t.Errorf("DRI cannot parse %s", line)
	}
	path = filepath.Join(t.TempDir(), "record.xml")
	if err := os.WriteFile(path, file.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// madeReady presses the fix of each needed problem, and removes a value that has none.
func madeReady(e *engine.Engine, record dc.Record) dc.Record {
	problems := e.Check(record)
	record = record.Clone()
	for _, problem := range slices.Backward(problems) {
		if problem.Severity != dc.Needed {
			continue
		}
		var mended []dc.Value
		if len(problem.Fixes) > 0 {
			mended = problem.Fixes[0].Values
		}
		record.Values = slices.Replace(record.Values, problem.Position, problem.Position+1, mended...)
	}
	return record
}

func withoutWarned(e *engine.Engine, record dc.Record) dc.Record {
	var warned []dc.Value
	for _, problem := range e.Check(record) {
		if unindexed.MatchString(problem.Code) {
			warned = append(warned, record.Values[problem.Position])
		}
	}
	record.Values = slices.DeleteFunc(slices.Clone(record.Values), func(v dc.Value) bool { return slices.Contains(warned, v) })
	return record
}
