package tiff

import (
	"bufio"
	"fmt"
	"image"
	"io"
)

// Decode returns a page as it is stored, without turning it. It unpacks a row at a time, to hold little beside the result.
func (p Page) Decode() (image.Image, error) {
	l, err := p.layout()
	if err != nil {
		return nil, err
	}
	d := decoder{
		layout: l, buffer: bufio.NewReader(nil), pixels: make([]byte, area(l.size)*int64(l.channels())),
		packed: make([]byte, divideUp(l.block.X*l.samples*l.bits, 8)), row: make([]uint16, l.block.X*l.samples),
	}
	for i, block := range l.blocks {
		plane, place := i/(l.across*l.down), i%(l.across*l.down)
		if plane >= l.kept {
			break
		}
		corner := image.Pt(place%l.across*l.block.X, place/l.across*l.block.Y)
		if err := d.decodeBlock(block, corner, plane); err != nil {
			return nil, fmt.Errorf("%w: strip or tile %d: %w", ErrDamaged, i, err)
		}
	}
	return l.develop(d.pixels, l.size), nil
}

type decoder struct {
	*layout
	buffer *bufio.Reader
	packed []byte   // one row of a block, decompressed
	row    []uint16 // its samples
	pixels []byte   // the page's samples, in 8 bits each
}

func (d *decoder) decodeBlock(block *io.SectionReader, corner image.Point, plane int) error {
	within := image.Rectangle{Min: corner, Max: corner.Add(d.block)}.Intersect(image.Rectangle{Max: d.size})
	next, err := d.rowsOf(block, within.Size())
	if err != nil {
		return err
	}
	channels, samples, bits := d.channels(), d.samples, d.bits
	for y := within.Min.Y; y < within.Max.Y; y++ {
		if err := next(d.packed); err != nil {
			return err
		}
		d.unpack()
		pixels := d.pixels[(y*d.size.X+corner.X)*channels+plane:]
		for sample := range min(samples, d.kept) {
			for x := range within.Dx() {
				pixels[x*channels+sample] = toByte(d.row[x*samples+sample], bits)
			}
		}
	}
	return nil
}

// unpack splits the packed row into samples.
func (d *decoder) unpack() {
	row, packed := d.row, d.packed
	mask := uint16(1<<d.bits - 1)
	switch d.bits {
	case 8:
		for i, b := range packed {
			row[i] = uint16(b)
		}
	case 16:
		for i := range row {
			row[i] = d.order.Uint16(packed[2*i:])
		}
	default:
		held, count := uint32(0), 0
		for i := range row {
			for ; count < d.bits; count += 8 {
				held, packed = held<<8|uint32(packed[0]), packed[1:]
			}
			count -= d.bits
			row[i] = uint16(held>>count) & mask
		}
	}
	if d.differenced {
		for i := d.samples; i < len(row); i++ {
			row[i] = (row[i] + row[i-d.samples]) & mask
		}
	}
}
