package position_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"claru/internal/grid"
	"claru/internal/position"
)

// spellings gives the texts for each result of [describe]. The degrees of metres are PROJ's.
var spellings = map[string][]string{
	"53.270 -9.050": {
		"53.27, -9.05", "(53.27,−9.05)", "53.27 –9.05", "+53.27; -9.05", "53.27N 9.05W", "9.05° W, 53.27° N", "N53.27 W9.05", "53.27, 9.05w",
		"53,27 -9,05", "Lat: 53.27, Long: -9.05", "53.27 North, 9.05 West",
		`53°16'12"N 9°03'00"W`, `53°16'12"N9°03'00"W`, "53° 16′ 12″ N, 9° 3′ 0″ W", "53º16’12”N\u00a09º03’00”W", "53°16'12''N 9°3'W.",
		`W 9°03'00" N 53°16'12"`, "N53° 16.200 W009° 03.000", "53°16.2' -9°3'", "53 16 12 N 9 03 00 W", "53:16:12N 9:03:00W",
		"N 53 16.2 W 9 3", `53 deg 16' 12.00" N, 9 deg 3' 0.00" W`,
		"https://www.google.com/maps/@53.27,-9.05,15z", "google.ie/maps?q=53.27,-9.05&ll=1,2", "https://maps.google.co.uk/?q=loc:53.27+-9.05",
		"https://www.google.com/maps/search/?api=1&query=53.27%2C-9.05", "https://www.google.com/maps/search/53.27,+-9.05/@50,1,9z",
		"https://www.google.com/maps/place/53%C2%B016'12.0%22N+9%C2%B003'00.0%22W/@50,1,17z",
		"https://www.openstreetmap.org/#map=15/53.27/-9.05&layers=C", "https://osm.org/?mlat=53.27&mlon=-9.05#map=9/50/1",
		"https://www.bing.com/maps?cp=53.27%7E-9.05&lvl=11", "https://bing.com/maps/default.aspx?cp=50~1&sp=point.53.27_-9.05_Pier",
		"https://maps.apple.com/?ll=53.27,-9.05", "geo:53.27,-9.05", "GEO:53.27,-9.05,12;crs=WGS84;u=35", "geo:0,0?q=53.27,-9.05(Pier)",
	},
	"53.270 -9.050 name Teach an Phiarsaigh": {
		"Teach an Phiarsaigh 53.27, -9.05", `Teach an Phiarsaigh (53°16'12"N 9°03'00"W)`, "53.27, -9.05 (Teach an Phiarsaigh)",
		"Teach an Phiarsaigh: geo:53.27,-9.05", "Teach an Phiarsaigh – N53.27 W9.05", "Teach an Phiarsaigh (https://osm.org/#map=9/53.27/-9.05)",
	},
	"53.270 -9.050 name Pier 2, St Mary’s (west)": {"Pier 2, St Mary’s (west), 53.27, -9.05"},
	"53.270 -9.050 name Pier 2":                   {"Pier 2, 53.27, -9.05"},
	"53.270 -9.050 label Eyre Square": {
		"https://www.google.com/maps/place/Eyre+Square/@50,1,17z/data=!3m1!3d51!4d2!8m2!3d53.27!4d-9.05!16s?entry=ttu",
		"https://maps.apple.com/place?coordinate=53.27,-9.05&name=Eyre%20Square", "http://maps.apple.com/?q=Eyre+Square&ll=53.27,-9.05",
	},
	"51.511 0.055":    {"https://osm.org/go/0EEQjE--"},
	"-33.857 151.215": {"33.857 S 151.215 E"},
	"53.271 -9.064": {
		"ITM 529000 725000", "529000, 725000", "529,000 725,000 (ITM)", "E 529000 N 725000", "725000N 529000E", "529000mE, 725000mN",
		"Northing: 725000 Easting: 529000", "EPSG:2157 X=529000.0 Y=725000.0",
	},
	"53.271 -9.065":                  {"Irish Grid 129000 225000", "129000E 225000N", "M 29000 25000", "m2900 2500", "Grid ref: M2900025000"},
	"53.271 -9.065 doubtful":         {"129000 225000", "M29002500"},
	"53.142 -8.935":                  {"M 37 10", "IG M3710"},
	"53.142 -8.935 doubtful":         {"M3710", "M 3710"},
	"2.140 3.150 name Acts doubtful": {"Acts 2.14, 3.15"},
	"12.000 -5.000 doubtful":         {"12N 5W"},
	"nothing": {
		"", "Kinvara", "R 336", "H91 E2K3", "BT7 1NN", "D02 X285", "MS 1234", "P/12/34", "I 37 10", "M 37 100", "Galway, N59", "Site of a 1916 ambush",
		"1916, 1922", "53,27", "16, 22", "12.30-14.45", "1.1, 2.2, 3.3", "385322N0770208W", "Route 66W", "95.1, -9.05", "53.27N 9.05S",
		`53°76'12"N 9°03'00"W`, `Pier 53°16'72"N 9°03'00"W`, `53°16'12"N`, "53.27, -9.05 53.28, -9.06", "From 53.27, -9.05 to the sea",
		"ITM 129000 225000", "E 529000 E 725000", "682000 5914000", "geo:0,0?q=Galway", "geo:53.27,-9.05;crs=moon",
		"https://example.org/maps/@53.27,-9.05", "https://www.openstreetmap.org/relation/62273", "https://maps.app.goo.gl/Ab12",
	},
}

func describe(text string) string {
	r, found := position.Read(text)
	if !found {
		return "nothing"
	}
	said := fmt.Sprintf("%.3f %.3f", r.North, r.East)
	if r.Name != "" {
		said += " name " + r.Name
	}
	if r.Label != "" {
		said += " label " + r.Label
	}
	if r.Doubtful {
		said += " doubtful"
	}
	return said
}

func TestSpellings(t *testing.T) {
	for want, texts := range spellings {
		for _, text := range texts {
			if got := describe(text); got != want {
				t.Errorf("%s is %s, want %s", text, got, want)
			}
		}
	}
}

func TestRoadsPostcodesAndShelfMarksAreNeverCertain(t *testing.T) {
	for _, text := range []string{"N59", "M 50", "L1234", "N 17", "H91", "D 4", "T12 34", "Block A 10 12", "Map B 1234", "12345 67890"} {
		if r, found := position.Read(text); found && !r.Doubtful {
			t.Errorf("%s is taken for %+v", text, r)
		}
	}
}

func TestShortLinks(t *testing.T) {
	for text, want := range map[string]bool{
		"https://maps.app.goo.gl/Ab12": true, "Pier goo.gl/maps/Ab12": true, "https://maps.apple/p/Ab": true, "https://binged.it/3x": true,
		"https://osm.org/go/0EEQjE--": false, "https://landing.page/a": false,
	} {
		if position.HasShortLink(text) != want {
			t.Errorf("%s: want %t", text, want)
		}
	}
}

func TestDegreesMinutesAndSecondsAreReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		layout := rapid.SampledFrom([]string{
			`%d°%02d'%02d"%s`, "%d° %d′ %d″ %s", "%dº%d’%d”%s", "%d %d %d %s", "%d:%02d:%02d%s", `%[4]s %[1]d°%[2]d'%[3]d"`, "%[4]s%[1]d %[2]d %[3]d",
		}).Draw(t, "layout")
		draw := func(limit int, sides string) (string, float64) {
			seconds, half := rapid.IntRange(0, limit*3600).Draw(t, "seconds"), rapid.IntRange(0, 1).Draw(t, "half")
			return fmt.Sprintf(layout, seconds/3600, seconds/60%60, seconds%60, sides[half:half+1]), float64(seconds*(1-2*half)) / 3600
		}
		first, north := draw(90, "NS")
		second, east := draw(180, "EW")
		if rapid.Bool().Draw(t, "longitude first") {
			first, second = second, first
		}
		name := rapid.SampledFrom([]string{"", "Kinvara", "Dún Aonghasa, Inis Mór", "Main Street West"}).Draw(t, "name")
		text := name + " " + first + rapid.SampledFrom([]string{" ", ", ", "; "}).Draw(t, "between") + second
		got, found := position.Read(text)
		if !found || got.Doubtful || got.Name != name || apart(got.Point, grid.Point{North: north, East: east}) > 1e-9 {
			t.Fatalf("%s is %+v", text, got)
		}
	})
}

func apart(a, b grid.Point) float64 { return math.Hypot(a.North-b.North, a.East-b.East) }

func FuzzRead(f *testing.F) {
	for _, texts := range spellings {
		for _, text := range texts {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		r, found := position.Read(text)
		if !found {
			return
		}
		if !strings.Contains(strings.Join(strings.Fields(text), " "), r.Name) {
			t.Errorf("%q is not in %q", r.Name, text)
		}
		written := "geo:" + position.Write(r.North) + "," + position.Write(r.East)
		if again, found := position.Read(written); !found || apart(again.Point, r.Point) > 1e-6 {
			t.Errorf("%q is %+v, but %s is %+v", text, r, written, again)
		}
	})
}
