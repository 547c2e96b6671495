package asset

import (
	"image"
	"math"

	"golang.org/x/image/draw"
	"golang.org/x/image/math/f64"
)

// previewSide is the longest side of a preview, in pixels: enough to read a page's handwriting.
const previewSide = 2400

// rotation takes a stored point (x, y) to (xx·x + xy·y, yx·x + yy·y), where it is shown.
type rotation struct{ xx, xy, yx, yy float64 }

// rotations holds the EXIF orientations.
var rotations = map[int]rotation{
	1: {1, 0, 0, 1}, 2: {-1, 0, 0, 1}, 3: {-1, 0, 0, -1}, 4: {1, 0, 0, -1},
	5: {0, 1, 1, 0}, 6: {0, -1, 1, 0}, 7: {0, -1, -1, 0}, 8: {0, 1, -1, 0},
}

func (t rotation) sideways() bool { return t.xy != 0 }

// shrinkUpright lays an image on white. It uses Transform, since Scale would need a buffer larger than the image.
func shrinkUpright(source image.Image, orientation int) image.Image {
	t, known := rotations[orientation]
	if !known {
		t = rotations[1]
	}
	bounds := source.Bounds()
	width, height := float64(bounds.Max.X), float64(bounds.Max.Y)
	if t.sideways() {
		width, height = height, width
	}
	scale := min(1, previewSide/max(width, height))
	across, down := max(1, math.Round(width*scale)), max(1, math.Round(height*scale))
	preview := image.NewRGBA(image.Rect(0, 0, int(across), int(down)))
	draw.Draw(preview, preview.Rect, image.White, image.Point{}, draw.Src)
	// An axis that runs backwards starts from the far edge.
	draw.BiLinear.Transform(preview, f64.Aff3{
		t.xx * across / width, t.xy * across / width, max(0, -t.xx-t.xy) * across,
		t.yx * down / height, t.yy * down / height, max(0, -t.yx-t.yy) * down,
	}, source, bounds, draw.Over, nil)
	return preview
}
