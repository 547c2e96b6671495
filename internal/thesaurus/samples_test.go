package thesaurus

import (
	"strings"
	"testing"

	"claru/internal/table"
)

const prefixes = "@prefix : <http://e/> . @prefix s: <" + core + "> . @prefix xl: <" + xl + "> . "

var skosSamples = []sample{
	{
		"plain.ttl", "# Boats\n" + prefixes + `
		:scheme a s:ConceptScheme ; s:prefLabel "Báid"@ga, "Boats"@EN-ie .
		:group s:prefLabel "By use" . :a s:prefLabel """ Fishing
			boats"""@en ; s:hiddenLabel "Ba\u0301d\u0000" ; s:broader :b ; s:scopeNote "Small." .
		:b s:prefLabel "Boats" ; s:narrower :a ; s:related :a ; s:definition "Afloat." .
		:old s:prefLabel "Old" ; <` + owl + `deprecated> true . :group a s:Collection . :a s:altLabel "Smacks", " " .`,
		[]string{
			"Boats / <http://e/b> / SN Afloat. / NT Fishing boats / RT Fishing boats",
			"Fishing boats@en / <http://e/a> / UF Bád / UF Smacks / SN Small. / BT Boats",
		},
		"",
	},
	{
		"xl.ttl", prefixes + `:shared xl:literalForm "Craft"@en .
		:a xl:prefLabel [ xl:literalForm "A" ] ; xl:altLabel :shared, :missing ; s:scopeNote :note .
		:b xl:prefLabel :late ; xl:hiddenLabel :shared . :late xl:literalForm "B" .
		:note <http://www.w3.org/1999/02/22-rdf-syntax-ns#value> "Afloat." .`,
		[]string{"A / <http://e/a> / UF Craft@en / SN Afloat.", "B / <http://e/b> / UF Craft@en"},
		"unworded",
	},
	{"triples.nt", "\uFEFF<http://e/a> <" + core + "prefLabel> \"A\" .\n", []string{"A / <http://e/a>"}, ""},
	{
		"latin.rdf", `<?xml version="1.0" encoding="ISO-8859-1"?>
		<!DOCTYPE rdf:RDF [<!ENTITY skos "` + core + `">]>
		<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="&skos;" xml:lang="ga">
		<Concept rdf:about="http://e/a"><broader><Concept rdf:about="#b"><prefLabel>B</prefLabel></Concept></broader>
		<prefLabel>B` + "\xe1" + `d</prefLabel></Concept></rdf:RDF>`,
		[]string{"B@ga", "Bád@ga / <http://e/a> / BT B"},
		"",
	},
}

var taggedSamples = []sample{
	{"tgm.txt", `1 May 2009

Craft
  USE:      Boats
  USE:      Hand
            work
  TNR:      tgm000001

Boats
  SN:       Small vessels. See
            BT: the note there.
  UF:       Craft
  RT:       Hand work
  TNR:      tgm000002

Hand work
  BT:       Nothing
  TNR:      tgm000003`, []string{
		"Boats@en / <http://id.loc.gov/vocabulary/graphicMaterials/tgm000002> / UF Craft@en / SN Small vessels. See BT: the note there.@en / RT Hand work",
		"Hand work@en / <http://id.loc.gov/vocabulary/graphicMaterials/tgm000003> / UF Craft@en",
	}, "unknown-term"},
	{"latin.txt", "Caf\xe9s\n\tNT: Bars\nBars\n", []string{"Bars", "Cafés / NT Bars"}, "legacy"},
}

var sheetSamples = []sample{
	{"list.csv", "Term\nBoats\nTurkey\nturkey\n", []string{"Boats", "Turkey", "turkey"}, ""},
	{
		"links.csv", "Our terms\n\nSubject;Preferred term;URI;Scope note;Use for;USE;BT 1;Related\n" +
			"x;Boats;http://e/b;Afloat;\"Craft; Vessels, small\";;;\"currachs|Oars\"\n;Currachs;;;;Currachs;http://e/b\n;Naomhóga;;;;Currachs\n;;;Stray\n",
		[]string{"Boats / <http://e/b> / UF Craft / UF Vessels, small / SN Afloat / RT Currachs", "Currachs / UF Naomhóga / BT Boats"},
		"unknown-term unread-columns above-headings nameless",
	},
	{
		"language columns.csv", "English,Term (ga),skos:prefLabel@fr,note_ga,Term ID\nBoats,Báid,Bateaux,Ar snámh,1\n",
		[]string{"Boats@en / Báid@ga / Bateaux@fr / SN Ar snámh@ga"},
		"unread-columns",
	},
	{"language rows.tsv", "ID\tTerm\tLanguage\tParent\n1\tBoats\teng\n1\tBáid\tIrish\n2\tYawls\ten-IE\t1\n", []string{"Boats@en / Báid@ga", "Yawls@en-ie / BT Boats"}, ""},
	{"class codes.csv", "Code,Term,County\n1,Boats,Mayo\n1,Ships,\n", []string{"Boats", "Ships"}, "unread-columns"},
}

const geoNamesSample = "1\tKinvarra\tKinvarra\tCinn Mhara,Kinvara,Kinvarra\t53.139\t-8.938\tP\tPPL\tIE\t\tC\t10\t\t\t734\t\t9\tEurope/Dublin\t2020-01-01\n" +
	"2\tCounty Galway\t\t\t53.3\t-9\tA\tADM2\tIE\t\tC\t10\t\t\t0\t\t9\t\t\n" +
	"3\tConnacht\t\t\t53.7\t-9\tA\tADM1\tIE\t\tC\t\t\t\t0\t\t9\t\t\n" +
	"4\t\"The Neale\t\t\t53.5\t-9.2\tP\tPPLQ\tIE\t\tC\t20\t\t\t\t\t9\t\t\n"

var placeSamples = []sample{
	{"IE.txt", geoNamesSample, []string{
		`"The Neale / <https://sws.geonames.org/4/> / in Connacht / 53.500 -9.200 (PPLQ) false 0`,
		"Connacht / <https://sws.geonames.org/3/> / 53.700 -9.000 (administrative division) false 0",
		"County Galway / <https://sws.geonames.org/2/> / in Connacht / 53.300 -9.000 (administrative division) false 0",
		"Kinvarra / <https://sws.geonames.org/1/> / UF Cinn Mhara / UF Kinvara / in County Galway / 53.139 -8.938 (populated place) true 734",
	}, ""},
	{"survey.csv", "County,Contae,Classification,Town_Classification,English_Name,Irish_Name,Alternative_Name,ITM_E,ITM_N\n" +
		"OFFALY,Uíbh Fhailí,By,,UPPER MIDDLE,An Lár,Centre,600000,750000\nCORK,,CoP,,Cork,,,600000,750000\n", []string{
		"Cork@en / in Cork@en / 53.500 -8.000 (centre of population) true 30000",
		"Upper Middle@en / An Lár@ga / UF Centre / in Offaly@en / in Uíbh Fhailí@ga / 53.500 -8.000 (barony) false 0",
	}, "recased"},
	{
		"degrees.csv", "Town;Name;Latitude (WGS84);Longitude;Population\nx;Kill;53,25;−6,5;1.200\nx;Kill;52,1;-7,3;40.0\nx;Lost\n",
		[]string{"Kill / 52.100 -7.300 () true 40", "Kill / 53.250 -6.500 () true 1200", "Lost"},
		"unplaced unread-columns",
	},
	{
		"grids.csv", "Name,Easting (m),Northing (m)\nA,\"600,000\",750 000.0\nB,200000,250000\n",
		[]string{"A / 53.500 -8.000 () true 0", "B / 53.500 -8.001 () true 0"},
		"",
	},
}

func TestSKOS(t *testing.T) {
	checkSamples(t, skosSamples)
	if got := mustLoad(t, "file", skosSamples[0].content).Summary; got.Title != "Boats" || got.Scheme != "" {
		t.Errorf("got %+v", got)
	}
}

func TestTaggedText(t *testing.T) { checkSamples(t, taggedSamples) }

func TestSpreadsheets(t *testing.T) { checkSamples(t, sheetSamples) }

func TestGazetteers(t *testing.T) { checkSamples(t, placeSamples) }

func TestAWorkbookIsNotTakenForAZip(t *testing.T) {
	var book strings.Builder
	sheet := table.Sheet{
		Name: "Terms", Columns: []table.Column{{Heading: "Term"}, {Heading: "UF"}},
		Rows: func(yield func([]string, error) bool) { yield([]string{"Boats", "Craft\nVessels"}, nil) },
	}
	if err := sheet.WriteWorkbook(&book); err != nil {
		t.Fatal(err)
	}
	want := []string{"Boats / UF Craft / UF Vessels"}
	checkSamples(t, []sample{{"a.xlsx", book.String(), want, ""}, {"a.zip", zipped("a.xlsx", book.String()), want, ""}})
}

func TestCapitalsBecomeOrdinaryLetters(t *testing.T) {
	for given, want := range map[Label]string{
		{"St. MULLIN'S LOWER", "en"}:           "St. Mullin's Lower",
		{"CARBERY EAST (West Division)", "en"}: "Carbery East (West Division)",
		{"IFFA and OFFA", "en"}:                "Iffa and Offa",
		{"CARRICK-ON-SUIR", ""}:                "Carrick-on-Suir",
		{"O'BRIENSBRIDGE", "en"}:               "O'Briensbridge",
		{"McKEE HILL II", "en"}:                "McKee Hill II",
		{"RAF Aldergrove", "en"}:               "RAF Aldergrove",
		{"DÚN NA NGALL", "ga"}:                 "Dún na nGall",
		{"DÚN NA nGALL", ""}:                   "Dún na nGall",
		{"BAILE NA HINSE", "ga"}:               "Baile na hInse",
		{"AN TSRÁID", "ga"}:                    "An tSráid",
		{"AN tINBHEAR MÓR", "ga"}:              "An tInbhear Mór",
		{"BAILE AN TOBAIR", "ga"}:              "Baile an Tobair",
		{"CARRAIG NA BHFEAR", "ga"}:            "Carraig na bhFear",
	} {
		labels := []Label{given}
		recase(labels)
		if labels[0].Text != want {
			t.Errorf("%s: got %s, want %s", given.Text, labels[0].Text, want)
		}
	}
}
