// Package scan makes image files for tests, with the tags that scanners and cameras write.
package scan

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"image/png"
	"maps"
	"slices"
)

// Tags are EXIF or TIFF tags by number. Their values come from [Text], [Short], [Long] and [Ratio].
type Tags map[uint16]Value

// The numbers of the tags that tests set.
const (
	Width          = 256
	Height         = 257
	Make           = 271
	Model          = 272
	Orientation    = 274
	XMP            = 700
	XResolution    = 282
	ResolutionUnit = 296
	Software       = 305
	TileWidth      = 322
	TileLength     = 323
)

// Value is one tag's value, encoded.
type Value struct {
	kind  uint16
	count int
	data  []byte
}

var order = binary.LittleEndian

// Text returns an ASCII value.
func Text(text string) Value { return Value{2, len(text) + 1, []byte(text + "\x00")} }

// Short returns a 16-bit value.
func Short(n int) Value { return Value{3, 1, order.AppendUint16(nil, uint16(n))} }

// Long returns a 32-bit value.
func Long(n int) Value { return Value{4, 1, order.AppendUint32(nil, uint32(n))} }

// Ratio returns a fraction.
func Ratio(above, below int) Value { return Value{5, 1, append(Long(above).data, Long(below).data...)} }

const headerBytes = 8

// encode lays out a TIFF: its header, the pixels, the directory, and the values too long for that.
func (tags Tags) encode(pixels []byte) []byte {
	const entryBytes, inlineBytes = 12, 4
	file := order.AppendUint32([]byte("II*\x00"), uint32(headerBytes+len(pixels)))
	file = order.AppendUint16(append(file, pixels...), uint16(len(tags)))
	longAt := len(file) + entryBytes*len(tags) + inlineBytes
	var long []byte
	for _, number := range slices.Sorted(maps.Keys(tags)) {
		v := tags[number]
		file = order.AppendUint32(order.AppendUint16(order.AppendUint16(file, number), v.kind), uint32(v.count))
		if len(v.data) > inlineBytes {
			file = order.AppendUint32(file, uint32(longAt+len(long)))
			long = append(long, v.data...)
		} else {
			file = slices.Concat(file, v.data, make([]byte, inlineBytes-len(v.data)))
		}
	}
	return slices.Concat(file, make([]byte, inlineBytes), long)
}

// picture is light grey, but for its top left quarter, which is black.
func picture(width, height int) *image.Gray {
	p := image.NewGray(image.Rect(0, 0, width, height))
	draw.Draw(p, p.Rect, image.NewUniform(color.Gray{Y: 200}), image.Point{}, draw.Src)
	draw.Draw(p, image.Rect(0, 0, width/2, height/2), image.Black, image.Point{}, draw.Src)
	return p
}

// TIFF returns an uncompressed image whose top left quarter is black. The tags may contradict its size.
func TIFF(width, height int, tags Tags) []byte {
	return StripTIFF(width, height, picture(width, height).Pix, tags)
}

// StripTIFF returns an image of one strip, which is 8-bit grey unless the tags say otherwise.
func StripTIFF(width, height int, strip []byte, tags Tags) []byte {
	const bitsPerSample, photometric, stripOffsets, stripByteCounts = 258, 262, 273, 279
	all := Tags{
		Width: Long(width), Height: Long(height), bitsPerSample: Short(8), photometric: Short(1),
		stripOffsets: Long(headerBytes), stripByteCounts: Long(len(strip)),
	}
	maps.Copy(all, tags)
	return all.encode(strip)
}

// PagedTIFF returns the image of [TIFF] once for each page's tags, whose values must be [Short] or [Long].
func PagedTIFF(width, height int, pages ...Tags) []byte {
	file := TIFF(width, height, pages[0])
	for _, tags := range pages[1:] {
		order.PutUint32(file[len(file)-4:], uint32(len(file)))
		file = append(file, TIFF(width, height, tags)[headerBytes+width*height:]...)
	}
	return file
}

// JPEG returns the same image with EXIF tags.
func JPEG(width, height int, tags Tags) []byte {
	var file bytes.Buffer
	_ = jpeg.Encode(&file, picture(width, height), nil) // into memory
	exif := append([]byte("Exif\x00\x00"), tags.encode(nil)...)
	segment := binary.BigEndian.AppendUint16([]byte{0xFF, 0xE1}, uint16(len(exif)+2))
	return slices.Insert(file.Bytes(), 2, append(segment, exif...)...)
}

// PNG returns the same image with no tags.
func PNG(width, height int) []byte {
	var file bytes.Buffer
	_ = png.Encode(&file, picture(width, height)) // into memory
	return file.Bytes()
}
