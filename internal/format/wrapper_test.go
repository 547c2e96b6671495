package format_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/format"
)

const dcNamespaces = ` xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"`

func inRDF(body string) string {
	return `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"` + dcNamespaces + ">" + body + "</rdf:RDF>"
}

var wrapped = map[string]readCase{
	"dcmes-xml": {
		`<!DOCTYPE rdf:RDF PUBLIC "-//DUBLIN CORE//DCMES DTD 2002/07/31//EN" "absent.dtd">` +
			inRDF(`<rdf:Description rdf:about="urn:a"><dc:title>a</dc:title></rdf:Description>`),
		title("a"), "attribute@1",
	},
	"RDF attributes": {inRDF(`<rdf:Description dc:title="a"/>`), title("a"), ""},
	"RDF values": {
		inRDF(`<o:Item><dcterms:title><rdf:Alt><rdf:li xml:lang="x-default">a</rdf:li><rdf:li xml:lang="ga">b</rdf:li></rdf:Alt></dcterms:title>
<dcterms:isPartOf rdf:resource="urn:c"/><dc:subject><dcterms:LCSH><rdf:value>d</rdf:value></dcterms:LCSH></dc:subject>
<dc:creator><foaf:Person rdf:about="urn:e"><foaf:name>e</foaf:name><foaf:age>9</foaf:age></foaf:Person></dc:creator>
<o:media><o:Media rdf:about="urn:f"><dc:title>f</dc:title></o:Media></o:media></o:Item>`),
		[]dc.Value{
			{Term: dc.Title, Text: "a"},
			{Term: dc.Title, Text: "b", Lang: "ga"},
			{Term: "dcterms:isPartOf", Text: "urn:c"},
			{Term: dc.Subject, Text: "d", Scheme: "LCSH"},
			{Term: dc.Creator, Text: "e", URI: "urn:e"},
			{Term: "o:media", Text: "f", URI: "urn:f"},
		},
		"loose-text@3",
	},
	"a vendor's wrapper": {
		"<export><id>7</id>\n<item" + dcNamespaces + "><shelf>a<br/>b</shelf><dc:title>c</dc:title></item>\n<total>1</total></export>",
		[]dc.Value{{Term: "shelf", Text: "a\nb"}, {Term: dc.Title, Text: "c"}},
		"markup@2 wrapper@1 wrapper@3",
	},
	"a root in the namespace": {`<dc xmlns="http://purl.org/dc/elements/1.1/"><title>a</title></dc>`, title("a"), ""},
	"no root":                 {"<dc:title>a</dc:title>", title("a"), "prefix@1"},
	"no namespace": {
		"<metadata><record><Title>a</Title><isPartOf>b</isPartOf><cdmid>7</cdmid></record></metadata>",
		[]dc.Value{{Term: dc.Title, Text: "a"}, {Term: "dcterms:isPartOf", Text: "b"}, {Term: "cdmid", Text: "7"}},
		"no-namespace@1",
	},
	"misplaced names": {
		inRoot("<dc:alternative>a</dc:alternative><dc:date.created>b</dc:date.created><dc:shelf>c</dc:shelf>"),
		[]dc.Value{{Term: "dcterms:alternative", Text: "a"}, {Term: dc.Created, Text: "b"}, {Term: "dc:shelf", Text: "c"}},
		"renamed@2 renamed@2",
	},
	"two descriptions in a harvested record": {
		"<record" + dcNamespaces + "><header/><metadata><a><dc:title>a</dc:title></a>\n<b><dc:type>b</dc:type></b></metadata>\n" +
			"<about><c><dc:rights>of the metadata</dc:rights></c></about></record>",
		[]dc.Value{{Term: dc.Title, Text: "a"}, {Term: dc.Type, Text: "b"}},
		"wrapper@1 merged@2 wrapper@3",
	},
	"DSpace": {
		`<dublin_core><dcvalue element="title" language="en_US">a</dcvalue><dcvalue element="date" qualifier="issued">b</dcvalue>
<dcvalue element="date" qualifier="available">c</dcvalue><dcvalue element="identifier" qualifier="URI" language="*">d</dcvalue></dublin_core>`,
		[]dc.Value{
			{Term: dc.Title, Text: "a", Lang: "en-US"},
			{Term: dc.Issued, Text: "b"},
			{Term: "dc:date.available", Text: "c"},
			{Term: "dc:identifier.uri", Text: "d"},
		},
		"language@1 language-any@2",
	},
	"DSpace's dim": {
		`<dim:dim><dim:field mdschema="local" element="shelf" authority="7">a</dim:field></dim:dim>`,
		[]dc.Value{{Term: "local:shelf", Text: "a"}},
		"attribute@1",
	},
	"Format.Creation with prose": {
		`<!-- claru {broken --><WesternStates><Format.Creation filesize="3" dpi="9">a</Format.Creation></WesternStates>`,
		[]dc.Value{{Term: "ws:formatCreation", Text: "filesize=3;", Scheme: "Creation"}, {Term: "ws:formatCreation", Text: "a"}},
		"stamp@1 attribute@1",
	},
}

func TestReadAnyWrapper(t *testing.T) { testReadable(t, wrapped) }

const (
	harvestedRecord = `<record><header><identifier>oai:a:1</identifier></header><metadata><o:dc` + dcNamespaces +
		`><dc:title>a</dc:title></o:dc></metadata></record>` + "\n"

	harvest = `<?xml version="1.0" encoding="UTF-8"?><OAI-PMH><responseDate>2024</responseDate><ListRecords>` + "\n" + harvestedRecord +
		`<record><header status="deleted"/><metadata><dc><title>gone</title></dc></metadata></record>
<record><header><identifier>oai:a:3</identifier></header><metadata><mods>b</mods></metadata></record>
<resumptionToken>next</resumptionToken></ListRecords></OAI-PMH>` + "\n"
)

func TestReadHarvestsJoinedEndToEnd(t *testing.T) {
	entries, err := readAll(harvest + harvest)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, entry := range entries {
		line := fmt.Sprint(entry.Line, entry.Deleted, len(entry.Record.Values))
		for _, note := range entry.Notes {
			line += " " + summary(t, note)
		}
		got = append(got, line)
	}
	want := []string{
		"2 false 1 wrapper@2",
		"3 true 0 no-namespace@3",
		"7 false 1 wrapper@4 no-dublin-core@4 more-pages@5",
		"8 true 0 no-namespace@8 no-dublin-core@9 more-pages@10",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestReadStopsWhenAsked(t *testing.T) {
	input := strings.NewReader("<dump>" + strings.Repeat(harvestedRecord, 5000))
	for _, err := range format.Read("f", input) {
		if err != nil {
			t.Fatal(err)
		}
		break
	}
	if input.Len() == 0 {
		t.Error("the whole file was read for its first record")
	}
}

func BenchmarkReadHarvest(b *testing.B) {
	const records = 1000
	field := "<dc:subject>Boats and boating--Ireland--Galway</dc:subject>\n"
	file := "<dump>" + strings.Repeat(strings.Replace(harvestedRecord, "</o:dc>", strings.Repeat(field, 19)+"</o:dc>", 1), records) + "</dump>"
	b.ReportAllocs()
	for b.Loop() {
		if _, err := readAll(file); err != nil {
			b.Fatal(err)
		}
	}
	b.ReportMetric(float64(b.N*records)/b.Elapsed().Seconds(), "records/s")
}
