package main

import (
	"errors"
	"strings"
	"testing"

	"claru/internal/catalog"
	"claru/internal/engine"
	"claru/internal/intake"
)

func TestSheetFlags(t *testing.T) {
	files := map[string]string{
		"odd.csv":    "Title,Subject\nTitle,Date,Crate\nB\x87id,4/7/1916,S4\nTotal,,\n",
		"list.csv":   crateList,
		"dated.csv":  "Title,Date\nNets,4/7/1916\n",
		"closed.csv": "Title,Closure\nNets,Closed\n",
	}
	fails := func(name, line, message string) commandCase {
		return commandCase{name: name, files: files, line: line, status: exitFailure, messages: []string{message}}
	}
	runCases(t, []commandCase{
		{
			name: "all of them", files: files,
			line: "convert odd.csv --to json --heading-row 2 --encoding macintosh --date-order day-first --omit-rows 4 --language Title=ga --keep-unmatched",
			out:  []string{`"text":"Báid","lang":"ga"`, "4 July 1916", `"term":"local:crate","text":"S4","private":true`}, messages: []string{"Row 4: “Total” was left out"},
		},
		{name: "an order is suggested", files: files, line: "convert dated.csv --to json", out: []string{"4/7/1916"}, messages: []string{"--date-order"}},
		fails("no rows", "import list.csv --omit-rows last", "“last” is not a list of rows"),
		fails("rows of two files", "import list.csv dated.csv --omit-rows 9", "several spreadsheets"),
		fails("no spreadsheet", "import boats.xml --heading-row 2", "there is none here"),
		fails("no workbook", "import list.csv --sheet Maps", "--sheet is for workbooks"),
		fails("no such column", "import list.csv --language Titel=ga", "a column “titel”"),
		fails("an access column left out", "import closed.csv --publish --map Closure=ignored", "The column “Closure” may say who can see"),
		{name: "an access column without publishing", files: files, line: "import closed.csv", out: []string{"1\t"}},
	})
}

func TestAHarvestWithoutAReadableRecordFails(t *testing.T) {
	const (
		unread  = `<record><header><identifier>a</identifier></header><metadata><x xmlns="urn:x">y</x></metadata></record>`
		deleted = `<record><header status="deleted"><identifier>b</identifier></header></record>`
	)
	enterWorkspace(t)
	for _, records := range []string{unread, deleted, unread + deleted, deleted + unread} {
		harvest := `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>` + records + `</ListRecords></OAI-PMH>`
		for _, line := range []string{"check -", "convert - --to json", "import -"} {
			if got := invoke(t.Context(), strings.NewReader(harvest), strings.Fields(line)...); got.status != exitFailure {
				t.Errorf("claru %s of %s gives %+v", line, records, got)
			}
		}
	}
}

func withCatalogue(t *testing.T, use func(*catalog.Catalog) error) {
	t.Helper()
	opened, err := catalog.Open(t.Context(), "data")
	if err != nil {
		t.Fatal(err)
	}
	if err := errors.Join(use(opened), opened.Close()); err != nil {
		t.Fatal(err)
	}
}

func TestCommandsUseTheRememberedColumns(t *testing.T) {
	enterWorkspace(t)
	putFile(t, "list.csv", "Title,Crate,Crate\nNets,S4,S5\n")
	withCatalogue(t, func(c *catalog.Catalog) error {
		return c.Importer.RememberMatches(t.Context(), []string{"title", "crate", "crate#2"}, intake.Matches{"crate": "dc:source", "crate#2": "dc:relation"})
	})
	got := invoke(t.Context(), nil, "convert", "list.csv", "--to", "json")
	wantPassages(t, got.out, `"dc:source","text":"S4"`, `"dc:relation","text":"S5"`)
	wantPassages(t, got.messages, "last imported on the site")
	wantPassages(t, succeed(t, "convert list.csv --to json --map Crate=Subject"), `"dc:subject","text":"S4"`, `"dc:subject","text":"S5"`)
	succeed(t, "import list.csv")
	wantPassages(t, succeed(t, "export --to json"), `"dc:relation","text":"S5"`)
}

func TestAnImportsNotesOutlastItsCommand(t *testing.T) {
	enterWorkspace(t)
	putFile(t, "box/list.csv", "Title,Crate,File name\nNets,S4,page.jpg;page.txt\n")
	putFile(t, "box/page.jpg", photo)
	putFile(t, "box/page.txt", strings.Repeat("long ", 500_000))
	succeed(t, "import box")
	withCatalogue(t, func(c *catalog.Catalog) error {
		remarks, err := c.Importer.Notes(t.Context(), 1)
		var notes []string
		for _, remark := range remarks {
			notes = append(notes, remark.Examples[0].Message.Error())
		}
		wantPassages(t, strings.Join(notes, "\n"), "“Crate” is not matched", "page.txt")
		return err
	})
}

func TestCheckAndConvertUseAnUploadedProfile(t *testing.T) {
	enterWorkspace(t)
	putFile(t, "list.csv", "Title,Crate\nNets,S4\n")
	withCatalogue(t, func(c *catalog.Catalog) error {
		parish, err := engine.ReadProfileFile([]byte(ownProfile))
		if err == nil {
			_, _, err = c.Setup.AddProfile(t.Context(), "", parish)
		}
		return err
	})
	wantPassages(t, succeed(t, "convert list.csv --to json --profile parish-photographs --data data"), `"profile":"parish-photographs"`)
	wantPassages(t, invoke(t.Context(), nil, "check", "list.csv", "--profile", "parish-photographs").out, "1 record checked")
}
