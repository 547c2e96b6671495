package tiff

import (
	"image"
	"image/color"
	"slices"
)

// The photometric interpretations.
const (
	whiteIsZero = 0
	blackIsZero = 1
	rgb         = 2
	paletted    = 3
	cmyk        = 5
	yCbCr       = 6
)

var colourSamples = map[int]int{whiteIsZero: 1, blackIsZero: 1, paletted: 1, rgb: 3, yCbCr: 3, cmyk: 4}

// The meanings of a sample that follows the colour's. Any other is a channel that is not shown.
const premultipliedAlpha, straightAlpha = 1, 2

// colours says what a page's samples mean.
type colours struct {
	photometric int
	alpha       int // 0 if there is none
	kept        int // how many of a pixel's samples are shown
	palette     [256]color.RGBA
}

// channels returns the bytes in each decoded pixel.
func (c *colours) channels() int {
	if c.kept == 1 && c.photometric != paletted {
		return 1
	}
	return 4
}

func (l *layout) readColours() error {
	samples, usual := l.planes*l.samples, blackIsZero
	switch {
	case samples >= 3:
		usual = rgb
	case l.bits == 1:
		usual = whiteIsZero
	}
	l.photometric = l.first(tagPhotometric, usual)
	if l.photometric == yCbCr && (samples == 1 || l.isJPEG() && l.planes == 1) { // the JPEG decoder converts it
		l.photometric = usual
	}
	l.kept = colourSamples[l.photometric]
	if l.kept == 0 || l.kept > samples {
		return ErrUnsupported
	}
	extra := l.first(tagExtraSamples, 0)
	if (extra == premultipliedAlpha || extra == straightAlpha) && l.kept < min(samples, 4) {
		l.alpha = extra
		l.kept++
	}
	switch l.photometric {
	case paletted:
		return l.readPalette()
	case yCbCr:
		return l.readSubsampling()
	}
	return nil
}

func (l *layout) readPalette() error {
	if l.bits > 8 {
		return ErrUnsupported
	}
	count := 1 << l.bits
	values := l.numbers(tagColourMap, 3*count)
	if len(values) < 3*count {
		return ErrDamaged
	}
	shift := 8
	if slices.Max(values) <= 0xFF { // some programs write 8 bits where 16 are due
		shift = 0
	}
	for i := range count {
		l.palette[toByte(uint16(i), l.bits)] = color.RGBA{R: byte(values[i] >> shift), G: byte(values[count+i] >> shift), B: byte(values[2*count+i] >> shift)}
	}
	return nil
}

func (l *layout) readSubsampling() error {
	shared := l.numbers(tagSubsampling, 2)
	if len(shared) < 2 {
		shared = []int64{2, 2}
	}
	if slices.Min(shared) < 1 || slices.Max(shared) > 4 {
		return ErrDamaged
	}
	l.subsampling = image.Pt(int(shared[0]), int(shared[1]))
	if area(l.subsampling) > 1 && (l.samples != 3 || l.bits != 8 || l.differenced) {
		return ErrUnsupported
	}
	return nil
}

// toByte scales a sample to 8 bits.
func toByte(sample uint16, bits int) byte {
	if bits >= 8 {
		return byte(sample >> (bits - 8))
	}
	return byte(sample * 0xFF / (1<<bits - 1))
}

// develop turns a page's samples into an opaque image, in place.
func (c *colours) develop(samples []byte, size image.Point) image.Image {
	bounds, channels := image.Rectangle{Max: size}, c.channels()
	if c.photometric == whiteIsZero {
		for i := 0; i < len(samples); i += channels {
			samples[i] = ^samples[i]
		}
	}
	if channels == 1 {
		return &image.Gray{Pix: samples, Stride: size.X, Rect: bounds}
	}
	for rest := samples; len(rest) > 0; rest = rest[4:] {
		r, g, b := c.colourOf(rest)
		if c.alpha != 0 {
			opacity := rest[c.kept-1]
			r, g, b = c.onWhite(r, opacity), c.onWhite(g, opacity), c.onWhite(b, opacity)
		}
		rest[0], rest[1], rest[2], rest[3] = r, g, b, 0xFF
	}
	return &image.RGBA{Pix: samples, Stride: 4 * size.X, Rect: bounds}
}

func (c *colours) colourOf(pixel []byte) (r, g, b byte) {
	switch c.photometric {
	case rgb:
		return pixel[0], pixel[1], pixel[2]
	case paletted:
		entry := c.palette[pixel[0]]
		return entry.R, entry.G, entry.B
	case cmyk:
		return color.CMYKToRGB(pixel[0], pixel[1], pixel[2], pixel[3])
	case yCbCr:
		return color.YCbCrToRGB(pixel[0], pixel[1], pixel[2])
	}
	return pixel[0], pixel[0], pixel[0]
}

func (c *colours) onWhite(value, opacity byte) byte {
	own := int(value)
	if c.alpha == straightAlpha {
		own = own * int(opacity) / 0xFF
	}
	return byte(min(0xFF, own+0xFF-int(opacity)))
}
