package thesaurus

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/grid"
	"claru/internal/table"
)

// axes are the pairs of columns that can place a row, the most exact first.
var axes = []struct{ east, north role }{
	{asLongitude, asLatitude}, {asITMEast, asITMNorth}, {asGridEast, asGridNorth}, {asEast, asNorth},
}

// surveyKinds spells out the Ordnance Survey's classifications.
var surveyKinds = map[string]string{"CoP": "centre of population", "By": "barony"}

// surveySizes guesses a population from the Ordnance Survey's class of town. Many middling towns have no class.
var surveySizes = map[string]int{
	"Town_1": 500_000, "Town_2": 50_000, "Town_3": 20_000, "Town_4": 7000, "Town-4": 7000, "Town_5": 2000, "": 500,
}

const villageSize, countyTownSize = 200, 30_000

var townKinds = []string{"", "centre of population", "city", "town", "village", "hamlet", "settlement"}

func (cs columns) hasCoordinates() bool {
	for _, pair := range axes {
		if cs.has(pair.east) && cs.has(pair.north) {
			return true
		}
	}
	return false
}

func (s *sheet) isOrdnanceSurvey() bool { return s.has(asTownClass) && s.hasCoordinates() }

// readGazetteer makes a concept of each row, since places that share a name are still different places.
func (r *reading) readGazetteer(s *sheet) error {
	var unplaced, recased tally
	onlyTowns, onlyBaronies := true, true
	err := s.eachRow(func(row table.Row, e entry) error {
		c := Concept{Key: r.localKey(strconv.Itoa(row.Number)), URI: e.URI, Preferred: e.Preferred, Others: e.Others, Notes: e.Notes}
		if err := e.at.check(c); err != nil {
			return err
		}
		changed := recase(c.Preferred)
		if changed != "" { // beside a name in ordinary letters, capitals are an abbreviation
			recase(c.Others)
		}
		name := inEnglish(c.Preferred)
		point, placed, err := s.point(row, e.at)
		if err != nil {
			return err
		}
		if placed {
			c.Place = s.place(row, point, name)
			changed = cmp.Or(changed, recase(c.Place.Within))
			onlyTowns, onlyBaronies = onlyTowns && c.Place.Town, onlyBaronies && c.Place.Kind == "barony"
		} else {
			unplaced.add("thesaurus.unplaced", e.at, name)
		}
		if changed != "" {
			recased.add("thesaurus.recased", e.at, changed)
		}
		return r.give(c)
	})
	if s.isOrdnanceSurvey() {
		r.recognise(ordnanceSurvey(onlyTowns, onlyBaronies))
	}
	r.note(slices.Concat(recased.notes(), unplaced.notes())...)
	return err
}

func (s *sheet) place(row table.Row, point grid.Point, name string) *Place {
	kind := dc.Excerpt(dc.OneLine(s.cell(row, asKind)), maxLabelLength)
	p := &Place{Point: point, Kind: cmp.Or(surveyKinds[kind], kind)}
	p.Town = slices.Contains(townKinds, strings.ToLower(p.Kind))
	for _, c := range s.columns {
		if c.role != asCounty {
			continue
		}
		lang := c.lang
		if lang == "" && s.isOrdnanceSurvey() {
			lang = "en"
		}
		p.Within = addLabel(p.Within, dc.Excerpt(row.Cell(c.index), maxLabelLength), lang)
	}
	if population := largeNumber(s.cell(row, asPopulation)); population >= 0 && population <= math.MaxInt32 {
		p.Size = int(population)
	} else if p.Town && s.isOrdnanceSurvey() {
		p.Size = cmp.Or(surveySizes[s.cell(row, asTownClass)], villageSize)
		if strings.EqualFold(inEnglish(p.Within), name) { // Cork and Galway have no class
			p.Size = max(p.Size, countyTownSize)
		}
	}
	return p
}

// point reports false for a row with no coordinates.
func (s *sheet) point(row table.Row, at position) (grid.Point, bool, error) {
	for _, pair := range axes {
		eastText, northText := s.cell(row, pair.east), s.cell(row, pair.north)
		if eastText == "" && northText == "" {
			continue
		}
		east, north := degrees(eastText), degrees(northText)
		if east == 0 && north == 0 {
			continue // how databases write a place that is not known
		}
		if pair.east == asLongitude || pair.east == asEast {
			if point := (grid.Point{North: north, East: east}); point.OnGlobe() {
				return point, true, nil
			}
		}
		if pair.east == asLongitude {
			return grid.Point{}, false, at.message("thesaurus.bad-degrees", northText+", "+eastText)
		}
		east, north = largeNumber(eastText), largeNumber(northText)
		g, found := grid.Of(east, north)
		if !found || math.IsNaN(east+north) {
			return grid.Point{}, false, at.message("thesaurus.bad-metres", eastText+", "+northText)
		}
		return g.Degrees(east, north), true, nil
	}
	return grid.Point{}, false, nil
}

var (
	plainDecimal      = strings.NewReplacer(",", ".", "−", "-", "–", "-", "°", "")
	withoutSeparators = strings.NewReplacer(",", "", ".", "", " ", "", "\u00a0", "", "\u202f", "", "'", "")
	groupedDigits     = regexp.MustCompile(`^(\d{1,3}(?:[,. '\x{a0}\x{202f}]\d{3})+)([.,]\d+)?$`)
)

// degrees reads a number with a decimal point or comma. Anything else is NaN.
func degrees(text string) float64 {
	number, err := strconv.ParseFloat(strings.TrimSpace(plainDecimal.Replace(text)), 64)
	if err != nil {
		return math.NaN()
	}
	return number
}

// largeNumber reads metres or a population, in which 1.200 and 1,200 are both twelve hundred.
func largeNumber(text string) float64 {
	if match := groupedDigits.FindStringSubmatch(text); match != nil {
		text = withoutSeparators.Replace(match[1]) + match[2]
	}
	return degrees(text)
}
