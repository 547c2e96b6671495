package holding

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/dri/remote"
	"claru/store"
)

func TestOnlyACertainRecordIsMatched(t *testing.T) {
	m := newMatcher(map[int64]store.Holding{7: {Record: 7, Object: "known"}})
	for i, texts := range [][]string{
		{"Boats", "P/1/2", "acc 1"}, {"Boats", "P/12", "acc 1"}, {"Nets", "acc 1"}, {"Seán"}, {"Oars", "P/5"}, {"Twice"}, {"Held"}, {"A | B"},
	} {
		record := dc.Record{Number: int64(i + 1), Values: []dc.Value{{Term: dc.Title, Text: texts[0]}}}
		for _, identifier := range texts[1:] {
			record.Values = append(record.Values, dc.Value{Term: dc.Identifier, Text: identifier})
		}
		m.add(record)
	}
	objects, err := ReadExport("dri.csv", strings.NewReader(`Id,Title,Title_1,Identifiers,Identifiers_1
a,Renamed,,acc 1,p/1/2
b,Boats,,,
c,Nets,,acc 1,
d,Sean,,,
e,Other,SEÁN,,
f,Oars,,P/6,
g,Twice,,,
h,Twice,,,
known,Renamed,,,
i,Held,,,
j,Boats,,P/12|P/5,
k,A | B,,,
`))
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, match := range m.match(objects) {
		got = append(got, fmt.Sprint(match.Object.ID, " ", match.Record, " ", strings.TrimPrefix(match.Reason.ID, "holding.match.")))
	}
	want := []string{
		"a 1 identifier", "b 0 several-records", "c 3 title", "d 0 none", "e 4 title", "f 0 other-identifier", "g 0 several-objects",
		"h 0 several-objects", "known 7 known", "i 0 other-object", "j 0 several-records", "k 8 title",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestAFaultyExportIsRefusedWithItsPlace(t *testing.T) {
	for content, want := range map[string]string{
		"Title,Date\nx,1": "no column called Id", "Id,Title\n": "lists no objects", "Id,Title\na,x\nb c,y": "row 3", "Id,Title\na,x\na,y": "as row 2",
	} {
		if _, err := ReadExport("dri.csv", strings.NewReader(content)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", content, err, want)
		}
	}
}

func FuzzReadExport(f *testing.F) {
	f.Add("Id,Title,Status,Url\na1,x|y,published,https://doi.org/10.7486/DRI.a1\n")
	f.Fuzz(func(t *testing.T, content string) {
		objects, _ := ReadExport("dri.csv", strings.NewReader(content))
		for _, object := range objects {
			if object.ID == "" || remote.ReadID(object.ID) != object.ID || remote.ReadDOI(object.DOI) != object.DOI {
				t.Errorf("read %+v", object)
			}
		}
	})
}
