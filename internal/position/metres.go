package position

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"claru/internal/grid"
)

const (
	gridName   = `(ITM|Irish Transverse Mercator|EPSG:? ?(?:2157|2990[23])|ING|IG|Irish (?:National )?Grid)`
	gridBefore = `(?:` + gridName + `[:, ]*)?`
	gridAfter  = `(?:,? \(?` + gridName + `\)?)?`
	metres     = `(\d{2,3},?\d{3}(?:\.\d+)?)(?: ?m)?`
	axisLabel  = `(easting|northing|east|north|[ENXY])`

	metresAfterLabels  = gridBefore + axisLabel + `[:= ]*` + metres + between + `?` + axisLabel + `[:= ]*` + metres + gridAfter
	metresBeforeLabels = gridBefore + metres + `(?: ?\(?([EN])\)?)?` + between + metres + `(?: ?\(?([EN])\)?)?` + gridAfter

	// reference has any label, the letter of a square that holds some of Ireland, and its digits in one run or two.
	reference = `((?:ING|IG|NGR|(?:Irish (?:National )?)?Grid(?: ref(?:erence|\.)?)?)[: ]+)?([A-DF-HJL-OQ-TV-Y])( ?)(\d{1,10})(?: (\d{1,5}))?`
)

func readMetresAfterLabels(g []string, named bool) (Reading, bool) {
	return readMetres(cmp.Or(g[0], g[5]), measure{g[1], g[2]}, measure{g[3], g[4]}, named)
}

func readMetresBeforeLabels(g []string, named bool) (Reading, bool) {
	return readMetres(cmp.Or(g[0], g[5]), measure{g[2], g[1]}, measure{g[4], g[3]}, named)
}

// measure is an easting or a northing as it was written.
type measure struct{ label, digits string }

func (m measure) labelled(initials string) bool {
	return m.label != "" && strings.ContainsAny(m.label[:1], initials)
}

func (m measure) metres() float64 {
	n, _ := strconv.ParseFloat(strings.ReplaceAll(m.digits, ",", ""), 64) // the pattern lets only numbers through
	return n
}

// readMetres takes the easting first, unless labels say otherwise. The numbers show the grid, and any name must agree.
func readMetres(name string, east, north measure, named bool) (Reading, bool) {
	const eastings, northings = "EeXx", "NnYy"
	if east.labelled(northings) || north.labelled(eastings) {
		east, north = north, east
	}
	g, found := grid.Of(east.metres(), north.metres())
	if !found || east.labelled(northings) || north.labelled(eastings) || name != "" && gridNamed(name) != g {
		return Reading{}, false
	}
	// Almost any two numbers of this length are somewhere on the Irish Grid.
	bare := name == "" && east.label == "" && north.label == ""
	return Reading{Point: g.Degrees(east.metres(), north.metres()), Doubtful: bare && (named || g == grid.ING)}, true
}

func gridNamed(name string) grid.Grid {
	name = strings.ToUpper(name)
	if name == "ITM" || strings.HasSuffix(name, "MERCATOR") || strings.HasSuffix(name, "2157") {
		return grid.ITM
	}
	return grid.ING
}

// squares has the letters of the Irish Grid's 100 km squares, in rows of five from the north-west.
const squares = "ABCDEFGHJKLMNOPQRSTUVWXYZ"

// readReference gives the centre of the square that a reference names, which is the nearest point to all that is in it.
func readReference(g []string, named bool) (Reading, bool) {
	labelled, initial, spaced, east, north := g[0] != "", g[1], g[2] != "", g[3], g[4]
	apart := north != ""
	if !apart {
		east, north = east[:len(east)/2], east[len(east)/2:]
	}
	square, figures := strings.Index(squares, strings.ToUpper(initial)), len(east)
	// In "Galway, N59" and "Site of a 1916 ambush" there is not even a doubt.
	prose := named && !labelled && (figures == 1 || initial != strings.ToUpper(initial))
	if square < 0 || len(north) != figures || prose {
		return Reading{}, false
	}
	centre := func(squaresBefore int, digits string) float64 {
		n, _ := strconv.Atoi(digits) // the pattern lets only digits through
		return 100_000 * (float64(squaresBefore) + (float64(n)+0.5)/math.Pow10(figures))
	}
	sure := labelled || apart && (figures > 2 || figures == 2 && spaced && !named)
	return Reading{Point: grid.ING.Degrees(centre(square%5, east), centre(4-square/5, north)), Doubtful: !sure}, true
}
