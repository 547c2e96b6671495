package citation_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"claru/internal/citation"
	"claru/internal/dc"
)

// record reads "term text" lines.
func record(lines ...string) dc.Record {
	var r dc.Record
	for _, line := range lines {
		term, text, _ := strings.Cut(line, " ")
		r.Values = append(r.Values, dc.Value{Term: dc.Term(term), Text: text})
	}
	return r
}

func TestWrite(t *testing.T) {
	for _, test := range []struct {
		record dc.Record
		want   [4]string // in the order of Styles
	}{
		{record("dc:creator.author Caplan, Priscilla", "dc:title Metadata fundamentals for all librarians",
			"dc:publisher Chicago: American Library Association", "dcterms:created 2003"), [4]string{
			"Caplan, Priscilla. Metadata Fundamentals for All Librarians. Chicago: American Library Association, 2003.",
			"Caplan, P. (2003). Metadata fundamentals for all librarians. Chicago: American Library Association.",
			"Caplan, Priscilla. 2003. Metadata fundamentals for all librarians. Chicago: American Library Association.",
			"Caplan, Priscilla. Metadata Fundamentals for All Librarians. Chicago: American Library Association, 2003.",
		}},
		{record("dc:creator Joyce, P. W.", "marcrel:aut Hyde, Douglas, 1860-1949", "dc:title Who named the hills?",
			"dc:source Place Names 4", "dcterms:created 1901", "dcterms:issued 1902-09-03",
			"dc:identifier https://example.org/1", "dc:identifier.doi doi:10.1000/182"), [4]string{
			"Joyce, P. W., and Douglas Hyde. “Who Named the Hills?” Place Names 4, 3 Sept. 1902, https://doi.org/10.1000/182.",
			"Joyce, P. W., & Hyde, D. (1902, September 3). Who named the hills? Place Names 4. https://doi.org/10.1000/182",
			"Joyce, P. W., and Douglas Hyde. 1902. “Who named the hills?” Place Names 4. https://doi.org/10.1000/182.",
			"Joyce, P. W., and Douglas Hyde. “Who Named the Hills?” Place Names 4. September 3, 1902. https://doi.org/10.1000/182.",
		}},
		{record("dc:creator Unknown", "dc:title Turf boats", "dcterms:created null", "dc:date.digitized 2012",
			"dc:date.issued 2013-01-01", "dc:date.accessioned 2013-01-01T10:00:00Z", "dcterms:isPartOf Harbour album",
			"dc:contributor.repository County Library", "dc:identifier https://example.org/2"), [4]string{
			"Turf Boats. Harbour album, County Library, example.org/2.",
			"Turf boats. (n.d.). Harbour album. County Library. https://example.org/2",
			"Turf boats. n.d. Harbour album. County Library. https://example.org/2.",
			"Turf Boats. Harbour album. n.d. County Library. https://example.org/2.",
		}},
		{record("marcrel:edt Hyde, Douglas", "dc:title Amhráin chúige Chonnacht", "dc:language gle",
			"dc:isversionof.edition Third Edition", "dc:date 1890?"), [4]string{
			"Hyde, Douglas, editor. Amhráin chúige Chonnacht. 3rd ed., circa 1890.",
			"Hyde, D. (Ed.). (ca. 1890). Amhráin chúige Chonnacht (3rd ed.).",
			"Hyde, Douglas, ed. ca. 1890. Amhráin chúige Chonnacht. 3rd ed.",
			"Hyde, Douglas, ed. Amhráin chúige Chonnacht. 3rd ed. ca. 1890.",
		}},
		{record("dc:date 1916"), [4]string{}},
	} {
		for i, style := range citation.Styles() {
			if got := citation.Write(style, test.record); got != test.want[i] {
				t.Errorf("%s:\n got %s\nwant %s", style, got, test.want[i])
			}
		}
	}
}

func TestNames(t *testing.T) {
	for typed, want := range map[string][2]string{ // in MLA and APA; "" is as typed
		"Picasso, Pablo, 1881-1973":                      {"Picasso, Pablo", "Picasso, P"},
		"Sartre, Jean-Paul (1905–1980)":                  {"Sartre, Jean-Paul", "Sartre, J.-P"},
		"Yeats, W. B. (William Butler), 1865-1939":       {"Yeats, W. B", "Yeats, W. B"},
		"King, Martin Luther, Jr., 1929-1968":            {"King, Martin Luther, Jr", "King, M. L., Jr"},
		"Church, Frederic, b. 1826, artist.":             {"Church, Frederic", "Church, F"},
		"French, Robert [Photographer]":                  {"French, Robert", "French, R"},
		"Beethoven, Ludwig van":                          {"", "Beethoven, L. van"},
		"Ó Cadhain, Máirtín":                             {"", "Ó Cadhain, M"},
		"Sitting Bull, 1831-1890":                        {"Sitting Bull", "Sitting Bull"},
		"Máire Mhac an tSaoi":                            {},
		"Random House, Inc":                              {},
		"University of California, Berkeley":             {},
		"Department of Arts, Heritage and the Gaeltacht": {},
		"United States. Army. Corps of Engineers":        {},
		"Abbey Theatre (Dublin, Ireland)":                {},
	} {
		for i, style := range []citation.Style{citation.MLA, citation.APA} {
			if want[i] == "" {
				want[i] = typed
			}
			if got := citation.Write(style, record("dc:creator "+typed, "dc:title T")); !strings.HasPrefix(got, want[i]+". ") {
				t.Errorf("%s of %q = %q, want it to start with %q", style, typed, got, want[i])
			}
		}
	}
}

func TestManyAuthors(t *testing.T) {
	for _, test := range []struct {
		style citation.Style
		count int
		want  string
	}{
		{citation.MLA, 3, "A, Bo, et al. T."},
		{citation.APA, 3, "A, B., B, B., & C, B. (n.d.). T."},
		{citation.APA, 20, "S, B., & T, B. (n.d.). T."},
		{citation.APA, 22, "S, B., . . . V, B. (n.d.). T."},
		{citation.Chicago, 3, "A, Bo, Bo B, and Bo C. n.d. T."},
		{citation.Chicago, 7, "A, Bo, Bo B, Bo C, et al. n.d. T."},
		{citation.Turabian, 10, "Bo I, and Bo J. T. n.d."},
		{citation.Turabian, 11, "Bo F, Bo G, et al. T. n.d."},
	} {
		lines := []string{"dc:title T"}
		for i := range test.count {
			lines = append(lines, fmt.Sprintf("dc:creator %c, Bo", 'A'+i))
		}
		if got := citation.Write(test.style, record(lines...)); !strings.HasSuffix(got, test.want) {
			t.Errorf("%s of %d authors = %q, want it to end with %q", test.style, test.count, got, test.want)
		}
	}
}

func TestDates(t *testing.T) {
	for typed, want := range map[string]string{
		"1978-08": "August 1978", "1910 - 1920": "1910–1920", "1930s": "1930s", "Spring 1990": "1990",
		"200 B.C.E.": "200 B.C.E", "name=Easter 1916; start=1916-04-24; end=1916-04-29;": "Easter 1916", "undated": "n.d",
	} {
		if got := citation.Write(citation.Turabian, record("dc:title T", "dc:date "+typed)); got != "T. "+want+"." {
			t.Errorf("%q is cited as %q, want %q", typed, got, want)
		}
	}
}

func TestPrivateValuesChangeNothing(t *testing.T) {
	terms := rapid.SampledFrom([]dc.Term{
		dc.Title, dc.Creator, dc.Date, dc.Publisher, dc.Source, dc.Identifier, "marcrel:edt", "dc:isversionof.edition",
	})
	texts := rapid.OneOf(rapid.String(), rapid.StringMatching(`[aÉ1,.()” -]{0,8}`))
	rapid.Check(t, func(t *rapid.T) {
		var all, public dc.Record
		for range rapid.IntRange(0, 12).Draw(t, "count") {
			v := dc.Value{Term: terms.Draw(t, "term"), Text: texts.Draw(t, "text"), Private: rapid.Bool().Draw(t, "private")}
			all.Values = append(all.Values, v)
			if !v.Private {
				public.Values = append(public.Values, v)
			}
		}
		for _, style := range citation.Styles() {
			if got, want := citation.Write(style, all), citation.Write(style, public); got != want {
				t.Fatalf("%s = %q, want %q", style, got, want)
			}
		}
	})
}
