package tiff

import (
	"cmp"
	"image"
	"io"
	"slices"
)

// The compressions.
const (
	uncompressed = 1
	faxRuns      = 2
	faxGroup3    = 3
	faxGroup4    = 4
	lzwCodes     = 5
	oldJPEG      = 6
	newJPEG      = 7
	deflate      = 8
	packBits     = 32773
	oldDeflate   = 32946
)

// layout says how a page's samples are stored. A block is a strip or a tile.
type layout struct {
	directory
	colours
	size, block  image.Point
	across, down int // blocks in each plane
	planes       int
	samples      int // of each pixel, in one plane
	bits         int // of each sample
	compression  int
	differenced  bool        // each sample is stored as its difference from the one to its left
	subsampling  image.Point // how many pixels share their Cb and Cr, outside JPEG
	blocks       []*io.SectionReader
}

// Check says whether a page's tags let it be decoded, and about how many bytes of memory that will take.
func (p Page) Check() (memory int64, err error) {
	l, err := p.layout()
	if err != nil {
		return 0, err
	}
	memory = area(l.size) * int64(l.channels())
	if l.isJPEG() {
		memory += area(l.block) * int64(2*l.samples+1) // its planes, and then its pixels
	}
	return memory, nil
}

func (p Page) layout() (*layout, error) {
	d := p.file.directoryAt(p.offset)
	l := &layout{
		directory: d, size: image.Pt(p.Width, p.Height), planes: 1, samples: d.first(tagSamplesPerPixel, 1),
		bits: d.first(tagBitsPerSample, 1), compression: d.first(tagCompression, uncompressed), subsampling: image.Pt(1, 1),
	}
	for _, step := range []func() error{l.readSamples, l.readColours, l.readGrid, l.readBlocks} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return l, nil
}

func (l *layout) isJPEG() bool { return l.compression == newJPEG || l.compression == oldJPEG }

func (l *layout) readSamples() error {
	const unsigned, untyped, separatePlanes, noPredictor, horizontal = 1, 4, 2, 1, 2
	format, depths := l.first(tagSampleFormat, unsigned), l.numbers(tagBitsPerSample, min(l.samples, maxSamples))
	if l.samples < 1 || l.samples > maxSamples || l.bits < 1 || l.bits > 16 || len(slices.Compact(depths)) > 1 || format != unsigned && format != untyped {
		return ErrUnsupported
	}
	if l.first(tagPlanar, 1) == separatePlanes && l.compression != oldJPEG {
		l.planes, l.samples = l.samples, 1
	}
	supported := false
	switch l.compression {
	case uncompressed, packBits:
		supported = true
	case lzwCodes, deflate, oldDeflate:
		predictor := l.first(tagPredictor, noPredictor)
		l.differenced = predictor == horizontal
		supported = predictor <= horizontal
	case faxRuns, faxGroup3, faxGroup4:
		supported = l.bits == 1 && l.samples == 1
	case oldJPEG, newJPEG:
		supported = l.bits == 8 && slices.Contains([]int{1, 3, 4}, l.samples)
	}
	if !supported {
		return ErrUnsupported
	}
	return nil
}

func (l *layout) readGrid() error {
	l.block = image.Pt(l.size.X, min(cmp.Or(l.first(tagRowsPerStrip, 0), l.size.Y), l.size.Y))
	switch {
	case l.isOneJPEG():
		l.block = l.size
	case l.has(tagTileWidth):
		l.block = image.Pt(l.first(tagTileWidth, 0), l.first(tagTileHeight, 0))
	}
	if l.block.X == 0 || l.block.Y == 0 {
		return ErrDamaged
	}
	if max(l.size.X, l.size.Y, l.block.X, l.block.Y) > maxSide {
		return ErrTooLarge
	}
	l.across, l.down = divideUp(l.size.X, l.block.X), divideUp(l.size.Y, l.block.Y)
	const largeTile = 4096 * 4096 // even a small page may have one
	count := area(image.Pt(l.across, l.down))
	if count*int64(l.planes) > maxBlocks || count*area(l.block) > 4*area(l.size)+largeTile {
		return ErrTooLarge
	}
	return nil
}

// isOneJPEG reports whether the page is a whole JPEG file, as scanners wrote before TIFF had its present way.
func (l *layout) isOneJPEG() bool {
	return l.compression == oldJPEG && l.first(tagOldJPEGOffset, 0) > 0
}

func (l *layout) readBlocks() error {
	count, end := l.across*l.down*l.planes, l.content.Size()
	offsets, sizes := l.numbers(tagStripOffsets, count), l.numbers(tagStripByteCounts, count)
	switch {
	case l.isOneJPEG():
		offsets, sizes = l.numbers(tagOldJPEGOffset, 1), nil
	case l.has(tagTileOffsets):
		offsets, sizes = l.numbers(tagTileOffsets, count), l.numbers(tagTileByteCounts, count)
	}
	if len(offsets) == 1 && (len(sizes) == 0 || sizes[0] == 0) { // some scanners leave out the size of a lone strip
		sizes = []int64{end - offsets[0]}
	}
	if len(offsets) < count || len(sizes) < count {
		return ErrDamaged
	}
	// Blank tiles may share their bytes, but a small file may not be read over and over.
	allowance := end + area(l.size)*int64(l.planes*l.samples*2)
	for i, offset := range offsets {
		if offset >= end {
			return ErrDamaged
		}
		size := min(sizes[i], end-offset)
		allowance -= size
		l.blocks = append(l.blocks, io.NewSectionReader(l.content, offset, size))
	}
	if allowance < 0 {
		return ErrTooLarge
	}
	return nil
}

func area(size image.Point) int64 { return int64(size.X) * int64(size.Y) }

func divideUp(a, b int) int { return (a + b - 1) / b }
