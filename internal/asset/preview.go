package asset

import (
	"context"
	"image"
	"image/color"
	"image/jpeg"
	"io"
	"math"
	"os"
)

// The longest sides of the smaller copies of an image, in pixels.
const (
	PreviewSide   = 2400 // enough to read a page's handwriting
	cardSide      = 480
	thumbnailSide = 160
)

// The JPEG qualities of a copy that is shrunk, and of one that is looked at closely.
const shrunkQuality, closeQuality = 85, 92

// Preview opens a JPEG of a page, upright and of bounded size. It is made when first asked for, and kept.
func (p Page) Preview(ctx context.Context) (*os.File, error) {
	return p.derive(ctx, previewSuffix, writeShrunk(PreviewSide))
}

// Preview opens the preview of an image's first page.
func (f *Folder) Preview(ctx context.Context, checksum string) (*os.File, error) {
	return f.Page(checksum, 1).Preview(ctx)
}

// Thumbnail opens a JPEG of an image that is small enough for a line of a list.
func (f *Folder) Thumbnail(ctx context.Context, checksum string) (*os.File, error) {
	return f.Page(checksum, 1).deriveSmall(ctx, thumbnailSuffix, thumbnailSide)
}

// Card opens a JPEG of a page for a card in a gallery.
func (p Page) Card(ctx context.Context) (*os.File, error) {
	return p.deriveSmall(ctx, cardSuffix, cardSide)
}

// CardSize returns the size of the card of a page that has the size given.
func CardSize(page image.Point) image.Point { return within(within(page, PreviewSide), cardSide) }

func writeShrunk(side float64) func(io.Writer, upright) error {
	return func(w io.Writer, u upright) error {
		return jpeg.Encode(w, u.shrunk(side), &jpeg.Options{Quality: shrunkQuality})
	}
}

// FullSize opens a JPEG with all of a page's pixels, for a browser that knows neither its format nor tiles.
func (p Page) FullSize(ctx context.Context) (*os.File, error) {
	if size, err := p.Size(); err == nil && max(size.X, size.Y) > math.MaxUint16 { // the most that JPEG can hold
		return nil, ErrTooManyPixels
	}
	return p.derive(ctx, fullSizeSuffix, func(w io.Writer, u upright) error {
		size := u.size()
		whole := &banded{upright: u, band: image.NewRGBA(image.Rect(0, 0, size.X, bandRows))}
		u.copyTo(whole.band)
		return jpeg.Encode(w, whole, &jpeg.Options{Quality: closeQuality})
	})
}

// bandRows is how many rows the JPEG encoder reads together.
const bandRows = 16

// banded is an upright image that holds only the rows being read, since a whole second copy would double the memory.
type banded struct {
	upright
	band  *image.RGBA
	pixel color.RGBA // At returns its address, to spare an allocation for each pixel
}

func (b *banded) ColorModel() color.Model { return color.RGBAModel }

func (b *banded) Bounds() image.Rectangle { return image.Rectangle{Max: b.size()} }

func (b *banded) At(x, y int) color.Color {
	if top := y - y%bandRows; top != b.band.Rect.Min.Y {
		b.band.Rect.Min.Y, b.band.Rect.Max.Y = top, top+bandRows
		b.copyTo(b.band)
	}
	b.pixel = b.band.RGBAAt(x, y)
	return &b.pixel
}
