package dri_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/dri"
)

func TestAPlaceThatDRICannotTakeIsNeeded(t *testing.T) {
	const sides = " westlimit=-10; eastlimit=-9;"
	for _, test := range []struct{ text, code, fix, mended string }{
		{"east=715830; north=734697", "dri-place-not-degrees", "dri-on-grid", "east=715830; north=734697; projection=ITM;"},
		{"east=315904; north=234671; units=m", "dri-place-not-degrees", "dri-on-grid", "east=315904; north=234671; units=m; projection=ING;"},
		{"east=-33.9; north=151.2", "dri-place-not-degrees", "dri-swap-coordinates", "east=151.2; north=-33.9;"},
		{"east=682000; north=5914000", "dri-place-not-degrees", "", ""},
		{"east=53.35N; north=6.26W", "dri-place-not-number", "dri-swap-coordinates", "east=6.26W; north=53.35N;"},
		{"name=1,2; east=-6,26; north=53,35", "dri-place-not-number", "dri-decimal-point", "name=1,2; east=-6.26; north=53.35;"},
		{"east=-6.26W; north=53.35", "dri-place-not-number", "", ""},
		{"east=NaN; north=1e3", "dri-place-not-number", "", ""},
		{"east=-9; north=53; projection=ITM", "dri-place-off-grid", "dri-in-degrees", "east=-9; north=53;"},
		{"east=315904; north=234671; projection=ITM", "dri-place-off-grid", "dri-on-grid", "east=315904; north=234671; projection=ING;"},
		{"east=715830; projection=ITM", "dri-place-off-grid", "", ""},
		{"northlimit=53; southlimit=54;" + sides, "dri-box-reversed", "dri-swap-edges", "northlimit=54; southlimit=53;" + sides},
	} {
		v := dc.Value{Term: dc.Spatial, Text: test.text, Lang: "en", URI: "https://example.org/1", Was: "local:site"}
		problems := dri.Check(v, widenYears)
		if len(problems) != 1 || problems[0].Code != test.code || problems[0].Severity != dc.Needed {
			t.Errorf("%s: got %+v, want %s", test.text, problems, test.code)
			continue
		}
		requireWording(t, "problem."+test.code, "")
		var want []dc.Fix
		if test.fix != "" {
			v.Text = test.mended
			want = []dc.Fix{{Code: test.fix, Values: []dc.Value{v}}}
			requireWording(t, "fix."+test.fix, "")
		}
		ignoreDetail := cmp.FilterPath(func(path cmp.Path) bool { return path.String() == "Detail" }, cmp.Ignore())
		if diff := cmp.Diff(want, problems[0].Fixes, ignoreDetail); diff != "" {
			t.Errorf("%s (-want +got):\n%s", test.text, diff)
		}
	}
}
