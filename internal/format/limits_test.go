package format_test

import (
	"fmt"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/need"
)

func TestLimits(t *testing.T) {
	need.FullRun(t, "reads files at the size limits")
	repeat := strings.Repeat
	for name, test := range map[string]struct {
		limit int
		named string
		file  func(n int) string
	}{
		"XML values": {dc.MaxValues, "2,000 values", func(n int) string {
			return inRoot(repeat("<dc:title>a</dc:title>", n))
		}},
		"XML length": {dc.MaxValueLength, "100,000 characters", func(n int) string {
			return inRoot("<dc:title> " + repeat("&#x20BB7;", n) + " </dc:title>")
		}},
		"XML depth": {200, "200 levels", func(n int) string {
			return inRoot(repeat("<dc:title>", n-1) + "a" + repeat("</dc:title>", n-1))
		}},
		"XML attributes": {200, "200 attributes", func(n int) string {
			return inRoot("<dc:title" + repeat(` a=""`, n) + ">a</dc:title>")
		}},
		"wrapper depth": {200, "200 levels", func(n int) string {
			return repeat("<w>", n-1) + "<dc:title>a</dc:title>" + repeat("</w>", n-1)
		}},
		"HTML values": {dc.MaxValues, "2,000 values", func(n int) string { return repeat("<meta name=DC.Title content=a>", n) }},
		"HTML length": {dc.MaxValueLength, "100,000 characters", func(n int) string {
			return "<meta name=DC.Title content=" + repeat("é", n) + ">"
		}},
		"HTML depth": {200, "200 levels", func(n int) string {
			return "<html><meta name=DC.Title content=a><body>" + repeat("<div>", n-2)
		}},
		"JSON values": {dc.MaxValues, "2,000 values", func(n int) string {
			return `{"values":[` + repeat(`{"term":"a"},`, n-1) + `{"term":"a"}]}`
		}},
		"JSON ticks": {dc.MaxValues, "2,000 values", func(n int) string {
			return `{"values":[],"unavailable":[` + repeat(`"a",`, n-1) + `"a"]}`
		}},
		"JSON length": {dc.MaxValueLength, "100,000 characters", func(n int) string {
			return `{"values":[{"term":"a","text":"` + repeat(`\ud842\udfb7`, n) + `"}]}`
		}},
		"JSON depth": {200, "200 levels", func(n int) string {
			return `{"values":[],"x":` + repeat("[", n-1) + repeat("]", n-1) + "}"
		}},
	} {
		if _, err := readAll(test.file(test.limit)); err != nil {
			t.Errorf("%s at the limit: %v", name, err)
		}
		if _, err := readAll(test.file(test.limit + 1)); !strings.Contains(fmt.Sprint(err), "limit of "+test.named) {
			t.Errorf("%s past the limit: %v", name, err)
		}
	}
}

// None of these files ends properly, so a reader that went on to the end would give another error.
func TestReadingStopsInsideAnOverlongPassage(t *testing.T) {
	need.FullRun(t, "reads overlong files")
	for start, filler := range map[string]string{
		"<metadata><dc:title>":  "a",
		"<metadata><dc:source>": strings.Repeat("a", 999) + "<br/>",
		"<metadata><!--":        "a",
		`{"profile":"`:          "a",
		`{"profile":`:           "\n",
	} {
		_, err := readAll(start + strings.Repeat(filler, 3<<20/len(filler)))
		if !strings.Contains(fmt.Sprint(err), "limit of 100,000 characters") {
			t.Errorf("%s: %v", start, err)
		}
	}
}

func TestSurplusNotesAreCounted(t *testing.T) {
	notes := readOne(t, inRoot(strings.Repeat("<dc:title/>\n", 2003))).Notes
	if want := "From line 2002 on, 3 more things were repaired or left out."; len(notes) != 2001 || notes[2000].Error() != want {
		t.Errorf("got %d notes, ending with %v", len(notes), notes[len(notes)-1])
	}
}
