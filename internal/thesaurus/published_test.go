package thesaurus

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/testkit/need"
	"claru/internal/testkit/reference"
)

func loadPublished(t *testing.T, name string) loaded {
	t.Helper()
	content, err := os.ReadFile(reference.Path(t, "vocabularies/"+name))
	if err != nil {
		t.Fatal(err)
	}
	return mustLoad(t, name, string(content))
}

func TestPublishedFilesLoadWhole(t *testing.T) {
	for _, f := range []struct {
		name, scheme     string
		concepts, others int
		parts            []string // of one concept
	}{
		{"unesco.ttl", "UNESCO", 4414, 13917, []string{"/concept10982>", "UF Folk music@en"}},
		// Of its 12,068 entries, 5,005 are not preferred, and they make 5,301 USE references.
		{"tgm.txt", "TGM", 12068 - 5005, 5301, []string{"Fishing boats@en / <", "UF Fishing vessels@en"}},
		{"osi-towns.csv", "OSi", 2022, 25, []string{"Kinvarra@en / Cinn Mhara@ga / in Galway@en / in Gaillimh@ga / 53.1", " -8.9"}},
		{"osi-baronies.csv", "OSi", 281, 0, []string{"Idrone East@en / Uí Dhróna Thoir@ga / in Carlow@en", "(barony) false"}},
	} {
		t.Run(f.name, func(t *testing.T) {
			l := loadPublished(t, f.name)
			others := 0
			for _, c := range l.concepts {
				others += len(c.Others)
			}
			if len(l.concepts) != f.concepts || others != f.others || l.Scheme != f.scheme {
				t.Errorf("got %d concepts and %d other labels of %q", len(l.concepts), others, l.Scheme)
			}
			if !slices.ContainsFunc(l.lines(), func(line string) bool {
				return strings.Contains(line, f.parts[0]) && strings.Contains(line, f.parts[1])
			}) {
				t.Errorf("no concept has %q", f.parts)
			}
		})
	}
}

func TestEverySyntaxGivesTheSameConcepts(t *testing.T) {
	rapper := need.Program(t, "install raptor2-utils", "rapper")
	want := loadPublished(t, "unesco.ttl")
	// The abbreviated syntax puts a concept's properties in another order.
	unordered := func(l loaded) (lines []string) {
		for _, line := range l.lines() {
			lines = append(lines, strings.Join(slices.Sorted(strings.SplitSeq(line, " / ")), " / "))
		}
		slices.Sort(lines)
		return lines
	}
	for _, syntax := range []string{"ntriples", "rdfxml", "rdfxml-abbrev"} {
		content, err := exec.CommandContext(t.Context(), rapper, "-q", "-i", "turtle", "-o", syntax, reference.Path(t, "vocabularies/unesco.ttl")).Output()
		if err != nil {
			t.Fatal(err)
		}
		got := mustLoad(t, syntax, string(content))
		if diff := cmp.Diff(unordered(want), unordered(got)) + cmp.Diff(want.Summary, got.Summary); diff != "" {
			t.Errorf("%s:\n%.2000s", syntax, diff)
		}
	}
}
