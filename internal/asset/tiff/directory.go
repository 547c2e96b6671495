// Package tiff decodes the pages of TIFF and BigTIFF files, for showing on a screen.
//
// It reads strips and tiles, interleaved or planar, of 1 to 16 bits a sample: grey, palette, RGB, YCbCr and CMYK, with
// any alpha laid on white. They may be uncompressed, or in PackBits, LZW, Deflate, JPEG, or CCITT's run-length, Group 3
// or Group 4 codes. Colour profiles are ignored. golang.org/x/image/tiff reads only the first page, and few of these.
//
// [Pages] and [Page.Check] read no pixels, and refuse whatever is past the limits below. The caller bounds a page's size.
package tiff

import (
	"encoding/binary"
	"errors"
	"io"
	"math"
)

// The limits. Directories after the last are ignored.
const (
	maxDirectories = 10_000
	maxEntries     = 512     // in one directory
	maxSide        = 1 << 20 // of a page or a tile, in pixels
	maxBlocks      = 1 << 18 // strips or tiles in one page
	maxSamples     = 16      // in one pixel
)

// Why a page is not decoded.
var (
	ErrDamaged     = errors.New("the TIFF is damaged")
	ErrUnsupported = errors.New("the TIFF is of a kind that is not read")
	ErrTooLarge    = errors.New("the TIFF's strips or tiles are too many or too large")
)

type tag uint16

const (
	tagSubfileType     tag = 254
	tagWidth           tag = 256
	tagHeight          tag = 257
	tagBitsPerSample   tag = 258
	tagCompression     tag = 259
	tagPhotometric     tag = 262
	tagFillOrder       tag = 266
	tagStripOffsets    tag = 273
	tagOrientation     tag = 274
	tagSamplesPerPixel tag = 277
	tagRowsPerStrip    tag = 278
	tagStripByteCounts tag = 279
	tagPlanar          tag = 284
	tagGroup3Options   tag = 292
	tagPredictor       tag = 317
	tagColourMap       tag = 320
	tagTileWidth       tag = 322
	tagTileHeight      tag = 323
	tagTileOffsets     tag = 324
	tagTileByteCounts  tag = 325
	tagExtraSamples    tag = 338
	tagSampleFormat    tag = 339
	tagJPEGTables      tag = 347
	tagOldJPEGOffset   tag = 513
	tagSubsampling     tag = 530
)

type file struct {
	content *io.SectionReader
	order   binary.ByteOrder
	// The widths in bytes of an offset, and of a directory's count of entries. BigTIFF differs only in these.
	offsetBytes, countBytes int
}

var signatures = map[string]file{
	"II*\x00": {order: binary.LittleEndian, offsetBytes: 4, countBytes: 2},
	"MM\x00*": {order: binary.BigEndian, offsetBytes: 4, countBytes: 2},
	"II+\x00": {order: binary.LittleEndian, offsetBytes: 8, countBytes: 8},
	"MM\x00+": {order: binary.BigEndian, offsetBytes: 8, countBytes: 8},
}

// IsBig reports whether a file starts as a BigTIFF does.
func IsBig(content io.ReaderAt) bool {
	var head [8]byte
	n, _ := content.ReadAt(head[:], 0)
	return string(head[:n]) == "II+\x00\x08\x00\x00\x00" || string(head[:n]) == "MM\x00+\x00\x08\x00\x00"
}

// Page is one of a file's images.
type Page struct {
	Width, Height int // as stored
	Orientation   int // as EXIF numbers them
	file          file
	offset        int64 // of its directory
}

// Pages lists a file's pages, as far as they can be read. Thumbnails and masks are no pages, unless there is nothing else.
func Pages(content *io.SectionReader) []Page {
	f, known := signatures[string(file{content: content}.read(0, 4))]
	if !known {
		return nil
	}
	f.content = content
	const reduced, mask = 1, 4
	var pages, others []Page
	seen := map[int64]bool{}
	offset := f.number(f.read(int64(f.offsetBytes), f.offsetBytes))
	for offset != 0 && !seen[offset] && len(seen) < maxDirectories {
		seen[offset] = true
		d := f.directoryAt(offset)
		page := Page{Width: d.first(tagWidth, 0), Height: d.first(tagHeight, 0), Orientation: d.first(tagOrientation, 1), file: f, offset: offset}
		switch {
		case page.Width == 0 || page.Height == 0:
		case d.first(tagSubfileType, 0)&(reduced|mask) == 0:
			pages = append(pages, page)
		default:
			others = append(others, page)
		}
		offset = d.next
	}
	if len(pages) == 0 {
		return others[:min(1, len(others))]
	}
	return pages
}

// read returns nil unless the file has all the bytes.
func (f file) read(offset int64, size int) []byte {
	if offset < 0 || int64(size) > f.content.Size()-offset {
		return nil
	}
	data := make([]byte, size)
	if n, _ := f.content.ReadAt(data, offset); n < size {
		return nil
	}
	return data
}

// number reads an unsigned integer as wide as the data. One that is larger than any file is clipped, so sums cannot overflow.
func (f file) number(data []byte) int64 {
	switch len(data) {
	case 1:
		return int64(data[0])
	case 2:
		return int64(f.order.Uint16(data))
	case 4:
		return int64(f.order.Uint32(data))
	case 8:
		return int64(min(f.order.Uint64(data), 1<<44))
	}
	return 0
}

// A directory holds a page's tags.
type directory struct {
	file
	entries map[tag]entry
	next    int64
}

type entry struct {
	width int // of each value, in bytes
	count int64
	field []byte // the values if they fit, or else their offset
}

// integerWidths gives the bytes in each of the types that hold integers. No tag of another type is needed.
var integerWidths = map[int64]int{1: 1, 3: 2, 4: 4, 6: 1, 7: 1, 8: 2, 9: 4, 13: 4, 16: 8, 17: 8, 18: 8}

// directoryAt returns an empty directory if there is none to be read.
func (f file) directoryAt(offset int64) directory {
	d := directory{file: f, entries: map[tag]entry{}}
	count, entryBytes := f.number(f.read(offset, f.countBytes)), 4+2*f.offsetBytes
	if count == 0 || count > maxEntries {
		return d
	}
	offset += int64(f.countBytes)
	data := f.read(offset, int(count)*entryBytes)
	d.next = f.number(f.read(offset+count*int64(entryBytes), f.offsetBytes))
	for ; len(data) > 0; data = data[entryBytes:] {
		e := entry{width: integerWidths[f.number(data[2:4])], count: f.number(data[4:][:f.offsetBytes]), field: data[4+f.offsetBytes : entryBytes]}
		if e.width > 0 && e.count > 0 {
			d.entries[tag(f.number(data[:2]))] = e
		}
	}
	return d
}

func (d directory) has(t tag) bool { return d.entries[t].count > 0 }

// bytes returns up to limit of a tag's values, as they are stored.
func (d directory) bytes(t tag, limit int) []byte {
	e := d.entries[t]
	size := int(min(e.count, int64(limit))) * e.width
	if e.count*int64(e.width) <= int64(len(e.field)) {
		return e.field[:size]
	}
	return d.read(d.number(e.field), size)
}

// numbers returns up to limit of a tag's values.
func (d directory) numbers(t tag, limit int) (values []int64) {
	width := d.entries[t].width
	for data := d.bytes(t, limit); len(data) > 0; data = data[width:] {
		values = append(values, d.number(data[:width]))
	}
	return values
}

func (d directory) first(t tag, otherwise int) int {
	if values := d.numbers(t, 1); len(values) > 0 {
		return int(min(values[0], math.MaxInt32))
	}
	return otherwise
}
