package web_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/profile"
)

// expectInEveryDownload reads each of a record's files back.
func (d desk) expectInEveryDownload(number int64, term dc.Term, want ...string) {
	d.t.Helper()
	engine := d.site.Catalog.Engine()
	for _, f := range engine.Downloads(engine.ProfileOf(d.stored(number).Record)) {
		if f.WriteOnly || f.Packing != format.Unpacked {
			continue
		}
		file := d.Get(fmt.Sprintf("/records/%d/export/%s?force=1", number, f.Name))
		var got []string
		for _, v := range d.read(file.Body).Values {
			if v.Term == term {
				got = append(got, v.Text)
			}
		}
		isSame := func(read, typed string) bool {
			return read == typed || f.Name == "marcxml" && read == strings.ReplaceAll(typed, "\n", " ") // MARC has no line breaks
		}
		if !slices.EqualFunc(got, want, isSame) {
			d.t.Errorf("%s has %s %q, want %q", f.Name, term, got, want)
		}
	}
}

func TestTextSurvivesTheFormAndEveryDownload(t *testing.T) {
	d := newDesk(t)
	tests := []struct {
		typed, want string
		told        bool
	}{
		{"Turf\vboats", "Turf\nboats", true},
		{"Turf\x1fboats", "Turf boats", true},
		{"Turf boats\x03", "Turf boats", true},
		{"Turf\r\nboats", "Turf\nboats", false},
		{"Oilea\u0301n", "Oileán", false},
		{`R&D R&amp;D a < b B&W/"7" ]]> 100% a+b`, `R&D R&amp;D a < b B&W/"7" ]]> 100% a+b`, false},
		{"⛵🙂 𠮷", "⛵🙂 𠮷", false},
	}
	for i, test := range tests {
		form := d.newForm().enter("title", test.typed).save().expectRows("title", test.want)
		if told := strings.Contains(form.Text(".notice"), "control character"); told != test.told {
			t.Errorf("%q: told of a control character: %t", test.typed, told)
		}
		form.save()
		d.expectInEveryDownload(int64(i+1), dc.Title, test.want)
	}
}

func TestRepairIsToldOnSwitchingProfile(t *testing.T) {
	newDesk(t).newForm().enter("title", "Turf\vboats").press("profile:dri-simple").expect(http.StatusOK, "control character")
}

func TestOrderOfValuesHoldsInEveryDownload(t *testing.T) {
	d := newDesk(t)
	names := []string{"Zhou", "Abara", "Meyer"}
	d.editForm(d.file(recordWith("dc:creator", names[0], "dc:creator", names[1], "dc:creator", names[2]))).
		enter("title", "Letters").save().expectRows("creator", names...)
	d.expectInEveryDownload(1, dc.Creator, names...)
}

func TestTypedTextStaysTextOnEveryPage(t *testing.T) {
	d := newDesk(t)
	const markup = `"'></textarea></title><blink id="typed">`
	record := recordWith("dc:title", markup, "dc:description", markup, "dcterms:created", markup, "role:"+markup, markup, markup, markup,
		"dcterms:spatial", "north="+markup, "dc:relation", "javascript:void(0)", "dc:relation", "https://example.org/typed")
	for _, uri := range []string{"data:text/plain,typed", "ftp://example.org/typed", "//example.org/typed", "http://example.org/typed"} {
		record.Values = append(record.Values, dc.Value{Term: dc.Subject, Text: "Boats", Lang: markup, Scheme: markup, URI: uri})
	}
	form := d.editForm(d.file(record))
	live := form.enter("title", markup+"!").pause()
	for _, page := range []*tab{form, d.tabOf(live), d.tabOf(d.Get("/records")), d.tabOf(d.Get("/records/1")), d.tabOf(d.Get("/records/1/history"))} {
		if page.Doc.Find("blink").Length() > 0 || !strings.Contains(page.Text("body"), markup) {
			t.Errorf("%s does not show the text as text", page.Path)
		}
	}
	var links []string
	for _, link := range d.Get("/records/1").Doc.Find(".values a").EachIter() {
		links = append(links, link.AttrOr("href", ""))
	}
	if want := []string{"http://example.org/typed", "https://example.org/typed"}; !slices.Equal(links, want) {
		t.Errorf("the links are %q, want %q", links, want)
	}
}

func TestUntouchedFormShowsNoErrors(t *testing.T) {
	d := newDesk(t)
	for _, p := range profile.BuiltIn() {
		if page := d.Get("/records/new?profile=" + p.ID); page.Status != http.StatusOK || page.Text(".note, .needed") != "" {
			t.Errorf("%s: status %d and %q", p.ID, page.Status, page.Text(".note, .needed"))
		}
	}
}
