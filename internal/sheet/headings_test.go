package sheet_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/publicity"
	"claru/internal/sheet"
	"claru/internal/table"
)

var exports = map[string]struct{ file, want string }{
	"DRI": {
		"Id,Title,Creator,Creator_1,Creation Date,Published Date,Subjects (Temporal),Subjects (Places),Status,Licence,Url\n" +
			"x1,T,A|B,C,name=1916; start=1916-01-01;,name=1930s;,name=Rising; start=1916-04-24; end=1916-04-29;,Cork,published,CC0,http://d/x1",
		"dc:identifier=x1 ¦ dc:title=T ¦ dc:creator=A ¦ dc:creator=B ¦ dc:creator=C ¦ dcterms:created=1916 ¦ dcterms:issued=1930s ¦ " +
			"dcterms:temporal=name=Rising; start=1916-04-24; end=1916-04-29; ¦ dcterms:spatial=Cork ¦ dcterms:license=CC0 ¦ dc:identifier=http://d/x1\nsheet.open@2",
	},
	"AtoM": {
		"legacyId,title,levelOfDescription,scopeAndContent,subjectAccessPoints,eventDates,eventTypes,eventStartDates,eventEndDates,eventActors,publicationStatus,culture\n" +
			"1,T,Item,a|b,S|U,1920s|NULL|Wartime,Creation|Publication|Custody,1920-00-00|1931|1939,1929-00-00|NULL|1945,A|NULL|C,Draft,ga",
		"dc:title/ga=T ¦ dc:description/ga=a|b ¦ dc:subject/ga=S ¦ dc:subject/ga=U ¦ dcterms:created=1920s ¦ dcterms:issued=1931 ¦ " +
			"dc:date=name=Wartime; start=1939; end=1945; ¦ dc:creator=A ¦ dc:contributor=C ¦ dcterms:accessRights=Restricted (publicationStatus: Draft)",
	},
	"Omeka S": {"o:id,o:title,dcterms:title\n1,Quay,\n2,Pier,Pier|Cé", "dc:title=Quay\ndc:title=Pier ¦ dc:title=Cé\nsheet.ignored@2"},
	"Omeka S, typed": {
		"o:is_public,dcterms:title:literal,dcterms:subject ^^literal @en\n,T,A | B",
		"dc:title=T ¦ dc:subject/en=A ¦ dc:subject/en=B ¦ dcterms:accessRights=Restricted (o:is_public: no)",
	},
	"Omeka Classic": {"Dublin Core:Title,Dublin Core:Subject,public\nT|U,A^^B,1", "dc:title=T|U ¦ dc:subject=A ¦ dc:subject=B\nsheet.open@2"},
	"Calm": {
		"RefNo,AltRefNo,Title,CreatorName,Location,AccessStatus\nP/1,7,T,A,Bay 2,Open",
		"dc:identifier=P/1 ¦ dc:identifier=7 ¦ dc:title=T ¦ dc:creator=A ¦ claru.house:shelf=Bay 2 ¦ dcterms:accessRights=Open",
	},
	"PastPerfect": {
		"OBJECTID,ACCESSNO,OBJNAME,TITLE,EARLYDATE,LATEDATE,STERMS,NOTES\n85.1,85,Jug,,1900,1910,\"A\nB\",N\n85.2,,Jug,T,0,0",
		"dc:identifier=85.1 ¦ claru.house:accessionNumber=85 ¦ dc:type=Jug ¦ dc:date=1900/1910 ¦ dc:subject=A ¦ dc:subject=B ¦ claru.house:staffNote=N ¦ dc:title=Jug\n" +
			"dc:identifier=85.2 ¦ dc:type=Jug ¦ dc:title=T",
	},
	"Adlib": {
		"object_number,object_name,title,production.date.start,production.date.end,production.place\n1,jug,T,1850,1850,Belleek",
		"dc:identifier=1 ¦ dc:type=jug ¦ dc:title=T ¦ dcterms:created=1850 ¦ dcterms:spatial=Belleek",
	},
	"eHive": {"object_number,name,primary_creator_maker,location\n1,T,A,Case 4", "dc:identifier=1 ¦ dc:title=T ¦ dc:creator=A ¦ claru.house:shelf=Case 4"},
	"Irish": {"Teideal Gaeilge,Teideal as Béarla,Udar,Bliain\nT,U,A,1916", "dc:title/ga=T ¦ dc:title/en=U ¦ marcrel:aut=A ¦ dc:date=1916"},
}

func TestOtherSystemsExportsAreRead(t *testing.T) {
	t.Parallel()
	for name, c := range exports {
		entries, err := readAll(c.file)
		if diff := cmp.Diff(c.want, brief(entries)); err != nil || diff != "" {
			t.Errorf("%s: %v %s", name, err, diff)
		}
	}
}

func TestWhatHeadingsMean(t *testing.T) {
	t.Parallel()
	for want, headings := range map[dc.Term]string{
		dc.Spatial:           "Production place,Publication place,Subjects (Places)",
		dc.Temporal:          "Subjects (Temporal)",
		dc.Issued:            "Published Date,Date of Publication",
		dc.Created:           "Production date,Date:creation",
		dc.Date:              "eventDates,Date (approx)",
		dc.Identifier:        "Identifiers,AltRefNo,ID Number",
		dc.Relation:          "Relations",
		dc.Creator:           "eventActors,CreatorName,Made by",
		dc.Subject:           "subjectAccessPoints,nameAccessPoints",
		dc.Type:              "Object name",
		dc.Title:             "Teideal Gaeilge,Name of item",
		dc.Shelf:             "Shelfmarks",
		dc.Rights:            "Use restrictions",
		"dcterms:extent":     "extentAndMedium",
		"dcterms:provenance": "CustodialHistory",
		"":                   "legacyId,parentId,levelOfDescription,Access copy,Date accessed,Accessories,Date (digitised),Status",
	} {
		for heading := range strings.SplitSeq(headings, ",") {
			reader, err := open("Title," + heading + "\nT,words")
			if err != nil {
				t.Fatal(err)
			}
			if got := reader.Mapping.Columns[1].Term; got != want {
				t.Errorf("%s means %q, want %q", heading, got, want)
			}
			reader.Close()
		}
	}
}

func TestARowOfDataIsNeverTheHeadings(t *testing.T) {
	t.Parallel()
	for file, want := range map[string]int{
		"Name of item,Made by,Their role,Level\nQuay,Walsh,Photographer,Collection\nPier,Walsh,Artist,Item": 1,
		"What,Who,Their role,Level\nQuay,Walsh,Photographer,Collection\nNotes,Walsh,Creator,File":           1,
		"What,About\nTitle 1,Description 1":                            1,
		"What,Who,See\nQuay,Author,Restricted":                         1,
		"Parish list,,1990\nRef,Photographer,Crate\n1,Walsh,2":         2,
		"Collection,Walsh papers\nCreator,Walsh\n\nTitle,Date\nT,1916": 4,
	} {
		reader, err := open(file)
		if err != nil {
			t.Fatal(err)
		}
		if got := reader.HeadingRow(); got != want {
			t.Errorf("%q: the headings are row %d, want %d", file, got, want)
		}
		reader.Close()
	}
}

func TestClosedStaysClosed(t *testing.T) {
	t.Parallel()
	e := engine.Default()
	for heading, c := range map[string]struct{ closing, open string }{
		"AccessStatus":           {"Closed,By permission only,Not to be produced", "Open,"},
		"accessConditions":       {"Closed until 2050,Yes", "None,No,Open for research,"},
		"ClosedUntil":            {"2950,01/02/2950,100,the donor's death", "1999,01/02/2001,n/a,"},
		"Embargo":                {"Yes,2950", "No,2001,"},
		"Restricted?":            {"Yes,x,TRUE,Medical details", "No,0,Not restricted,"},
		"Access restrictions":    {"Ask the family", "None,There are no restrictions,The papers are open,"},
		"Restricted (yes/no)":    {"Yes", "No"},
		"Date closed":            {"2950", "1956"},
		"Do not publish":         {"x", ""},
		"o:is_public":            {"false,0,", "true,1"},
		"public":                 {"no,", "yes"},
		"WEBINCLUDE":             {"FALSE", "TRUE"},
		"publicationStatus":      {"Draft", "Published,"},
		"Status":                 {"Draft,Closed until 2050", "Published,Open"},
		"Online":                 {"No", "Yes"},
		"Available":              {"No", "Yes"},
		"Access":                 {"No,Staff only", "Yes,Public"},
		"Permissions":            {"Closed", "World"},
		"Rochtain":               {"Iata,Níl", "Oscailte,Tá,Gan srian"},
		"Coinníollacha rochtana": {"Le cead amháin", "Níl"},
		"Dúnta go dtí":           {"2950", "2001"},
	} {
		if !sheet.LooksLikeAccess(heading) {
			t.Errorf("%s does not look like access", heading)
		}
		for want, cells := range map[bool]string{true: c.closing, false: c.open} {
			for cell := range strings.SplitSeq(cells, ",") {
				entries, err := readAll("Title," + heading + "\nT," + cell)
				if err != nil {
					t.Fatal(err)
				}
				if got := publicity.Restricted(e, entries[0].Record, time.Now()); got != want {
					t.Errorf("%s %q: restricted is %t for %s", heading, cell, got, brief(entries))
				}
			}
		}
	}
	for _, heading := range []string{"Accession number", "subjectAccessPoints", "Publication date", "Access copy", "descriptionStatus"} {
		if sheet.LooksLikeAccess(heading) {
			t.Errorf("%s looks like access", heading)
		}
	}
}

func readWith(options sheet.Options, file string) (entries []sheet.Entry, err error) {
	reader, err := options.Open("in.csv", table.Read("in.csv", strings.NewReader(file), 64), profile.BuiltIn())
	if err != nil {
		return nil, err
	}
	defer reader.Close()
	for entry, err := range reader.Entries() {
		if err != nil {
			return entries, err
		}
		entries = append(entries, entry)
	}
	return entries, nil
}

func TestWhatAPersonSettlesIsUsed(t *testing.T) {
	t.Parallel()
	const file = "Title,Date,Subject\nRef,Date\n3/4/1916,3/4/1916\nP2,25/4/1916\nTotal,2"
	for order, date := range map[sheet.Order]string{sheet.DayFirst: "3 April 1916", sheet.MonthFirst: "4 March 1916"} {
		entries, err := readWith(sheet.Options{HeadingRow: 2, Order: order, Omit: []int{5}}, file)
		want := fmt.Sprintf("dc:identifier=3/4/1916 ¦ dc:date=%s\ndc:identifier=P2 ¦ dc:date=25/4/1916\nsheet.above@1\nsheet.%s@3\nsheet.omitted@5", date, order)
		if diff := cmp.Diff(want, brief(entries)); err != nil || diff != "" || entries[1].Row != 4 {
			t.Errorf("%s: %v %s", order, err, diff)
		}
	}
	if _, err := readWith(sheet.Options{HeadingRow: 9}, file); err == nil || !strings.Contains(err.Error(), "row 9") {
		t.Errorf("a row that is not there: %v", err)
	}
}

func TestASheetOfRecordsScoresAboveInstructions(t *testing.T) {
	t.Parallel()
	score := sheet.Score(profile.BuiltIn(), "")
	help := []table.Row{{Cells: []string{"How to fill this in"}}, {Cells: []string{"Title", "What it is called"}}, {Cells: []string{"Date", "When"}}}
	records := []table.Row{{Cells: []string{"Title", "Date"}}, {Cells: []string{"Quay", "1916"}}}
	if score(records) <= score(help) || score(records[:1]) != 0 || score(nil) != 0 {
		t.Errorf("records score %d, help %d and bare headings %d", score(records), score(help), score(records[:1]))
	}
}

func FuzzOptions(f *testing.F) {
	for _, export := range exports {
		f.Add(export.file, uint8(0), uint8(3))
	}
	f.Add("List\nDate from,Date to,Closed until\n3/4/1916,5/6/1917,2950", uint8(2), uint8(1))
	f.Fuzz(func(t *testing.T, file string, headings, omitted uint8) {
		entries, err := readWith(sheet.Options{HeadingRow: int(headings), Order: sheet.MonthFirst, Omit: []int{int(omitted)}}, file)
		if _, worded := errors.AsType[msg.Message](err); err != nil && !worded {
			t.Fatalf("unworded error: %v", err)
		}
		if slices.ContainsFunc(entries, func(e sheet.Entry) bool { return e.Row == int(omitted) || e.Row <= int(headings) }) {
			t.Errorf("a row that was left out was read: %s", brief(entries))
		}
	})
}
