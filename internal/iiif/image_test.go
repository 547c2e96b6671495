package iiif

import (
	"fmt"
	"image"
	"math/rand/v2"
	"testing"

	"claru/internal/asset"
)

// The addresses are worked out as in the Image API's implementation notes.
func TestEveryAdvertisedTileIsFound(t *testing.T) {
	random := rand.New(rand.NewPCG(19, 3))
	sizes := []image.Point{{1, 1}, {512, 512}, {513, 1}, {1024, 1025}, {1, 4097}, {2049, 2049}}
	for range 100 {
		sizes = append(sizes, image.Pt(1+random.IntN(9000), 1+random.IntN(9000)))
	}
	for _, size := range sizes {
		pyramid := asset.PyramidOf(size)
		tiles := InfoOf("", pyramid).Tiles[0]
		for i, scale := range tiles.ScaleFactors {
			side := tiles.Width * scale
			for x := 0; x < size.X; x += side {
				for y := 0; y < size.Y; y += side {
					w, h := min(side, size.X-x), min(side, size.Y-y)
					request := Request{fmt.Sprintf("%d,%d,%d,%d", x, y, w, h), fmt.Sprintf("%d,%d", (w+scale-1)/scale, (h+scale-1)/scale)}
					want := asset.Tile{Level: pyramid.MaxLevel - i, Column: x / side, Row: y / side}
					// A last single pixel is the same at several levels.
					if got, exists := request.Tile(pyramid); !exists || got != want && w*h > 1 {
						t.Fatalf("%v of %v gives %+v, %v; want %+v", request, size, got, exists, want)
					}
				}
			}
		}
	}
}

func FuzzRequest(f *testing.F) {
	f.Add("512,0,488,512", "488,")
	f.Add("full", "500,300")
	f.Add("-512,99999999999999999999,1,1", "max")
	pyramid := asset.PyramidOf(image.Pt(1000, 600))
	f.Fuzz(func(t *testing.T, region, size string) {
		tile, exists := Request{region, size}.Tile(pyramid)
		if exists && pyramid.Bounds(tile).Empty() {
			t.Errorf("%q at %q gives %+v, which is outside the image", region, size, tile)
		}
	})
}
