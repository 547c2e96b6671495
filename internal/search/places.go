package search

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"claru/internal/grid"
)

// PlaceTag puts a record on the map, to about a metre.
func PlaceTag(at grid.Point) Tag {
	return Tag{Kind: Area, Text: fmt.Sprintf("%.5f %.5f", at.North, at.East)}
}

func readPlace(text string) (at grid.Point) {
	north, east, _ := strings.Cut(text, " ")
	at.North, _ = strconv.ParseFloat(north, 64) // only PlaceTag writes it
	at.East, _ = strconv.ParseFloat(east, 64)
	return at
}

// AreaFilter asks for the records that have a place within an area.
func AreaFilter(area grid.Area) Filter { return Filter{Kind: Area, Text: area.String()} }

// InArea returns the request narrowed to an area, in place of any that it had.
func (r Request) InArea(area grid.Area) Request {
	r.Filters = append(slices.DeleteFunc(slices.Clone(r.Filters), Filter.isArea), AreaFilter(area))
	return r
}

func (f Filter) isArea() bool { return f.Kind == Area }

// placesWithin returns the headings of the places in an area, and none if it cannot be read.
func (x *Index) placesWithin(text string) bitset {
	ids := newBitset(len(x.headings))
	area, readable := grid.ParseArea(text)
	for id, at := range x.places {
		if readable && area.Holds(at) {
			ids.add(id)
		}
	}
	return ids
}

// Cluster is the records that have a place in one square of a map. Count is what filtering by its Bounds would find.
type Cluster struct {
	Bounds grid.Area
	Count  int
	Last   int64 // the highest of the records' numbers
}

// Clusters gathers the matching records' places within a view, the largest cluster last. The world is cut into
// 2^level squares each way, or into fewer if the view would have too many.
func (x *Index) Clusters(s Search, view grid.Area, level int) []Cluster {
	x.mu.RLock()
	defer x.mu.RUnlock()
	if len(x.places) == 0 {
		return nil
	}
	across, placed := squaresAcross(view, level), bitsetOf(len(x.headings), x.idsOf(Area))
	bySquare := map[square]*Cluster{}
	for number := range x.matching(s).all() {
		for _, id := range x.tagsOf(number) {
			if !placed.has(id) || !view.Holds(x.places[id]) {
				continue
			}
			at := x.places[id]
			key := squareOf(at, across)
			if bySquare[key] == nil {
				bySquare[key] = &Cluster{Bounds: grid.AreaAt(at)}
			}
			bySquare[key].add(int64(number), at)
		}
	}
	clusters := make([]Cluster, 0, len(bySquare))
	for _, cluster := range bySquare {
		clusters = append(clusters, *cluster)
	}
	slices.SortFunc(clusters, func(a, b Cluster) int { return cmp.Or(cmp.Compare(a.Count, b.Count), cmp.Compare(a.Last, b.Last)) })
	return clusters
}

// add is given records in order, and so can count one with several places once.
func (c *Cluster) add(number int64, at grid.Point) {
	b := c.Bounds
	c.Bounds = grid.Area{South: min(b.South, at.North), West: min(b.West, at.East), North: max(b.North, at.North), East: max(b.East, at.East)}
	if number != c.Last {
		c.Count++
		c.Last = number
	}
}

// square is a column and a row on a Mercator map of the world.
type square struct{ column, row int }

func squareOf(at grid.Point, across float64) square {
	const topOfMap = 85
	latitude := max(-topOfMap, min(at.North, topOfMap)) * math.Pi / 180
	up := 0.5 + math.Asinh(math.Tan(latitude))/(2*math.Pi)
	return square{column: int(min((at.East+180)/360*across, across-1)), row: int(up * across)}
}

func squaresAcross(view grid.Area, level int) float64 {
	const finestLevel, mostInView = 24, 1000
	across := math.Exp2(float64(max(0, min(level, finestLevel))))
	for ; across > 1; across /= 2 {
		rows := squareOf(view.NorthEast(), across).row - squareOf(view.SouthWest(), across).row + 1
		if float64(rows)*(view.Width()/360*across+2) <= mostInView {
			break
		}
	}
	return across
}
