package asset

import (
	"cmp"
	"errors"
	"image"
	"image/color"
	"io"

	"github.com/bep/imagemeta"

	"claru/internal/asset/tiff"
)

// The largest image that is decoded.
const (
	MaxMegapixels    = 120
	maxDecodingBytes = 512 << 20
)

// Why an image may have no preview.
var (
	ErrTooManyPixels = errors.New("the image is too large to decode")
	ErrUndecodable   = errors.New("the image cannot be decoded")
)

// source is a page that is ready to be decoded.
type source struct {
	pages       int         // in its file
	stored      image.Point // its size before any turn
	orientation int
	decode      func() (image.Image, error)
}

func (s source) turn() rotation { return cmp.Or(rotations[s.orientation], rotations[1]) }

// inspect refuses, from the header alone, a page that cannot be decoded.
func inspect(content *io.SectionReader, page int) (source, error) {
	mediaType, err := MediaType(content)
	if err != nil {
		return source{}, err
	}
	if mediaType == tiffType {
		return inspectTIFF(content, page)
	}
	format := pictureFormats[mediaType]
	if format.decode == nil || page != 1 {
		return source{}, ErrUndecodable
	}
	config, err := format.decodeConfig(fromStart(content))
	if err != nil || config.Width <= 0 || config.Height <= 0 {
		return source{}, ErrUndecodable
	}
	p := readPicture(content, mediaType)
	if !fitsInMemory(format, config, p) {
		return source{}, ErrTooManyPixels
	}
	return source{1, image.Pt(config.Width, config.Height), p.orientation, func() (image.Image, error) { return format.decode(fromStart(content)) }}, nil
}

func inspectTIFF(content *io.SectionReader, number int) (source, error) {
	pages := tiff.Pages(content)
	if number < 1 || number > len(pages) {
		return source{}, ErrUndecodable
	}
	return inspectTIFFPage(pages[number-1], len(pages))
}

func inspectTIFFPage(page tiff.Page, pages int) (source, error) {
	memory, err := page.Check()
	switch {
	case float64(page.Width)*float64(page.Height) > MaxMegapixels*1e6, memory > maxDecodingBytes, errors.Is(err, tiff.ErrTooLarge):
		return source{}, ErrTooManyPixels
	case err != nil:
		return source{}, ErrUndecodable
	}
	return source{pages, image.Pt(page.Width, page.Height), page.Orientation, page.Decode}, nil
}

func decode(content *io.SectionReader, page int) (upright, error) {
	found, err := inspect(content, page)
	if err != nil {
		return upright{}, err
	}
	decoded, err := found.decode()
	if err != nil || decoded.Bounds().Empty() {
		return upright{}, ErrUndecodable
	}
	return upright{source: decoded, stored: found.stored, turn: found.turn()}, nil
}

// fitsInMemory works out, from the header alone, the most that the decoder could hold at once.
func fitsInMemory(format pictureFormat, config image.Config, p picture) bool {
	pixels, depth := float64(config.Width)*float64(config.Height), 4.0
	switch config.ColorModel {
	case color.GrayModel:
		depth = 1
	case color.YCbCrModel:
		depth = 3
	case color.Gray16Model, color.RGBA64Model, color.NRGBA64Model: // a grey with a transparent shade is widened
		depth = 8
	}
	needed := pixels * depth
	switch {
	case format.tags == imagemeta.JPEG && !p.sequential:
		needed *= 5 // four more bytes for each sample's coefficient
	case format.tags == imagemeta.PNG:
		needed = 2 * pixels * max(depth, 4) // interlacing holds its passes too
	case config.ColorModel != color.YCbCrModel:
		needed *= 2 // converted after decoding
	}
	return pixels <= MaxMegapixels*1e6 && needed <= maxDecodingBytes
}
