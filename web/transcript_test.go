package web_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/testkit/scan"
)

// shownTranscript returns the key of the file whose box is in view.
func (f *tab) shownTranscript() string {
	return f.Doc.Find(".transcript:not([hidden])").AttrOr("data-file", "")
}

func (f *tab) transcribe(text, lang string) *tab {
	f.typed.Set(f.shownTranscript()+"-text", text)
	f.typed.Set(f.shownTranscript()+"-lang", lang)
	return f
}

func (d desk) expectTranscripts(number int64, want ...dc.Transcript) {
	d.t.Helper()
	var got []dc.Transcript
	for _, file := range d.stored(number).Record.Files {
		got = append(got, file.Transcript)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		d.t.Errorf("transcripts (-want +got):\n%s", diff)
	}
}

// letter returns a ready record with a page.
func (d desk) letter() int64 {
	number := d.file(readyRecordWith())
	d.editForm(number).attach("p1.png", scan.PNG(30, 20)).save()
	return number
}

func TestATranscriptIsDraftedSavedFoundAndNotSent(t *testing.T) {
	d := newDesk(t)
	number, text := d.letter(), "A Sheáin,\n  Tá na <b>báid</b> i nGaillimh."
	form := d.editForm(number).transcribe(text, "ga")
	draft := d.Get(form.pause().Doc.Find("#live").AttrOr("data-draft", ""))
	d.tabOf(draft).save()
	d.expectTranscripts(number, dc.Transcript{Text: text, Lang: "ga"})

	page := fmt.Sprint("/records/", number)
	if got := d.Get(page).Doc.Find(`.transcript-text[lang="ga"]`).Text(); got != text {
		t.Errorf("the record's page shows %q", got)
	}
	if got := d.Get(page + "/history").Doc.Find(".revision").First().Text(); !strings.Contains(got, "Transcription of p1.png") {
		t.Errorf("the history says %q", got)
	}
	if got := d.Get("/records?q=Gaillimh").Text("tbody"); !strings.Contains(got, "Transcription") || !strings.Contains(got, "i nGaillimh") {
		t.Errorf("a search for a word without its eclipsis shows %q", got)
	}
	for name, carries := range map[string]bool{"dri": false, "oai_dc": false, "mods": false, "dspace": false, "json": true} {
		if file := d.Get(page + "/export/" + name + "?force=1"); strings.Contains(file.Body, "nGaillimh") != carries {
			t.Errorf("the %s file is:\n%s", name, file.Body)
		}
	}
}

func TestATranscriptIsAsPublicAsItsFile(t *testing.T) {
	d := newDesk(t)
	number := d.letter()
	d.editForm(number).transcribe("Written by Secret Donor", "en").save()
	page := fmt.Sprint("/records/", number)
	d.Post(page+"/publish", nil)
	strangersSee := func(text string) bool {
		return strings.Contains(d.site.Stranger().Get(fmt.Sprint("/public/", number)).Body, text)
	}
	if strangersSee("Written by") {
		t.Error("the text of a file that is not public is shown")
	}
	form := d.editForm(number)
	form.typed.Set("file-public", form.shownTranscript())
	form.save()
	withName := d.stored(number).Revision
	d.editForm(number).transcribe("Written by a donor", "en").save()
	if !strangersSee("Written by a donor") {
		t.Error("the text of a public file is not shown")
	}
	question := d.Post(page+"/restore", map[string][]string{"revision": {fmt.Sprint(withName)}})
	expectAnswer(t, question, http.StatusConflict, "Secret Donor")
	d.Submit(question, question.Text("main .primary"), nil)
	if strangersSee("Secret Donor") || !strangersSee("Written by a donor") {
		t.Error("restoring without a tick changed the public text")
	}
}

func TestMakingPublicAPageThatAnotherIsTranscribingIsAsked(t *testing.T) {
	d := newDesk(t)
	typist := d.colleague("Liam")
	for _, typistFirst := range []bool{true, false} {
		number := d.letter()
		first, second := d.editForm(number), typist.editForm(number).transcribe("Secret Donor", "en")
		first.typed.Set("file-public", first.shownTranscript())
		if typistFirst {
			first, second = second, first
		}
		first.save()
		second.press("save").expect(http.StatusConflict, "with this transcription").save()
		if file := d.stored(number).Record.Files[0]; file.Public || file.Transcript.Text != "Secret Donor" {
			t.Errorf("typist first: %t; the file is %+v", typistFirst, file)
		}
	}
}

func TestSavingStaysAtThePage(t *testing.T) {
	d := newDesk(t)
	form := d.editForm(d.letter()).attach("p2.png", scan.PNG(20, 20)).press("Show p2.png beside the form")
	if got := form.transcribe("Yours, Tom", "en").save().Text(".transcript:not([hidden]) textarea"); got != "Yours, Tom" {
		t.Errorf("the box holds %q", got)
	}
}

func TestTwoPeopleTranscribingOnePageAreAsked(t *testing.T) {
	d := newDesk(t)
	number := d.letter()
	mine, theirs := d.editForm(number).transcribe("Dear Ann", "en"), d.colleague("Liam").editForm(number).transcribe("Yours, Tom", "en")
	theirs.save()
	asked := mine.press("save").expect(http.StatusConflict, "Transcription of p1.png")
	asked.typed.Set(asked.Doc.Find(".clash [type=radio]").AttrOr("name", ""), "both")
	asked.save()
	d.expectTranscripts(number, dc.Transcript{Text: "Yours, Tom\n\nDear Ann", Lang: "en"})
}

func TestATextFileBecomesTheTranscriptOfItsPage(t *testing.T) {
	for name, c := range map[string]struct{ file, content, want, said string }{
		"UTF-8":          {"p1.txt", "\ufeffA Sheáin,\r\nSlán\r\n", "A Sheáin,\nSlán", "became the transcription"},
		"Windows-1252":   {"P1.TXT", "A She\xe1in", "A Sheáin", "became the transcription"},
		"UTF-16":         {"p1.png.txt", "\xff\xfeS\x00l\x00\xe1\x00n\x00", "Slán", "became the transcription"},
		"another name":   {"p11.txt", "Slán", "", "attached"},
		"past the limit": {"p1.txt", strings.Repeat("a", dc.MaxValueLength+1), "", "too long"},
	} {
		t.Run(name, func(t *testing.T) {
			d := newDesk(t)
			number := d.letter()
			d.editForm(number).attach(c.file, []byte(c.content)).expect(http.StatusOK, c.said).save()
			d.expectTranscripts(number, dc.Transcript{Text: c.want}, dc.Transcript{})
		})
	}
}

func TestATextFileReplacesNothingAndStaysDeleted(t *testing.T) {
	d := newDesk(t)
	number := d.letter()
	d.editForm(number).transcribe("Typed", "en").attach("p1.txt", []byte("From a file")).expect(http.StatusOK, "keeps the transcription").save()
	d.expectTranscripts(number, dc.Transcript{Text: "Typed", Lang: "en"}, dc.Transcript{})
	d.expectStored(number, dc.Format, "image/png")
	d.editForm(number).transcribe("", "en").attach("p2.png", scan.PNG(20, 20)).save()
	d.expectTranscripts(number, dc.Transcript{}, dc.Transcript{}, dc.Transcript{})
}

func TestATranscriptPastTheLimitComesBackWithItsPlace(t *testing.T) {
	d := newDesk(t)
	text := strings.Repeat("á", dc.MaxValueLength+1)
	form := d.editForm(d.letter()).transcribe(text, "ga").press("save").expect(http.StatusRequestEntityTooLarge, "that of p1.png has")
	if form.typed.Get(form.shownTranscript()+"-text") != text {
		t.Error("the typing has gone")
	}
}

func TestABoxGivesItsPagesTheirTexts(t *testing.T) {
	d := newDesk(t)
	preview := d.fillBox(d.beginBox("letter.tif", photograph(1)), "letter.txt", []byte("Dear Ann"))
	expectAnswer(t, preview, http.StatusOK, "Dear Ann")
	d.jobResult(d.Submit(preview, addTheRecords, nil))
	d.expectTranscripts(1, dc.Transcript{Text: "Dear Ann"}, dc.Transcript{})
}

func TestATranscriptCanBeCorrectedInAnExport(t *testing.T) {
	d := newDesk(t)
	number := d.letter()
	d.editForm(number).transcribe("Dear Ann", "en").save()
	edited := strings.Replace(d.Get(fmt.Sprintf("/records/%d/export/json", number)).Body, "Dear Ann", "Dear Anne", 1)
	d.jobResult(d.Submit(d.PostFile("/import", "file", "edited.json", []byte(edited)), "Import", nil))
	d.expectTranscripts(number, dc.Transcript{Text: "Dear Anne", Lang: "en"})
}
