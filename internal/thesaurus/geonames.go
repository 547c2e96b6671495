package thesaurus

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/grid"
	"claru/internal/msg"
)

// The columns of a GeoNames file that are read. It has tabs between them, and neither headings nor quotation marks.
const (
	geoID         = 0
	geoName       = 1
	geoOthers     = 3
	geoLatitude   = 4
	geoLongitude  = 5
	geoClass      = 6
	geoCode       = 7
	geoCountry    = 8
	geoProvince   = 10
	geoCounty     = 11
	geoPopulation = 14
	geoColumns    = 19
)

const maxDivisions = 200_000 // the world has about 50,000

// geoKinds gives GeoNames' words for its commonest codes.
var geoKinds = map[string]string{
	"PPL": "populated place", "PPLA": "populated place", "PPLA2": "populated place", "PPLA3": "populated place",
	"PPLC": "capital", "PPLL": "populated locality", "PPLX": "section of populated place", "LCTY": "locality",
	"ADM1": "administrative division", "ADM2": "administrative division", "ADM3": "administrative division",
	"ADMD": "administrative division", "PCLI": "country", "ISL": "island", "ISLS": "islands", "LK": "lake",
	"STM": "stream", "MT": "mountain", "MTS": "mountains", "HLL": "hill", "BAY": "bay", "PT": "point", "CAPE": "cape",
	"RK": "rock", "RKS": "rocks", "HBR": "harbor", "BCH": "beach", "PRK": "park", "CH": "church", "CSTL": "castle",
	"HSE": "house", "HSEC": "country house", "EST": "estate", "HTL": "hotel", "BDG": "bridge", "RUIN": "ruin",
	"RSTN": "railroad station", "SCH": "school", "BLDG": "building",
}

// notTowns are the populated places that are only localities, or where nobody lives now.
var notTowns = []string{"PPLL", "PPLH", "PPLQ", "PPLW", "PPLCH"}

type geoRow []string

// division names the row's county, or its province if county is "".
func (row geoRow) division(county string) digest {
	return digestOf(row[geoCountry] + "\t" + row[geoProvince] + "\t" + county)
}

// readGeoNames goes through the file twice, since a place gives its county as a code that another row names.
func (r *reading) readGeoNames(f file) error {
	divisions := map[digest]string{}
	_, err := eachGeoRow(f, func(row geoRow, at position) error {
		if len(divisions) == maxDivisions {
			return at.message("thesaurus.many-terms", "")
		}
		switch row[geoCode] {
		case "ADM1":
			divisions[row.division("")] = dc.Excerpt(strings.Clone(row[geoName]), maxLabelLength)
		case "ADM2":
			divisions[row.division(row[geoCounty])] = dc.Excerpt(strings.Clone(row[geoName]), maxLabelLength)
		}
		return nil
	})
	if err != nil {
		return err
	}
	notes, err := eachGeoRow(f, func(row geoRow, at position) error {
		c := row.concept(divisions)
		if !c.Place.OnGlobe() {
			return at.message("thesaurus.bad-degrees", row[geoLatitude]+", "+row[geoLongitude])
		}
		if err := at.check(c); err != nil {
			return err
		}
		return r.give(c)
	})
	r.note(notes...)
	return err
}

func eachGeoRow(f file, take func(geoRow, position) error) ([]msg.Message, error) {
	return eachLine(f, func(line string, at position) error {
		if strings.TrimSpace(line) == "" {
			return nil
		}
		row := geoRow(strings.SplitN(line, "\t", geoColumns))
		if _, err := strconv.ParseUint(row[geoID], 10, 64); err != nil || len(row) < geoColumns || dc.OneLine(row[geoName]) == "" {
			return at.message("thesaurus.geonames-row", line)
		}
		return take(row, at)
	})
}

func (row geoRow) concept(divisions map[digest]string) Concept {
	uri := "https://" + geoNames.address + row[geoID] + "/"
	c := Concept{Key: uri, URI: uri, Preferred: addLabel(nil, row[geoName], "")}
	for other := range strings.SplitSeq(row[geoOthers], ",") {
		if other != row[geoName] {
			c.addText(asOther, other, "")
		}
	}
	county := divisions[row.division(row[geoCounty])]
	if county == "" || row[geoCode] == "ADM2" {
		county = divisions[row.division("")]
	}
	if row[geoCode] == "ADM1" {
		county = ""
	}
	population, _ := strconv.Atoi(row[geoPopulation]) // it may be blank
	c.Place = &Place{
		Point:  grid.Point{North: degrees(row[geoLatitude]), East: degrees(row[geoLongitude])},
		Within: addLabel(nil, county, ""),
		Kind:   cmp.Or(geoKinds[row[geoCode]], dc.Excerpt(dc.OneLine(row[geoCode]), quoteLength)),
		Town:   row[geoClass] == "P" && !slices.Contains(notTowns, row[geoCode]),
		Size:   max(population, 0),
	}
	return c
}
