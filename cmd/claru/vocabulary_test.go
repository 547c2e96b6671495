package main

import (
	"os"
	"strings"
	"testing"

	"claru/internal/testkit/reference"
)

const boatTerms = `@prefix s: <http://www.w3.org/2004/02/skos/core#> .
<https://example.org/boats> a s:Concept; s:prefLabel "Boats"@en, "Báid"@ga; s:altLabel "Vessels"@en .
`

func TestVocabularyCommands(t *testing.T) {
	const add, found = "vocabulary add boats.ttl --field subject --scheme BOATS", "Boats\thttps://example.org/boats\tBOATS\n"
	added, twice := []string{add}, []string{add + " --name Vessels", add + " --name Craft"}
	cases := []commandCase{
		{name: "add", line: add, out: []string{"Loaded boats.", "Concepts: 1"}},
		{name: "a new edition", before: added, line: add, out: []string{"Loaded a new edition of boats."}},
		{name: "from standard input", line: "vocabulary add - --field subject --name Craft", in: boatTerms, out: []string{"Loaded Craft."}},
		{name: "no field", line: "vocabulary add boats.ttl", status: exitFailure, messages: []string{"--field"}},
		{name: "an unknown field", line: add + " --field subjcet", status: exitFailure, messages: []string{"“subjcet”"}},
		{name: "a faulty file", line: "vocabulary add faulty.ttl --field subject", status: exitFailure, messages: []string{"faulty.ttl", "line 3"}},
		{
			name: "list", before: []string{add + " --field dc:coverage.spatial --field dc:type"}, line: "vocabulary list",
			out: []string{"1\tboats\tBOATS\tdc:subject,dcterms:spatial,dc:type\t1\t1\n"},
		},
		{name: "find", before: added, line: "vocabulary find vess", out: []string{found}},
		{name: "a field that takes no terms", line: add + " --field dc:date", out: []string{"Loaded boats."}, messages: []string{"dc:date will not suggest"}},
		{name: "a name that is taken", before: added, line: "vocabulary add boats.ttl --field subject --scheme X --name Boats", status: exitFailure, messages: []string{"Another vocabulary"}},
		{
			name: "namesakes", before: []string{"vocabulary add towns.csv --field dcterms:spatial --scheme T"}, line: "vocabulary find Newtown --county",
			out: []string{"Newtown\t\tT\tClare\n", "Newtown\t\tT\tCork\n"},
		},
		{name: "in Irish", before: added, line: "vocabulary find vess --lang ga", out: []string{"Báid\t"}},
		{name: "in another field", before: added, line: "vocabulary find vess --field type", messages: []string{"No term matches"}},
		{name: "remove", before: []string{add, "vocabulary remove boats"}, line: "vocabulary list"},
		{name: "one of two", before: twice, line: "vocabulary remove BOATS", status: exitFailure, messages: []string{"Give its id"}},
		{name: "by id", before: twice, line: "vocabulary remove 2", messages: []string{"Removed Craft."}},
		{name: "none", before: added, line: "vocabulary remove 7", status: exitFailure, messages: []string{"“7”"}},
	}
	for i := range cases {
		cases[i].files = map[string]string{
			"boats.ttl": boatTerms, "faulty.ttl": boatTerms + "<a> <b> ; .\n",
			"towns.csv": "Name,County,Latitude,Longitude\nNewtown,Clare,53.1,-9.1\nNewtown,Cork,52.3,-8.8\n",
		}
	}
	runCases(t, cases)
}

func TestVocabulariesAreInBackups(t *testing.T) {
	enterWorkspace(t)
	putFile(t, "boats.ttl", boatTerms)
	succeed(t, "vocabulary add boats.ttl --field subject")
	succeed(t, "backup all.zip")
	if err := os.RemoveAll("data"); err != nil {
		t.Fatal(err)
	}
	succeed(t, "restore all.zip")
	wantPassages(t, succeed(t, "vocabulary find vessels"), "Boats\t")
	wantPassages(t, succeed(t, "verify"), "No faults found.")
}

func TestPublishedVocabularies(t *testing.T) {
	folder := reference.Path(t, "vocabularies")
	enterWorkspace(t)
	if err := os.CopyFS(".", os.DirFS(folder)); err != nil {
		t.Fatal(err)
	}
	for line, counts := range map[string][]string{
		"unesco.ttl --field subject --scheme UNESCO": {"Concepts: 4,414"},
		"tgm.txt --field subject --scheme TGM":       {"Entries: 12,068", "(USE references): 5,301"},
		"osi-towns.csv --field dcterms:spatial":      {"Loaded Ordnance Survey towns.", "Places: 2,022"},
		"osi-baronies.csv --field dcterms:spatial":   {"Places: 281"},
	} {
		wantPassages(t, succeed(t, "vocabulary add "+line), counts...)
	}
	wantPassages(t, succeed(t, "vocabulary find Folk music --limit 2"), "concept10982\tUNESCO\n")
	for text, want := range map[string]string{"Fishing vessels": "Fishing boats\t", "Kinvara": "Kinvarra\t"} {
		first, _, _ := strings.Cut(succeed(t, "vocabulary find "+text), "\n")
		wantPassages(t, first, want)
	}
}
