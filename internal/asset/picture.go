package asset

import (
	"cmp"
	"image"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"math"
	"strings"
	"time"

	"github.com/bep/imagemeta"
	"golang.org/x/image/webp"

	"claru/internal/asset/tiff"
	"claru/internal/dc"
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

// picture is an image's embedded details.
type picture struct {
	header
	width, height int // as it is shown, after any rotation
	hardware      string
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
	var tags exifTags
	// What was read before any fault still counts.
	result, _ := imagemeta.Decode(imagemeta.Options{
		R: io.NewSectionReader(content, 0, content.Size()), ImageFormat: format.tags, Sources: imagemeta.EXIF | imagemeta.CONFIG,
		Timeout:         5 * time.Second,
		ShouldHandleTag: func(tag imagemeta.TagInfo) bool { return tag.Namespace == "IFD0" },
		HandleTag:       func(tag imagemeta.TagInfo) error { tags = append(tags, tag); return nil },
	})
	p.width, p.height = result.ImageConfig.Width, result.ImageConfig.Height
	if format.decodeConfig != nil {
		if config, err := format.decodeConfig(fromStart(content)); err == nil {
			p.width, p.height = config.Width, config.Height
		}
		p.orientation = int(tags.number("Orientation")) // the other formats' sizes are rotated already
	}
	if format.tags == imagemeta.TIFF {
		if pages := tiff.Pages(content); len(pages) > 0 {
			p.width, p.height, p.orientation, p.pages = pages[0].Width, pages[0].Height, pages[0].Orientation, len(pages)
		}
	}
	if rotations[p.orientation].sideways() {
		p.width, p.height = p.height, p.width
	}
	p.ppi, p.hardware, p.software = cmp.Or(tags.ppi(), p.ppi), tags.hardware(), cmp.Or(tags.text("Software"), p.software)
	return p
}

type exifTags []imagemeta.TagInfo

func (tags exifTags) text(name string) string {
	for _, tag := range tags {
		if text, isText := tag.Value.(string); isText && tag.Tag == name {
			return dc.OneLine(text)
		}
	}
	return ""
}

func (tags exifTags) number(name string) float64 {
	for _, tag := range tags {
		if tag.Tag != name {
			continue
		}
		switch value := tag.Value.(type) {
		case uint16:
			return float64(value)
		case uint32:
			return float64(value)
		case imagemeta.Rat[uint32]:
			return float64(value.Num()) / float64(max(value.Den(), 1))
		}
	}
	return 0
}

func (tags exifTags) ppi() int {
	// Unit 1 gives only the pixels' shape. With none named, it is inches.
	perInch := map[float64]float64{0: 1, 2: 1, 3: centimetresPerInch}[tags.number("ResolutionUnit")]
	return int(math.Round(tags.number("XResolution") * perInch))
}

// hardware does not repeat a maker whose name is in the model's too: "NIKON CORPORATION", "NIKON D850".
func (tags exifTags) hardware() string {
	maker, model := tags.text("Make"), tags.text("Model")
	if brand, _, _ := strings.Cut(maker, " "); strings.HasPrefix(strings.ToLower(model), strings.ToLower(brand)) {
		return model
	}
	return strings.TrimSpace(maker + " " + model)
}
