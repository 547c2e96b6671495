package web_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"claru/internal/dc"
)

func TestATypeIsShownInWordsAndStoredAsItsCode(t *testing.T) {
	d := newDesk(t)
	record := readyRecordWith()
	record.Published = true
	d.file(record)
	for _, page := range []string{"/records", "/records?type=StillImage", "/records?q=still+image", "/records/1", "/records/1/history", "/browse?field=dc:type"} {
		expectAnswer(t, d.Get(page), http.StatusOK, "Still image")
	}
	expectAnswer(t, d.publicPage(1), http.StatusOK, "Still image")
	for typed, want := range map[string]string{"Moving image": "MovingImage", "MovingImage": "MovingImage", "Téacs": "Text", "Quern": "Quern"} {
		d.editForm(1).enter("type", typed).save()
		d.expectStored(1, dc.Type, want)
	}
	d.applyChange(d.previewChange("/batch?do=add", url.Values{"field": {"dc:type"}, "text": {"Physical object"}}))
	d.applyChange(d.previewChange("/batch?do=add", url.Values{"field": {"dc:type"}, "text": {"Still image"}}))
	d.applyChange(d.previewChange("/batch?do=remove", url.Values{"field": {"dc:type"}, "find": {"Physical object"}}))
	if file := d.driFile(1).Body; !strings.Contains(file, ">StillImage<") || strings.Contains(file, "Physical") {
		t.Errorf("the file is %s", file)
	}
}

func TestABoxInWordsThatNobodyTouchesKeepsItsText(t *testing.T) {
	d := newDesk(t)
	types := []string{"StillImage", "Still image", "Fuaim", "Sound"}
	days := []string{"-0099", "100 BC", "name=Iron Age; start=-0499; end=0400;", "start=-0099-03; end=-0043-03-15;"}
	record := recordWith()
	for i := range types {
		record.Values = append(record.Values, dc.Value{Term: dc.Type, Text: types[i]}, dc.Value{Term: dc.Created, Text: days[i]})
	}
	d.file(record)
	english := d.editForm(1).expectRows("type", "Still image", "Still image", "Fuaim", "Sound").expectRows("created", "100 BC", "100 BC", "Iron Age", "")
	for row, want := range []string{"100 BC", "100 BC", "500 BC", "March 100 BC"} {
		if got := english.typed.Get(english.key("created", row+1) + "-from"); got != want {
			t.Errorf("From of row %d is %q, want %q", row+1, got, want)
		}
	}
	if page := d.Get("/records/1").Text(".values") + d.Get("/records").Text("table"); strings.Contains(page, "-0") {
		t.Errorf("a year is shown as a code: %s", page)
	}
	d.speak("ga")
	irish := d.editForm(1).expectRows("type", "Íomhá shocair", "Still image", "Fuaim", "Fuaim")
	for _, f := range []*tab{english, irish} {
		f.enter("title", "Nets").press("save").expect(http.StatusOK, "Sábháilte")
		d.expectStored(1, dc.Type, types...)
		d.expectStored(1, dc.Created, days...)
	}
}

func TestAnEndBeforeTheEraIsTypedEitherWay(t *testing.T) {
	d := newDesk(t)
	for i, typed := range []string{"100 BC", "-0099-01-01"} {
		d.newForm().enter("created", "50 BC").save().set("created", 1, "from", typed).save()
		d.expectStored(int64(i+1), dc.Created, "name=50 BC; start=-0099-01-01; end=-0049-12-31; scheme=ISO8601;")
	}
}

func TestALanguageIsOfferedAndReadByItsOwnName(t *testing.T) {
	d := newDesk(t)
	f := d.newForm().enter("title", "Netze").set("title", 1, "lang", " other").set("title", 1, "other-lang", "Deutsch")
	d.expectShown(f.Response, `#list-languages [value="ga"]`, "Irish · Gaeilge")
	f.save()
	d.expectValue(1, dc.Value{Term: dc.Title, Text: "Netze", Lang: "de"})
}

func TestAValueKeepsItsNameOutsideItsOwnProfile(t *testing.T) {
	d := newDesk(t)
	d.uploadProfileText(parishWithLender + `  - {id: frame, term: "parish:frame", refines: none, label: Kind of frame}`)
	d.file(inProfile("parish", readyRecordWith("parish:lender", "Bríd", "parish:loanNumber", "L-1", "parish:frame", "Gilt")))
	asked := d.editForm(1).press("profile:dri-qualified").expect(http.StatusOK, "A download leaves out any")
	form := asked.press("profile:dri-qualified:confirmed").save().expect(http.StatusOK, "has no place for Kind of frame")
	history := d.Get("/records/1/history")
	d.expectPassages(history, ".revision:first-of-type dt", "Loan number")
	for _, text := range []string{form.Text("main"), d.Get("/records/1").Text("main"), d.Get("/records?q=gilt").Text("main"), history.Text("main")} {
		if strings.Contains(text, "parish:") {
			t.Errorf("a term is shown in place of its label: %s", text)
		}
	}
}
