package profile_test

import (
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/profile"
)

func TestPositionsInEveryFieldThatTakesPoints(t *testing.T) {
	const galway, box = "north=53.27; east=-9.05;", "northlimit=54; southlimit=53; westlimit=-10; eastlimit=-9;"
	cases := []struct{ text, code, mended string }{
		{`53°16'12"N 9°03'00"W`, "position-pasted", galway},
		{"A=B; Cé (geo:53.27,-9.05)", "position-pasted", `name=A\=B\; Cé; ` + galway},
		{"https://maps.apple.com/?q=Pier%00&ll=53.27,-9.05", "position-pasted", "name=Pier; " + galway},
		{"name=Pier; north=https://maps.apple.com/?q=Pin&ll=53.27,-9.05", "position-pasted", "name=Pier; " + galway},
		{"name=Pier; north=53°16.2'N; east=9°3'W; elevation=4", "position-pasted", "name=Pier; " + galway + " elevation=4;"},
		{"north=1; east=600000 750000; projection=ITM", "position-pasted", "north=53.5; east=-8;"},
		{"north=53; east=-9°", "position-pasted", "north=53; east=-9;"},
		{"12N 5W", "position-possible", "north=12; east=-5;"},
		{"https://maps.app.goo.gl/Ab12", "position-short-link", ""},
		{"north=https://maps.app.goo.gl/Ab12", "position-short-link", ""},
		{"name=Pier; north=53.27; east=9.05", "position-outside-ireland", "name=Pier; " + galway},
		{"north=-9.05; east=53.27", "position-outside-ireland", galway},
		{"north=9.05; east=53.27", "position-outside-ireland", galway},
		{"north=-53.27; east=9.05", "position-outside-ireland", galway},
		{"northlimit=54; southlimit=53; westlimit=9; eastlimit=10", "position-outside-ireland", box},
		{"northlimit=-9; southlimit=-10; westlimit=53; eastlimit=54", "position-outside-ireland", box},
		{galway, "", ""},
		{box, "", ""},
		{"north=48.85; east=2.35", "", ""},
		{"north=750000; east=600000; projection=ITM", "", ""},
		{"north=geo:1,2; east=geo:3,4", "", ""},
		{"R 336", "", ""},
	}
	for _, p := range profile.BuiltIn() {
		for _, field := range p.Fields {
			if field.PointBuilder() == nil {
				continue
			}
			for _, test := range cases {
				problem := positionProblem(p, dc.Value{Term: field.Term, Text: test.text, URI: "https://example.org/1", Private: true})
				var mended dc.Value
				for _, fix := range problem.Fixes {
					mended = fix.Values[0]
					if !mended.Private || mended.URI == "" || positionProblem(p, mended).Code != "" {
						t.Errorf("%s in %s becomes %+v", test.text, p.ID, mended)
					}
				}
				if problem.Code != test.code || mended.Text != test.mended || test.code != "" && problem.Severity == dc.Needed {
					t.Errorf("%s in %s: got %+v, want %s %s", test.text, p.ID, problem, test.code, test.mended)
				}
			}
		}
	}
}

func positionProblem(p *profile.Profile, v dc.Value) dc.Problem {
	for _, problem := range adviceOn(p, v) {
		if strings.HasPrefix(problem.Code, "position-") {
			return problem
		}
	}
	return dc.Problem{}
}
