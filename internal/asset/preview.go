package asset

import (
	"context"
	"errors"
	"image"
	"image/color"
	"image/jpeg"
	"io"
	"os"
	"runtime/debug"

	"github.com/bep/imagemeta"

	"claru/internal/wholefile"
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

// decoding admits one image at a time, so that the bound on memory holds for the whole program.
var decoding = make(chan struct{}, 1)

// Preview opens a JPEG of an image, upright and of bounded size. It is made when first asked for, and kept.
func (f *Folder) Preview(ctx context.Context, checksum string) (*os.File, error) {
	original, err := f.Open(checksum)
	if err != nil {
		return nil, err
	}
	defer original.Close()
	path := f.path(checksum) + previewSuffix
	if kept, err := os.Open(path); err == nil {
		return kept, nil
	}
	select {
	case decoding <- struct{}{}:
		defer func() { <-decoding }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	if kept, err := os.Open(path); err == nil { // made while this request waited
		return kept, nil
	}
	info, err := original.Stat()
	if err != nil {
		return nil, err
	}
	defer debug.FreeOSMemory() // before the next image is let in
	err = wholefile.Write(path, wholefile.Options{Private: true, Overwrite: true}, func(w io.Writer) error {
		return writePreview(w, io.NewSectionReader(original, 0, info.Size()))
	})
	if err != nil {
		return nil, err
	}
	return os.Open(path)
}

func writePreview(w io.Writer, content *io.SectionReader) error {
	mediaType, err := MediaType(content)
	if err != nil {
		return err
	}
	format := pictureFormats[mediaType]
	if format.decode == nil {
		return ErrUndecodable
	}
	config, err := format.decodeConfig(fromStart(content))
	if err != nil || config.Width <= 0 || config.Height <= 0 {
		return ErrUndecodable
	}
	p := readPicture(content, mediaType)
	if !fitsInMemory(format, config, p) {
		return ErrTooManyPixels
	}
	decoded, err := format.decode(fromStart(content))
	if err != nil || decoded.Bounds().Empty() {
		return ErrUndecodable
	}
	return jpeg.Encode(w, shrinkUpright(decoded, p.orientation), &jpeg.Options{Quality: 85})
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
