package web_test

import (
	"net/http"
	"testing"

	"claru/internal/dc"
)

func TestDateWidgetStoresAPeriodOnlyForEndsThatWereSet(t *testing.T) {
	d := newDesk(t)
	const corrected = "name=1930s; start=1932; end=1936; scheme=W3C-DTF;"
	type boxes map[string]string
	tests := []struct {
		name, stored string
		typed        boxes
		want, advice string
	}{
		{"stale offers", "1930s", boxes{"text": "1950s"}, "1950s", ""},
		{"stale offers beside words", "1930s", boxes{"text": "long ago"}, "long ago", "could not be read"},
		{"both set", "1930s", boxes{"from": "1932", "to": "1936"}, corrected, ""},
		{"one set", "1930s", boxes{"from": "3 May 1932"}, "name=1930s; start=1932-05-03; end=1939-12-31; scheme=W3C-DTF;", ""},
		{"one set, one stale", "1930s", boxes{"text": "1950s", "to": "1955"}, "name=1950s; start=1950-01-01; end=1955; scheme=W3C-DTF;", ""},
		{"half set", "Victorian", boxes{"from": "1837"}, "name=Victorian; start=1837; scheme=W3C-DTF;", "Fill in To"},
		{"one cleared", corrected, boxes{"from": ""}, "name=1930s; end=1936; scheme=W3C-DTF;", "Fill in From"},
		{"both cleared", corrected, boxes{"from": "", "to": ""}, "1930s", ""},
		{"offers cleared", "1930s", boxes{"from": "", "to": ""}, "1930s", ""},
		{"reworded", corrected, boxes{"text": "1950s"}, "name=1950s; start=1932; end=1936; scheme=W3C-DTF;", "lie outside"},
		{"BC", "Iron Age", boxes{"from": "500 BC", "to": "AD 79"}, "name=Iron Age; start=-0499-01-01; end=0079-12-31; scheme=ISO8601;", ""},
		{"not a date", "Iron Age", boxes{"from": "soon", "to": "1900"}, "name=Iron Age; start=soon; end=1900; scheme=W3C-DTF;", "From is not a date"},
	}
	for _, test := range tests {
		number := d.file(recordWith("dcterms:created", test.stored))
		form := d.editForm(number)
		for control, text := range test.typed {
			form.set("created", 1, control, text)
		}
		form = form.save().expect(http.StatusOK, test.advice)
		d.expectStored(number, dc.Created, test.want)
		if notes := form.Text("#rows-created .note"); test.advice == "" && notes != "" {
			t.Errorf("%s: advised %q", test.name, notes)
		}
	}

	number := d.file(recordWith("dcterms:created", corrected))
	form := d.editForm(number).pressInRow("created", 1, "reset-date").save()
	d.expectStored(number, dc.Created, "1930s")
	form.enter("created", "").save()
	d.expectStored(number, dc.Created)
}

func TestPeriodOutsideADateFieldIsStoredAsOne(t *testing.T) {
	d := newDesk(t)
	d.tabOf(d.Get("/records/new?profile=dri-simple")).press("add:coverage:period").set("coverage", 2, "text", "1840s").save()
	d.expectStored(1, dc.Coverage, "name=1840s; start=1840-01-01; end=1849-12-31; scheme=W3C-DTF;")
}
