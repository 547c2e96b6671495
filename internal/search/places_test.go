package search

import (
	"net/url"
	"testing"

	"pgregory.net/rapid"

	"claru/internal/dates"
	"claru/internal/grid"
)

// indexOfPlaces has a record for each list of points, numbered from 1.
func indexOfPlaces(records [][]grid.Point) *Index {
	x := &Index{}
	for i, points := range records {
		var tags []Tag
		for _, at := range points {
			tags = append(tags, PlaceTag(at))
		}
		x.apply(Update{Change: int64(i + 1), Number: int64(i + 1), Card: NewCard("", "", dates.Day{}, tags)}, false)
	}
	x.sortAfresh()
	return x
}

func TestEachClusterLeadsToAsManyRecordsAsItCounts(t *testing.T) {
	point := rapid.Custom(func(t *rapid.T) grid.Point {
		return grid.Point{North: rapid.Float64Range(-90, 90).Draw(t, "north"), East: rapid.Float64Range(-180, 180).Draw(t, "east")}
	})
	rapid.Check(t, func(t *rapid.T) {
		records := rapid.SliceOf(rapid.SliceOfN(point, 0, 3)).Draw(t, "records")
		x, reached := indexOfPlaces(records), map[int64]bool{}
		for _, cluster := range x.Clusters(Search{}, grid.World, rapid.IntRange(-1, 40).Draw(t, "level")) {
			link := Request{}.With(AreaFilter(cluster.Bounds)).Values()
			numbers, total := x.Page(Search{Request: ReadRequest(link)}, 0, len(records))
			if total != cluster.Count {
				t.Fatalf("%+v leads to %d records", cluster, total)
			}
			for _, number := range numbers {
				reached[number] = true
			}
		}
		for i, points := range records {
			if reached[int64(i+1)] != (len(points) > 0) {
				t.Fatalf("record %d has the places %v, and being on the map is %t", i+1, points, reached[int64(i+1)])
			}
		}
	})
}

func TestAnAreaThatCannotBeReadFindsNothing(t *testing.T) {
	x := indexOfPlaces([][]grid.Point{{{}}, {{North: 53, East: -9}}})
	for _, area := range []string{"Galway", "1,2,3", "NaN,0,0,0", "-91,-180,90,180", "54,-10,52,-8"} {
		if _, total := x.Page(Search{Request: ReadRequest(url.Values{"area": {area}})}, 0, 10); total != 0 {
			t.Errorf("%s finds %d records", area, total)
		}
	}
}

var ireland = grid.Area{South: 51, West: -11, North: 56, East: -5}

// scatteredOverIreland gives each record a place of its own.
func scatteredOverIreland(count int) *Index {
	records := make([][]grid.Point, count)
	for i := range records {
		records[i] = []grid.Point{{North: 51 + 5*float64(i)/float64(count), East: -11 + float64(i%601)/100}}
	}
	return indexOfPlaces(records)
}

func TestAViewHasFewClustersHoweverFineTheyAreAskedFor(t *testing.T) {
	if clusters := scatteredOverIreland(5000).Clusters(Search{}, ireland, 24); len(clusters) < 100 || len(clusters) > 1000 {
		t.Errorf("there are %d clusters", len(clusters))
	}
}

func BenchmarkClusters(b *testing.B) {
	x := scatteredOverIreland(100_000)
	for b.Loop() {
		x.Clusters(Search{}, ireland, 9)
	}
}
