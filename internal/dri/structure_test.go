package dri_test

import (
	"cmp"
	"strings"
	"testing"

	"claru/internal/dc"
)

func TestDatesAndPlaces(t *testing.T) {
	const same, box = "", "northlimit=54; southlimit=53; westlimit=-10; eastlimit=-9;"
	for _, test := range []struct {
		term               dc.Term
		text, scheme, want string
	}{
		{dc.Date, "1916", "", same},
		{dc.Date, "-0500", "", same},
		{dc.Date, "1916/1922-06", "", same},
		{dc.Date, "1916-04-24T12:00:00Z", "", same},
		{dc.Date, "null", "", same},
		{dc.Date, "name=", "", same},
		{dc.Date, "4/7/1916", "", same},
		{dc.Date, "before 1916", "", same},
		{dc.Coverage, "1930s", "", same},
		{"dcterms:modified", "1930s", "", same},
		{dc.Created, "ca 1935", "Period", "name=ca 1935; start=1930-01-01; end=1940-12-31; scheme=W3C-DTF;"},
		{dc.Issued, "1916/1916", "Period", "name=1916/1916; start=1916-01-01; end=1916-12-31; scheme=W3C-DTF;"},
		{dc.Temporal, "44 BC", "Period", "name=44 BC; start=-0043-01-01; end=-0043-12-31; scheme=ISO8601;"},
		{dc.Date, "19160424", "Period", "name=19160424; start=1916-04-24T00:00:00Z; end=1916-04-24T23:59:59Z; scheme=W3C-DTF;"},

		{dc.Date, "1916-115", "Period", "name=1916-115; start=1916-04-24T00:00:00Z; end=1916-04-24T23:59:59Z; scheme=W3C-DTF;"},
		{dc.Date, "1582-10-10", "Period", "name=1582-10-10; start=1582-10-04; end=1582-10-15; scheme=W3C-DTF;"},
		{dc.Date, "start=1580; end=1582-10-05", "Period", "name=1580/1582-10-05; start=1580-01-01; end=1582-10-15; scheme=W3C-DTF;"},

		{dc.Date, "name=The Emergency; start=1939; end=1945", "Period", same},
		{dc.Date, "start=1939", "Period", same},
		{dc.Temporal, "name=Old; start=Cambrian; scheme=Geological", "Period", same},
		{dc.Date, "start=1916; end=1916", "Period", "name=1916; start=1916-01-01; end=1916-12-31; scheme=W3C-DTF;"},
		{dc.Coverage, `Name=War\; x\=y; START=1919; End=1921`, "Period", "name=War, x:y; start=1919; end=1921;"},
		{dc.Date, "The Truce; start=1921-07; end=1921-12", "Period", "name=The Truce; start=1921-07; end=1921-12;"},
		{dc.Date, `name=a\\; start=1921; end=1922`, "Period", `name=a\ ; start=1921; end=1922;`},

		{dc.Spatial, "Galway", "", same},
		{dc.Subject, "east=1; north=2", "", same},
		{dc.Spatial, "east=0; north=53.27", "Point", same},
		{dc.Spatial, `North=53; EAST=-9; name=Quay\; west`, "Point", "north=53; east=-9; name=Quay, west;"},
		{dc.Spatial, "east=1; north=2; east=3", "Point", "east=1; north=2; name=east: 3;"},
		{dc.Coverage, "east=529000; north=725000; projection=EPSG:2157", "Point", "east=-9.064409; north=53.270578;"},
		{dc.Spatial, "name=Spire; east=315904; north=234671; units=m; projection=Irish Grid", "Point", "name=Spire; east=-6.260249; north=53.349796;"},
		{dc.Spatial, "east=6.26W; north=+53.35", "Point", "east=-6.26; north=53.35;"},
		{dc.Spatial, `east=W 6° 15' 36"; north=53°21′n`, "Point", "east=-6.26; north=53.35;"},
		{dc.Spatial, "east=−6.26; north=53.3500001; elevation=20", "Point", "east=-6.26; north=53.3500001; elevation=20;"},
		{dc.Spatial, box + " elevation=20", "Box", box + " uplimit=20; downlimit=20;"},
		{
			dc.Spatial, "northlimit=750000; southlimit=725000; westlimit=529000; eastlimit=600000; projection=ITM", "Box",
			"northlimit=53.5; southlimit=53.270578; westlimit=-9.070027; eastlimit=-8;",
		},
		{dc.Spatial, box + " projection=WGS 84", "Box", box},
		{dc.Spatial, box + " projection=ITM", "Box", same},
	} {
		got := elementsOf(dc.Value{Term: test.term, Text: test.text})[0]
		if want := cmp.Or(test.want, test.text); got.Text != want || strings.TrimPrefix(got.Type, "dcterms:") != test.scheme {
			t.Errorf("%s %q: got %q typed %q, want %q typed %q", test.term, test.text, got.Text, got.Type, want, test.scheme)
		}
	}
}
