package tiff

import (
	"bytes"
	"encoding/binary"
	"errors"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"io"
	"slices"
)

const (
	startOfImage, endOfImage = "\xFF\xD8", "\xFF\xD9"
	// untransformed is Adobe's marker for samples that are not YCbCr. A TIFF says that in a tag instead.
	untransformed = "\xFF\xEE\x00\x0EAdobe\x00\x64\x00\x00\x00\x00\x00"

	maxTablesBytes = 4096
	// A progressive JPEG needs five times the memory that [Page.Check] allows for.
	maxProgressivePixels = 4 << 20
)

var errJPEGMismatch = errors.New("its JPEG does not match its tags")

func (d *decoder) jpegRows(block *io.SectionReader, needed image.Point) (rows, error) {
	head := []byte(startOfImage)
	if d.samples == 4 || d.compression == newJPEG && d.first(tagPhotometric, yCbCr) != yCbCr {
		head = append(head, untransformed...)
	}
	tables := bytes.TrimPrefix(d.bytes(tagJPEGTables, maxTablesBytes), []byte(startOfImage))
	if end := bytes.LastIndex(tables, []byte(endOfImage)); end >= 0 {
		head = slices.Concat(head, tables[:end])
	}
	whole := func() io.Reader {
		body := io.NewSectionReader(block, int64(len(startOfImage)), block.Size())
		return io.MultiReader(bytes.NewReader(head), body, bytes.NewReader([]byte(endOfImage)))
	}
	config, err := jpeg.DecodeConfig(whole())
	if err != nil {
		return nil, err
	}
	// The last strip may be as tall as the others, and any may be padded to whole cells of 16 pixels.
	size, largest := image.Pt(config.Width, config.Height), d.block.Add(image.Pt(16, 16))
	if size.X < needed.X || size.Y < needed.Y || size.X > largest.X || size.Y > largest.Y || samplesOf(config.ColorModel) != d.samples {
		return nil, errJPEGMismatch
	}
	if area(size) > maxProgressivePixels && !isSequential(block) {
		return nil, ErrTooLarge
	}
	decoded, err := jpeg.Decode(whole())
	if err != nil {
		return nil, err
	}
	return imageRows(decoded, needed.X), nil
}

func samplesOf(model color.Model) int {
	switch model {
	case color.GrayModel:
		return 1
	case color.CMYKModel:
		return 4
	}
	return 3
}

// isSequential reports whether a JPEG is known not to be progressive.
func isSequential(block io.ReaderAt) bool {
	const baseline, extended, progressive, maxSegments = 0xC0, 0xC1, 0xC2, 1000
	offset := int64(len(startOfImage))
	for range maxSegments {
		var head [4]byte
		if _, err := block.ReadAt(head[:], offset); err != nil || head[0] != 0xFF || head[1] == progressive {
			return false
		}
		if head[1] == baseline || head[1] == extended {
			return true
		}
		offset += 2 + int64(binary.BigEndian.Uint16(head[2:]))
	}
	return false
}

func imageRows(decoded image.Image, width int) rows {
	y, line := 0, image.NewRGBA(image.Rect(0, 0, width, 1))
	return func(row []byte) error {
		switch decoded := decoded.(type) {
		case *image.Gray:
			copy(row, decoded.Pix[y*decoded.Stride:][:width])
		case *image.CMYK:
			for i, ink := range decoded.Pix[y*decoded.Stride:][:4*width] {
				row[i] = ^ink // the decoder inverts the inks, as a JPEG file of its own needs
			}
		default:
			draw.Draw(line, line.Rect, decoded, image.Pt(0, y), draw.Src)
			for x := range width {
				copy(row[3*x:], line.Pix[4*x:4*x+3])
			}
		}
		y++
		return nil
	}
}
