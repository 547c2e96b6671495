package web_test

import (
	"strings"
	"testing"

	"claru/internal/dc"
)

func TestEveryPageAgreesOnWhatACreatorIs(t *testing.T) {
	d := newDesk(t)
	photographed := d.file(recordWith("dc:title", "Quay", "marcrel:pht", "Walsh, Ann"))
	d.file(recordWith("dc:title", "Pier", "dc:creator", "Burke, Tom", "marcrel:pht", "Walsh, Ann"))
	d.file(recordWith("dc:title", "Slip", "dc:contributor", "Walsh, Ann"))

	for query, want := range map[string]string{"creator=Walsh,+Ann": "Quay", "without=dc:creator": "Slip"} {
		rows := d.Get("/records?" + query).Doc.Find("tbody tr")
		if rows.Length() != 1 || !strings.Contains(rows.Text(), want) || strings.Contains(rows.Text(), "Walsh") != (want == "Quay") {
			t.Errorf("%s lists %q", query, rows.Text())
		}
	}
	preview := d.Get("/batch/preview?do=replace&reach=part&field=dc:creator&find=Ann&text=Anne")
	d.jobResult(d.Submit(preview, preview.Text("main form .primary"), nil))
	d.expectStored(photographed, "marcrel:pht", "Walsh, Anne")
	d.expectStored(photographed+1, "marcrel:pht", "Walsh, Ann")
	d.expectStored(photographed+2, dc.Contributor, "Walsh, Ann")
}
