package asset

import (
	"cmp"
	"errors"
	"image"
	"image/color"
	"io"

	"github.com/bep/imagemeta"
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

func decode(content *io.SectionReader) (upright, error) {
	mediaType, err := MediaType(content)
	if err != nil {
		return upright{}, err
	}
	format := pictureFormats[mediaType]
	if format.decode == nil {
		return upright{}, ErrUndecodable
	}
	config, err := format.decodeConfig(fromStart(content))
	if err != nil || config.Width <= 0 || config.Height <= 0 {
		return upright{}, ErrUndecodable
	}
	p := readPicture(content, mediaType)
	if !fitsInMemory(format, config, p) {
		return upright{}, ErrTooManyPixels
	}
	decoded, err := format.decode(fromStart(content))
	if err != nil || decoded.Bounds().Empty() {
		return upright{}, ErrUndecodable
	}
	return upright{source: decoded, turn: cmp.Or(rotations[p.orientation], rotations[1])}, nil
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
	case format.tags == imagemeta.TIFF:
		needed += 2 * p.blockPixels * depth // the block's buffer doubles as it grows
	case format.tags == imagemeta.JPEG && !p.sequential:
		needed *= 5 // four more bytes for each sample's coefficient
	case format.tags == imagemeta.PNG:
		needed = 2 * pixels * max(depth, 4) // interlacing holds its passes too
	case config.ColorModel != color.YCbCrModel:
		needed *= 2 // converted after decoding
	}
	return pixels <= MaxMegapixels*1e6 && needed <= maxDecodingBytes
}
