package vocabulary_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/grid"
	"claru/internal/vocabulary"
)

const prefixes = "@prefix s: <http://www.w3.org/2004/02/skos/core#> . @prefix : <https://example.org/> .\n"

const boats = prefixes + `
:boats a s:Concept; s:prefLabel "Boats"@en, "Báid"@ga; s:narrower :currachs, :nowhere .
:fishing a s:Concept; s:prefLabel "Fishing boats"@en, "Báid iascaigh"@ga; s:broader :boats; s:related :nets .
:currachs a s:Concept; s:prefLabel "Currachs"@en, "Curraghs"@en; s:altLabel "Skin craft"@en .
:nets a s:Concept; s:prefLabel "Nets"@en; s:altLabel "Gear"@en .
:oars a s:Concept; s:prefLabel "Oars"@en; s:altLabel "Gear"@en .
:houses a s:Concept; s:prefLabel "Boathouses"@en .
:c a s:Concept; s:prefLabel "C++"@en .
:group a s:Collection; s:prefLabel "Boats by use"@en .
:nameless a s:Concept; s:altLabel "Boats of no name"@en .
:fishing s:altLabel "Fishing vessels"@en; s:scopeNote "Of any size."@en .
`

const places = `Name,County,Latitude,Longitude,Population
Kinvarra,Galway,53.139,-8.938,700
Newtown,Clare,52.64,-9.73,50
Newtown,Galway,53.3,-8.5,90
Newtown,Kildare,53.39,-6.76,400
Newtownforbes,Longford,53.77,-7.83,800
`

type shelf struct {
	*vocabulary.Library
	t       *testing.T
	catalog *catalog.Catalog
}

func openShelf(t *testing.T, dir string) shelf {
	t.Helper()
	opened, err := catalog.Open(t.Context(), dir)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { opened.Close() })
	return shelf{opened.Vocabularies, t, opened}
}

// stocked has the boats for subjects and the places for coverage.
func stocked(t *testing.T) shelf {
	t.Helper()
	s := openShelf(t, t.TempDir())
	s.load(vocabulary.Loading{FileName: "boats.ttl", Scheme: "BOATS", Fields: []dc.Term{dc.Subject}}, boats)
	s.load(vocabulary.Loading{FileName: "places.csv", Fields: []dc.Term{dc.Coverage}}, places)
	return s
}

func (s shelf) load(asked vocabulary.Loading, text string) vocabulary.Loaded {
	s.t.Helper()
	asked.File = strings.NewReader(text)
	loaded, err := s.LoadNow(s.t.Context(), asked)
	if err != nil {
		s.t.Fatal(err)
	}
	return loaded
}

func (s shelf) suggest(q vocabulary.Query) []vocabulary.Match {
	s.t.Helper()
	matches, err := s.Suggest(s.t.Context(), q)
	if err != nil {
		s.t.Fatalf("%q: %v", q.Text, err)
	}
	return matches
}

func described(matches ...vocabulary.Match) string {
	lines := make([]string, len(matches))
	for i, match := range matches {
		lines[i] = match.Label.Text
		if match.Place != nil {
			lines[i] += " in " + match.Place.Within[0].Text
		}
		if match.Via != "" {
			lines[i] += " for " + match.Via
		}
	}
	return strings.Join(lines, "; ")
}

func labels(terms []vocabulary.Term) string {
	texts := make([]string, len(terms))
	for i, term := range terms {
		texts[i] = term.Label.Text
	}
	return strings.Join(texts, "; ")
}

func TestPiecesBecomeConceptsWithLinksBothWays(t *testing.T) {
	s := stocked(t)
	if v := s.For(t.Context(), dc.Subject)[0]; v.Concepts != 7 || v.OtherLabels != 5 || v.Places != 0 {
		t.Errorf("loaded %+v", v)
	}
	for text, want := range map[string][4]string{
		"Boats":         {"", "", "Currachs; Fishing boats", ""},
		"Currachs":      {"", "Boats", "", ""},
		"Fishing boats": {"Of any size.", "Boats", "", "Nets"},
		"Nets":          {"", "", "", "Fishing boats"},
	} {
		n, err := s.Around(t.Context(), s.suggest(vocabulary.Query{Text: text})[0].ID, "en")
		if got := [4]string{n.Term.Note, labels(n.Broader), labels(n.Narrower), labels(n.Related)}; err != nil || got != want {
			t.Errorf("round %s are %q (%v), want %q", text, got, err, want)
		}
	}
}

func TestMatch(t *testing.T) {
	s := stocked(t)
	for value, want := range map[dc.Value]string{
		{Term: dc.Subject, Text: "Boats"}:                              "Boats",
		{Term: dc.Subject, Text: "fishing VESSELS."}:                   "Fishing boats for Fishing vessels",
		{Term: dc.Subject, Text: "baid"}:                               "Báid",
		{Term: dc.Subject, Text: "Boats", Lang: "gle"}:                 "Báid for Boats",
		{Term: dc.Subject, Text: "Boats", Scheme: "boats"}:             "Boats",
		{Term: dc.Subject, Text: "c++"}:                                "C++",
		{Term: dc.Subject, Text: "C"}:                                  "",
		{Term: dc.Subject, Text: "Boats?"}:                             "",
		{Term: dc.Subject, Text: "Fishing"}:                            "",
		{Term: dc.Subject, Text: "Gear"}:                               "",
		{Term: dc.Subject, Text: "Boats", Scheme: "LCSH"}:              "",
		{Term: dc.Subject, Text: "Boats", URI: "https://example.net/"}: "",
		{Term: dc.Title, Text: "Boats"}:                                "",
		{Term: dc.Spatial, Text: "kinvarra"}:                           "Kinvarra in Galway",
		{Term: dc.Spatial, Text: "Kinvarra"}:                           "",
		{Term: dc.Spatial, Text: "Kinvara"}:                            "",
		{Term: dc.Spatial, Text: "newtown"}:                            "",
	} {
		match, found, err := s.Match(t.Context(), value)
		if got := described(match); err != nil || got != want || found != (want != "") {
			t.Errorf("%+v matches %q (%v), want %q", value, got, err, want)
		}
	}
}

func TestTownsComeLargestFirst(t *testing.T) {
	towns, err := stocked(t).Towns(t.Context(), grid.Point{North: 53, East: -9}, grid.Point{North: 53.5, East: -6}, "en", 2)
	if err != nil || labels(towns) != "Kinvarra; Newtown" || towns[1].Place.Size != 400 {
		t.Errorf("the towns are %+v (%v)", towns, err)
	}
}

func TestRefinementsAreServedWhereThatMakesSense(t *testing.T) {
	fields := []dc.Term{dc.Subject, dc.Coverage, dc.Format}
	thesaurus, gazetteer := vocabulary.Vocabulary{Scheme: "LCTGM", Fields: fields}, vocabulary.Vocabulary{Fields: fields, Places: 1}
	for field, want := range map[dc.Term][2]bool{
		"dcterms:subject": {true, true}, "dc:subject.tgm": {true, false}, "dc:subject.lcsh": {}, dc.Depicted: {},
		dc.Spatial: {true, true}, dc.Temporal: {true, false}, "dc:coverage.temporal": {true, false},
		"dcterms:medium": {true, true}, "dcterms:extent": {}, dc.Title: {},
	} {
		if got := [2]bool{thesaurus.Serves(field), gazetteer.Serves(field)}; got != want {
			t.Errorf("%s is served %v, want %v", field, got, want)
		}
	}
}

func TestChange(t *testing.T) {
	s := stocked(t)
	id := s.For(t.Context(), dc.Subject)[0].ID
	change := func(name, scheme string, fields ...dc.Term) error {
		shown := vocabulary.Details{Name: "boats", Scheme: "BOATS", Fields: []dc.Term{dc.Subject}}
		_, err := s.Change(t.Context(), id, shown, vocabulary.Details{Name: name, Scheme: scheme, Fields: fields})
		return err
	}
	if change(" ", "", dc.Type) == nil || change("Craft", "") == nil {
		t.Error("a vocabulary was left without a name or a field")
	}
	if err := change("Craft", "CRAFT", dc.Type, dc.Type); err != nil {
		t.Fatal(err)
	}
	v := s.For(t.Context(), dc.Type)[0]
	if v.Name != "Craft" || v.Scheme != "CRAFT" || !cmp.Equal(v.Fields, []dc.Term{dc.Type}) || s.For(t.Context(), dc.Subject) != nil {
		t.Errorf("it is now %+v", v)
	}
}
