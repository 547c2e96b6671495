package asset

import (
	"image"
	"math"

	"golang.org/x/image/draw"
	"golang.org/x/image/math/f64"
)

// rotation takes a stored point (x, y) to (xx·x + xy·y, yx·x + yy·y), where it is shown.
type rotation struct{ xx, xy, yx, yy float64 }

// rotations holds the EXIF orientations.
var rotations = map[int]rotation{
	1: {1, 0, 0, 1}, 2: {-1, 0, 0, 1}, 3: {-1, 0, 0, -1}, 4: {1, 0, 0, -1},
	5: {0, 1, 1, 0}, 6: {0, -1, 1, 0}, 7: {0, -1, -1, 0}, 8: {0, 1, -1, 0},
}

func (t rotation) sideways() bool { return t.xy != 0 }

// applied returns the size that an image has once it is turned.
func (t rotation) applied(size image.Point) image.Point {
	if t.sideways() {
		return image.Pt(size.Y, size.X)
	}
	return size
}

// upright is a decoded image, with the turn that shows it the right way up.
type upright struct {
	source image.Image
	stored image.Point // the size in its header, which a GIF's first frame need not fill
	turn   rotation
}

func (u upright) size() image.Point { return u.turn.applied(u.stored) }

// shrunk returns the image with no side longer than the one given.
func (u upright) shrunk(side float64) image.Image {
	small := image.NewRGBA(image.Rectangle{Max: within(u.size(), side)})
	u.paint(small, small.Rect.Max, draw.BiLinear)
	return small
}

func within(size image.Point, side float64) image.Point {
	width, height := float64(size.X), float64(size.Y)
	scale := min(1, side/max(width, height))
	return image.Pt(int(max(1, math.Round(width*scale))), int(max(1, math.Round(height*scale))))
}

// copyTo fills a canvas with the image's own pixels at the canvas's bounds.
func (u upright) copyTo(canvas *image.RGBA) { u.paint(canvas, u.size(), draw.NearestNeighbor) }

// paint lays the image on white, at a size.
func (u upright) paint(canvas *image.RGBA, size image.Point, method draw.Transformer) {
	draw.Draw(canvas, canvas.Rect, image.White, image.Point{}, draw.Src)
	u.paintOver(canvas, size, method)
}

// paintOver uses Transform, since Scale would need a buffer larger than the image.
func (u upright) paintOver(canvas *image.RGBA, size image.Point, method draw.Transformer) {
	t, across, down := u.turn, float64(size.X), float64(size.Y)
	width, height := float64(u.size().X), float64(u.size().Y)
	// An axis that runs backwards starts from the far edge.
	method.Transform(canvas, f64.Aff3{
		t.xx * across / width, t.xy * across / width, max(0, -t.xx-t.xy) * across,
		t.yx * down / height, t.yy * down / height, max(0, -t.yx-t.yy) * down,
	}, u.source, u.source.Bounds(), draw.Over, nil)
}
