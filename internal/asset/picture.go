package asset

import (
	"image"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"math"
	"time"

	"github.com/bep/imagemeta"
	"golang.org/x/image/webp"

	"claru/internal/asset/tiff"
)

type pictureFormat struct {
	tags         imagemeta.ImageFormat
	readHeader   func(io.ReaderAt) header // nil if the tags say it all
	decodeConfig func(io.Reader) (image.Config, error)
	decode       func(io.Reader) (image.Image, error)
}

const tiffType = "image/tiff"

var pictureFormats = map[string]pictureFormat{
	"image/jpeg": {imagemeta.JPEG, readJPEGHeader, jpeg.DecodeConfig, jpeg.Decode},
	"image/png":  {imagemeta.PNG, readPNGHeader, png.DecodeConfig, png.Decode},
	tiffType:     {tags: imagemeta.TIFF}, // decoded a page at a time
	"image/gif":  {imagemeta.GIF, nil, gif.DecodeConfig, gif.Decode},
	"image/webp": {imagemeta.WebP, nil, webp.DecodeConfig, webp.Decode},
	"image/heic": {tags: imagemeta.HEIF},
	"image/avif": {tags: imagemeta.AVIF},
}

// picture is an image's size, and what its header says.
type picture struct {
	header
	width, height int // as it is shown, after any rotation
	orientation   int // as EXIF numbers them, from 1 to 8
	pages         int // of a TIFF
}

const centimetresPerInch = 2.54

func fromStart(content io.ReaderAt) *io.SectionReader {
	return io.NewSectionReader(content, 0, math.MaxInt64)
}

func readPicture(content *io.SectionReader, mediaType string) (p picture) {
	format, known := pictureFormats[mediaType]
	if !known {
		return p
	}
	if format.readHeader != nil {
		p.header = format.readHeader(content)
	}
	var orientation int
	// What was read before any fault still counts.
	result, _ := imagemeta.Decode(imagemeta.Options{
		R: io.NewSectionReader(content, 0, content.Size()), ImageFormat: format.tags, Sources: imagemeta.EXIF | imagemeta.CONFIG,
		Timeout:         5 * time.Second,
		ShouldHandleTag: func(tag imagemeta.TagInfo) bool { return tag.Namespace == "IFD0" && tag.Tag == "Orientation" },
		HandleTag: func(tag imagemeta.TagInfo) error {
			switch value := tag.Value.(type) {
			case uint16:
				orientation = int(value)
			case uint32:
				orientation = int(value)
			}
			return nil
		},
	})
	p.width, p.height = result.ImageConfig.Width, result.ImageConfig.Height
	if format.decodeConfig != nil {
		if config, err := format.decodeConfig(fromStart(content)); err == nil {
			p.width, p.height = config.Width, config.Height
		}
		p.orientation = orientation // the other formats' sizes are rotated already
	}
	if format.tags == imagemeta.TIFF {
		if pages := tiff.Pages(content); len(pages) > 0 {
			p.width, p.height, p.orientation, p.pages = pages[0].Width, pages[0].Height, pages[0].Orientation, len(pages)
		}
	}
	if rotations[p.orientation].sideways() {
		p.width, p.height = p.height, p.width
	}
	return p
}
