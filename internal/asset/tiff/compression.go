package tiff

import (
	"bufio"
	"compress/lzw"
	"compress/zlib"
	"image"
	"io"
	"math/bits"

	tifflzw "golang.org/x/image/tiff/lzw"
)

// rows fills its argument with a block's next row, decompressed.
type rows func(row []byte) error

// rowsOf opens a block, of which the part that lies on the page has the size given.
func (d *decoder) rowsOf(block *io.SectionReader, needed image.Point) (rows, error) {
	if d.isJPEG() {
		return d.jpegRows(block, needed)
	}
	const lowBitFirst, twoDimensional = 2, 1
	d.buffer.Reset(block)
	if d.first(tagFillOrder, 1) == lowBitFirst {
		d.buffer.Reset(reversed{block})
	}
	var stream io.Reader = d.buffer
	switch d.compression {
	case faxRuns, faxGroup3, faxGroup4:
		f := fax{source: d.buffer, width: d.block.X, compression: d.compression, mixed: d.first(tagGroup3Options, 0)&twoDimensional != 0}
		return f.readRow, nil
	case packBits:
		stream = &packBitsReader{source: d.buffer}
	case lzwCodes:
		stream = newLZWReader(d.buffer)
	case deflate, oldDeflate:
		inflated, err := zlib.NewReader(d.buffer)
		if err != nil {
			return nil, err
		}
		stream = inflated
	}
	if area(d.subsampling) > 1 {
		return subsampledRows(stream, d.block.X, d.subsampling), nil
	}
	return func(row []byte) error {
		_, err := io.ReadFull(stream, row)
		return err
	}, nil
}

// reversed mirrors the bits of each byte.
type reversed struct{ source io.Reader }

func (r reversed) Read(p []byte) (int, error) {
	n, err := r.source.Read(p)
	for i, b := range p[:n] {
		p[i] = bits.Reverse8(b)
	}
	return n, err
}

// newLZWReader tells by the first code whether the data is from before TIFF 6, when it was packed as GIF's is.
func newLZWReader(source *bufio.Reader) io.Reader {
	if head, err := source.Peek(2); err == nil && head[0] == 0 && head[1]&1 == 1 {
		return lzw.NewReader(source, lzw.LSB, 8)
	}
	return tifflzw.NewReader(source, tifflzw.MSB, 8)
}

type packBitsReader struct {
	source  *bufio.Reader
	buffer  [128]byte
	pending []byte
}

func (r *packBitsReader) Read(p []byte) (int, error) {
	for len(r.pending) == 0 {
		if err := r.readRun(); err != nil {
			return 0, err
		}
	}
	n := copy(p, r.pending)
	r.pending = r.pending[n:]
	return n, nil
}

func (r *packBitsReader) readRun() error {
	const padding = 128
	code, err := r.source.ReadByte()
	if err != nil || code == padding {
		return err
	}
	if code < padding {
		r.pending = r.buffer[:code+1]
		_, err = io.ReadFull(r.source, r.pending)
		return err
	}
	repeated, err := r.source.ReadByte()
	r.pending = r.buffer[:257-int(code)]
	for i := range r.pending {
		r.pending[i] = repeated
	}
	return err
}

// subsampledRows gives each pixel its own Cb and Cr. They are stored once for each cell of pixels, after its Y samples.
func subsampledRows(stream io.Reader, width int, cell image.Point) rows {
	cellBytes, y := cell.X*cell.Y+2, 0
	cells := make([]byte, divideUp(width, cell.X)*cellBytes)
	return func(row []byte) error {
		if y == 0 {
			if _, err := io.ReadFull(stream, cells); err != nil {
				return err
			}
		}
		for x := range width {
			own := cells[x/cell.X*cellBytes:]
			row[3*x], row[3*x+1], row[3*x+2] = own[y*cell.X+x%cell.X], own[cellBytes-2], own[cellBytes-1]
		}
		y = (y + 1) % cell.Y
		return nil
	}
}
