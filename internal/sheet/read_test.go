package sheet_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/sheet"
	"claru/internal/table"
)

func open(file string) (*sheet.Reader, error) {
	return sheet.Open("in.csv", table.Read("in.csv", strings.NewReader(file), 64), profile.BuiltIn(), "")
}

// readAll reads a file, after correct has had the mapping.
func readAll(file string, correct ...func(*sheet.Mapping)) (entries []sheet.Entry, err error) {
	reader, err := open(file)
	if err != nil {
		return nil, err
	}
	defer reader.Close()
	for _, step := range correct {
		step(&reader.Mapping)
	}
	for entry, err := range reader.Entries() {
		if err != nil {
			return entries, err
		}
		entries = append(entries, entry)
	}
	return entries, nil
}

// brief writes each record on a line, and then each note's id and line.
func brief(entries []sheet.Entry) string {
	var lines, notes []string
	for _, entry := range entries {
		var values []string
		for _, v := range entry.Record.Values {
			values = append(values, strings.Join(strings.Fields(fmt.Sprint(v.Term, " ", v.Lang, " ", v.Scheme)), "/")+"="+v.Text)
		}
		lines = append(lines, strings.Join(append(values, entry.Files...), " ¦ "))
		for _, note := range entry.Notes {
			notes = append(notes, fmt.Sprint(note.ID, "@", note.Args.Line))
		}
	}
	return strings.Join(append(lines, notes...), "\n")
}

func TestSheetsAreReadAsTheirAuthorsMeant(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct{ file, want string }{
		"DRI": {
			"DC:Title,marcrel:AUT,marcrel:aut,dc:subject xsi:type=\"dcterms:LCSH\",dcterms:ispartof,Output file\nT,A,B,S,P,t.xml",
			"dc:title=T ¦ marcrel:aut=A ¦ marcrel:aut=B ¦ dc:subject/LCSH=S ¦ dcterms:isPartOf=P ¦ t.xml",
		},
		"DSpace": {
			"id,dc.title[en_US],dc.title[*],dc.date.issued[],dc.contributor.author\n7,T,U,1916,A||B",
			"dc:title/en-US=T ¦ dc:title=U ¦ dcterms:issued=1916 ¦ dc:contributor.author=A ¦ dc:contributor.author=B\nsheet.ignored@2",
		},
		"Omeka": {
			"Dublin Core:Title,Dublin Core:Spatial Coverage,Dublin Core:Date Created,dcterms:title @ga\nT,P,1916,U",
			"dc:title=T ¦ dcterms:spatial=P ¦ dcterms:created=1916 ¦ dc:title/ga=U",
		},
		"CONTENTdm": {
			"Title\tDate created\tCoverage-Spatial\tDate created\tReference URL\tCONTENTdm number\nT\t1916\tP\t2014\t\t",
			"dc:title=T ¦ dcterms:created=1916 ¦ dcterms:spatial=P\nsheet.ignored@2",
		},
		"CollectionBuilder": {
			"title,subject (lcsh),latitude,longitude,filename\nT,A; B,53.2,-9,t.jpg",
			"dc:title=T ¦ dc:subject/LCSH=A; B ¦ dcterms:spatial/Point=north=53.2; east=-9; ¦ t.jpg",
		},
		"labels": {
			"TITLE*,Date of the digital copy,Photographer,Subject 2,Title (Irish),Creator(s)\nT,2001,P,S,U,C",
			"dc:title=T ¦ dc:date.digitized=2001 ¦ marcrel:pht=P ¦ dc:subject=S ¦ dc:title/ga=U ¦ dc:creator=C",
		},
		"home-made": {
			"Ref. No.,Taken by,Date taken,Townland,Scope and Content,Scan file\nP/1,A,1935,Ros Muc,D,p.jpg",
			"dc:identifier=P/1 ¦ marcrel:pht=A ¦ dcterms:created=1935 ¦ dcterms:spatial=Ros Muc ¦ dc:description=D ¦ p.jpg",
		},
		"house fields":                        {"Title,Shelf mark,Nóta foirne 2,Uimhir shealbhachais\nT,B2,N,17", "dc:title=T ¦ claru.house:shelf=B2 ¦ claru.house:staffNote=N ¦ claru.house:accessionNumber=17"},
		"headings that Dublin Core has first": {"Title,Accession number,Note\nT,17,N", "dc:title=T ¦ dc:identifier=17 ¦ dc:description=N"},
		"unknown column":                      {"\uFEFFTitle,Crate mark\nT,\nU,B2\n,B3", "dc:title=T\ndc:title=U\nsheet.unknown@3\nsheet.nothing@4"},
		"title above":                         {"Parish photographs\n\nTitle;Date\n;\nT\nTitle;Date\nU;1916", "dc:title=T\ndc:title=U ¦ dc:date=1916\nsheet.above@1\nsheet.headings-again@6"},
		"one column":                          {"Title\nSubject\nU", "dc:title=Subject\ndc:title=U"},
		"trailing comma":                      {"Title,Date\n \"T, U\", \"1916\",\n", "dc:title=T, U ¦ dc:date=1916"},
		"no heading":                          {"Title,Date\nT,1916,loose", "dc:title=T ¦ dc:date=1916\nsheet.unknown@2"},
		"numbered rows":                       {"Title,Date\n1,T,1916\n2,U,1917", "dc:title=T ¦ dc:date=1916\ndc:title=U ¦ dc:date=1917\nsheet.ignored@2"},
		"control":                             {"Title,Date\nT\x01U,1916", "dc:title=T U ¦ dc:date=1916\nread-note.control@2"},
		"NUL":                                 {"Title,Date\nTurf\x00boats at the quay,1916", "dc:title=Turf boats at the quay ¦ dc:date=1916\nread-note.control@2"},
		"decimal comma":                       {"Title;Lat;Long\n;53,2;−9,1", "dcterms:spatial/Point=north=53.2; east=-9.1;"},
		"ours, moved":                         {"TITLE {DC:TITLE} LANGUAGE,TITLE {DC:TITLE}\nga,T", "dc:title/ga=T"},
		"ours, copied":                        {"T {dc:title},T {dc:title} language,T {dc:title},T {dc:title} language\nT,ga,U,en", "dc:title/ga=T ¦ dc:title/en=U"},
		"apostrophe":                          {"Title,Date\n'=T,'05", "dc:title='=T ¦ dc:date='05"},
	} {
		entries, err := readAll(c.file)
		if diff := cmp.Diff(c.want, brief(entries)); err != nil || diff != "" {
			t.Errorf("%s: %v %s", name, err, diff)
		}
	}
}

func TestARowOfTotalsIsKeptAndPointedOutByItsNumber(t *testing.T) {
	t.Parallel()
	for row, warned := range map[string]bool{
		"TOTAL,,12": true, ",Grand total:,\"1,247\"": true, "Total no. of prints,,12": true, "Total: 500 items": true,
		"Box 3 subtotal,,4": true, "Iomlán,,4": true, ",Total scans:,4": true, ",,12": true,
		",Total eclipse,1": false, "P2,Total,1": false, "7,,": false, ",1916,2": false, ",Summer,2": false, ",Count Plunkett,1": false,
	} {
		entries, err := readAll("Identifier,Title,Extent\nP1,\"Two\nlines\",3\n\n" + row)
		if err != nil || len(entries) != 2 {
			t.Fatalf("%s: got %s, %v", row, brief(entries), err)
		}
		notes := fmt.Sprint(entries[1].Notes)
		if got := strings.HasPrefix(notes, "[Row 4: ") && strings.Contains(notes, "a row of totals"); got != warned {
			t.Errorf("%s: the notes are %s", row, notes)
		}
	}
}

func TestASheetWithoutRecordsSaysWhy(t *testing.T) {
	t.Parallel()
	for file, want := range map[string]string{
		"":                 "is empty",
		"Title,Date\n":     "no records below",
		"Box,Crate\n1,2\n": "no column heading was recognised in “Box Crate”",
		"Title\nT\n" + strings.Repeat("x", dc.MaxValueLength+1): "line 3: a value",
	} {
		if _, err := readAll(file); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q: got %v, want %q", file, err, want)
		}
	}
}

func TestACorrectedMappingIsUsed(t *testing.T) {
	t.Parallel()
	entries, err := readAll("Subject,Crate mark,Title\nA; B,B3,U; V", func(m *sheet.Mapping) {
		m.Columns[0].Separator, m.Columns[1].Use, m.Columns[1].Term = ";", sheet.Values, dc.Identifier
	})
	if got, want := brief(entries), "dc:subject=A ¦ dc:subject=B ¦ dc:identifier=B3 ¦ dc:title=U; V"; err != nil || got != want {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestSplitKeepsStructuredValuesAndEntitiesWhole(t *testing.T) {
	t.Parallel()
	for text, want := range map[string][]string{
		"a; b;c ;":                             {"a", "b", "c"},
		"start=2011; end=2011":                 {"start=2011; end=2011"},
		"name=X; start=1; end=2;":              {"name=X; start=1; end=2;"},
		"Galway; east=-9; north=53; Mayo":      {"Galway", "east=-9; north=53", "Mayo"},
		"start=1; end=2; start=3; end=4":       {"start=1; end=2", "start=3; end=4"},
		`name=A\; B; start=1`:                  {`name=A\; B; start=1`},
		"Salt &amp; pepper; caf&#233;; &#xE9;": {"Salt &amp; pepper", "caf&#233;", "&#xE9;"},
		"R&D; AT&T; x":                         {"R&D", "AT&T", "x"},
	} {
		if diff := cmp.Diff(want, sheet.Split(text, ";")); diff != "" {
			t.Errorf("%q: %s", text, diff)
		}
	}
}

func TestExamplesAreShownAsTheyWillBeRead(t *testing.T) {
	t.Parallel()
	reader, err := open("Date {dc:date}\n'1916-04-24")
	if err != nil {
		t.Fatal(err)
	}
	defer reader.Close()
	if diff := cmp.Diff([]string{"1916-04-24"}, reader.Examples(0)); diff != "" {
		t.Error(diff)
	}
}
