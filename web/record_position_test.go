package web_test

import (
	"fmt"
	"net/http"
	"path/filepath"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/reference"
)

func TestAPastedPositionBecomesAPointAtOnePress(t *testing.T) {
	d := newDesk(t)
	var paths []string
	for _, test := range []struct{ control, typed, button, want string }{
		{"text", `Galway (53°16'12"N 9°03'00"W)`, "Make it the point 53.27, -9.05", "name=Galway; north=53.27; east=-9.05;"},
		{"text", "https://www.google.com/maps/place/Galway/@53.27,-9.05,9z", "Make it the point 53.27, -9.05", "name=Galway; north=53.27; east=-9.05;"},
		{"part-north", "ITM 600000 750000", "Make it the point 53.5, -8", "north=53.5; east=-8;"},
		{"part-east", "geo:53.27,-9.05", "Make it the point 53.27, -9.05", "east=-9.05; north=53.27;"},
		{"part-north", "53.27, 9.05", "Move it to 53.27, -9.05, in Ireland", "north=53.27; east=-9.05;"},
	} {
		number := d.file(readyRecordWith())
		form, row := d.editForm(number), 1
		if test.control != "text" {
			form, row = form.press("add:spatial:point"), 2
		}
		form = form.set("spatial", row, test.control, test.typed).press("save").expect(http.StatusOK, test.button)
		form.press(test.button + ": Place").press("save")
		d.expectValue(number, dc.Value{Term: dc.Spatial, Text: test.want, Scheme: "Point"})
		file := d.Get(fmt.Sprintf("/records/%d/export/dri", number)).Body
		paths = append(paths, writeDownload(t, filepath.Join(t.TempDir(), "point.xml"), file))
	}
	if report, ok := reference.CheckDRI(t, true, paths...); !ok {
		t.Error(report)
	}
}

func TestAPositionStaysAsTypedUntilItsFixIsPressed(t *testing.T) {
	d := newDesk(t)
	for _, typed := range []string{"M 37 10", "N59", "https://maps.app.goo.gl/Ab12"} {
		number := d.file(readyRecordWith())
		d.editForm(number).enter("spatial", typed).press("save").expect(http.StatusOK, "Ready for DRI")
		d.expectStored(number, dc.Spatial, typed)
	}
}
