package web_test

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/reference"
	"claru/internal/testkit/site"
	"claru/store"
)

const parishWithLender = `
id: parish
extends: dri-qualified
name: Parish photographs
fields:
  - {id: loan-number, term: "parish:loanNumber", refines: "dc:identifier", label: Loan number, obligation: required}
  - {id: lender, term: "parish:lender", refines: "dc:contributor", label: Lender, management: true}
`

func (d desk) uploadProfileText(text string) site.Response {
	d.t.Helper()
	return d.PostFile("/settings/profiles", "file", "own.yaml", []byte(text))
}

func inProfile(id string, record dc.Record) dc.Record {
	record.Profile = id
	return record
}

func (d desk) driFile(number int64) site.Response {
	d.t.Helper()
	return d.Get(fmt.Sprintf("/records/%d/export/dri", number))
}

var manualExample = regexp.MustCompile("(?s)```(yaml|csv)\n((?:id:|shapeID).*?)```")

func TestEachExampleProfileInTheManualEndsInAFileForDRI(t *testing.T) {
	pages, _ := filepath.Glob("../docs/*profile*.md")
	var files []string
	for _, page := range pages {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, example := range manualExample.FindAllStringSubmatch(string(text), -1) {
			file := downloadWithExample(t, "example."+example[1], example[2])
			files = append(files, writeDownload(t, filepath.Join(t.TempDir(), "record.xml"), file))
		}
	}
	if len(files) < 2 {
		t.Fatalf("only %d examples were found", len(files))
	}
	if report, accepted := reference.CheckDRI(t, true, files...); !accepted {
		t.Error(report)
	}
}

// downloadWithExample uploads a profile, fills each field of its form, and returns the file for DRI.
func downloadWithExample(t *testing.T, name, text string) string {
	t.Helper()
	s := site.Start(t)
	d := desk{s.SignIn("Nóra", store.Admin), t, s}
	expectAnswer(t, d.PostFile("/settings/profiles", "file", name, []byte(text)), http.StatusOK, "has been added")
	profiles := s.Catalog.Setup.Engine().Profiles
	p := profiles[len(profiles)-1]

	form := d.tabOf(d.Get("/records/new?profile=" + p.ID))
	for _, field := range p.Fields {
		switch {
		case len(field.Examples) > 0:
			form.add(field.ID, field.Examples[0])
		case len(field.List()) > 0:
			form.add(field.ID, field.List()[0].Text)
		default:
			form.add(field.ID, "1935")
		}
	}
	if verdict := form.save().Text("#verdict"); !strings.HasPrefix(verdict, "Ready") {
		t.Fatalf("%s: %s", p.ID, verdict)
	}
	file := d.driFile(1)
	if file.Status != http.StatusOK {
		t.Fatalf("%s is refused: %s", p.ID, file.Text("main"))
	}
	return file.Body
}

func TestTheFormPreviewDownloadAndBatchAgreeOnAnOwnProfile(t *testing.T) {
	d := newDesk(t)
	d.uploadProfileText(parishWithLender)
	d.file(inProfile("parish", readyRecordWith("parish:loanNumber", "L-0042", "parish:lender", "Mrs Hynes")))

	form := d.editForm(1)
	d.expectShown(form.Response, "#verdict, #field-loan-number .notes, #field-lender .notes",
		"For management only. It stays in the record, and is left out of the file. Ready for DRI")
	file := d.Get("/records/1/export/dri?explain=1").Body
	if file != form.Doc.Find("#preview").Text() || !strings.Contains(file, "<dc:identifier>L-0042<") || strings.Contains(file, "Hynes") {
		t.Errorf("the file is:\n%s", file)
	}
	if batch := d.Get("/export/dri-batch"); batch.Status != http.StatusOK {
		t.Errorf("the batch is refused: %s", batch.Text("main"))
	}
}

func TestAProfileThatAsksForLessThanDRIIsNotReadyForIt(t *testing.T) {
	for rights, advice := range map[string]string{
		"obligation: optional": "say who holds them",
		"remove: true":         "no field that shares it",
		"management: true":     "no field that shares it",
	} {
		t.Run(rights, func(t *testing.T) {
			d := newDesk(t)
			d.uploadProfileText("id: lax\nname: Lax\nextends: dri-qualified\nfields: [{id: rights, " + rights + "}]")
			record := inProfile("lax", readyRecordWith())
			if rights != "management: true" {
				record.Values = slices.DeleteFunc(record.Values, func(v dc.Value) bool { return v.Term == dc.Rights })
			}
			d.file(record)
			d.expectPassages(d.editForm(1).Response, "#readiness", "Not ready", advice)
			if file := d.driFile(1); file.Status != http.StatusUnprocessableEntity {
				t.Errorf("the download has status %d", file.Status)
			}
		})
	}
}

func TestAValueThatTheFileHoldsIsNotSaidToBeLeftOut(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith("ws:holdingInstitution", "The Museum", "shelf:mark", "S4"))
	form := d.editForm(1)
	if notes := form.Doc.Find("#field-unlisted .note"); notes.Length() != 1 || !strings.Contains(form.Text("#preview"), "The Museum") {
		t.Errorf("the notes are %q, and the preview %q", notes.Text(), form.Text("#preview"))
	}
}

func TestAnUnlikeProfileWithAnIDInUseAsks(t *testing.T) {
	d := newDesk(t)
	d.uploadProfileText(parishWithLender)
	question := d.uploadProfileText("id: parish\nname: Registers\nextends: dri-qualified\n")
	expectAnswer(t, question, http.StatusConflict, "It would replace “Parish photographs”")
	d.expectPassages(question, "main", "Loan number, Lender")
	d.expectShown(d.Get("/settings/profiles"), "tbody th", "Parish photographs")

	d.expectShown(d.Submit(question, "Use this version", nil), "tbody th", "Registers")
}
