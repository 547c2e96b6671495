package tiff

import (
	"bytes"
	"compress/lzw"
	"errors"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"claru/internal/testkit/scan"
)

func pagesOf(data []byte) []Page {
	return Pages(io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data))))
}

func sample(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func sampleNames(t testing.TB) []string {
	t.Helper()
	paths, err := filepath.Glob("testdata/*-*.tif")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no samples were found: %v", err)
	}
	for i, path := range paths {
		paths[i] = filepath.Base(path)
	}
	return paths
}

func decodeFirst(t *testing.T, data []byte) image.Image {
	t.Helper()
	pages := pagesOf(data)
	if len(pages) == 0 {
		t.Fatal("there are no pages")
	}
	decoded, err := pages[0].Decode()
	if err != nil {
		t.Fatal(err)
	}
	return decoded
}

func onWhite(picture image.Image) *image.RGBA {
	flat := image.NewRGBA(picture.Bounds())
	draw.Draw(flat, flat.Rect, image.White, image.Point{}, draw.Src)
	draw.Draw(flat, flat.Rect, picture, image.Point{}, draw.Over)
	return flat
}

func compare(t *testing.T, got image.Image, kind string, tolerance int) {
	t.Helper()
	want, err := png.Decode(bytes.NewReader(sample(t, kind+".png")))
	if err != nil || got.Bounds() != want.Bounds() {
		t.Fatalf("got %v, and %v", got.Bounds(), err)
	}
	wanted := onWhite(want).Pix
	for i, value := range onWhite(got).Pix {
		if gap := int(value) - int(wanted[i]); max(gap, -gap) > tolerance {
			t.Fatalf("sample %d of pixel %d is %d, want %d", i%4, i/4, value, wanted[i])
		}
	}
}

func TestFilesThatLibtiffWroteShowTheirPictures(t *testing.T) {
	for _, name := range sampleNames(t) {
		t.Run(name, func(t *testing.T) {
			kind, _, _ := strings.Cut(name, "-")
			tolerance := 2
			if strings.Contains(name, "jpeg") {
				tolerance = 12
			}
			if strings.Contains(name, "ycbcr") {
				tolerance = 24 // four pixels share a colour
			}
			compare(t, decodeFirst(t, sample(t, name)), kind, tolerance)
		})
	}
}

func TestEachPageIsDecoded(t *testing.T) {
	pages := pagesOf(sample(t, "pages.tif"))
	if len(pages) != 3 {
		t.Fatalf("there are %d pages", len(pages))
	}
	for i, kind := range []string{"colour", "grey", "bitonal"} {
		decoded, err := pages[i].Decode()
		if err != nil {
			t.Fatal(err)
		}
		compare(t, decoded, kind, 0)
	}
}

func TestAThumbnailIsNoPage(t *testing.T) {
	thumbnail, page := scan.Tags{uint16(tagSubfileType): scan.Long(1)}, scan.Tags{scan.Orientation: scan.Short(3)}
	if pages := pagesOf(scan.PagedTIFF(4, 4, thumbnail, page)); len(pages) != 1 || pages[0].Orientation != 3 {
		t.Errorf("got %+v", pages)
	}
	if pages := pagesOf(scan.TIFF(4, 4, thumbnail)); len(pages) != 1 {
		t.Errorf("alone, it gives %+v", pages)
	}
}

func TestARingOfDirectoriesEnds(t *testing.T) {
	data := scan.TIFF(4, 4, nil)
	copy(data[len(data)-4:], data[4:8])
	if pages := pagesOf(data); len(pages) != 1 {
		t.Errorf("there are %d pages", len(pages))
	}
}

type shorts map[tag]int

func (s shorts) tags() scan.Tags {
	tags := scan.Tags{}
	for number, value := range s {
		tags[uint16(number)] = scan.Short(value)
	}
	return tags
}

func TestKindsThatLibtiffsToolsDoNotWrite(t *testing.T) {
	var oldLZW bytes.Buffer
	w := lzw.NewWriter(&oldLZW, lzw.LSB, 8)
	_, err := w.Write([]byte{1, 2, 3, 4})
	if err := errors.Join(err, w.Close()); err != nil {
		t.Fatal(err)
	}
	const endOfLine = "000000000001"
	for name, c := range map[string]struct {
		strip []byte
		tags  shorts
		want  []byte // the corners' shades
	}{
		"old LZW":  {oldLZW.Bytes(), shorts{tagCompression: lzwCodes}, []byte{1, 2, 3, 4}},
		"old JPEG": {scan.JPEG(16, 16, nil), shorts{tagWidth: 16, tagHeight: 16, tagCompression: oldJPEG, tagOldJPEGOffset: 8}, []byte{0, 200, 200, 200}},
		"subsampled": {
			[]byte{10, 20, 30, 40, 128, 128}, shorts{tagPhotometric: yCbCr, tagSamplesPerPixel: 3}, []byte{10, 20, 30, 40},
		},
		"premultiplied": {
			[]byte{0, 0, 50, 100, 50, 255, 0, 255}, shorts{tagSamplesPerPixel: 2, tagExtraSamples: premultipliedAlpha}, []byte{255, 205, 50, 0},
		},
		"a channel that is not alpha": {[]byte{1, 0, 2, 0, 3, 0, 4, 0}, shorts{tagSamplesPerPixel: 2, tagExtraSamples: 0}, []byte{1, 2, 3, 4}},
		"fax runs": {
			bitsOf("000111 010 0000000 0111"),
			shorts{tagCompression: faxRuns, tagBitsPerSample: 1, tagPhotometric: whiteIsZero},
			[]byte{255, 0, 255, 255},
		},
		"a garbled fax row": {
			bitsOf(endOfLine + "000111 010" + endOfLine + "1111" + endOfLine),
			shorts{tagCompression: faxGroup3, tagBitsPerSample: 1, tagPhotometric: whiteIsZero},
			[]byte{255, 0, 255, 0},
		},
	} {
		t.Run(name, func(t *testing.T) {
			decoded := decodeFirst(t, scan.StripTIFF(2, 2, c.strip, c.tags.tags()))
			for i, want := range c.want {
				last := decoded.Bounds().Dx() - 1
				if got := color.GrayModel.Convert(decoded.At(i%2*last, i/2*last)); got != (color.Gray{Y: want}) {
					t.Errorf("corner %d is %v, want %d", i, got, want)
				}
			}
		})
	}
}

func bitsOf(digits string) []byte {
	digits = strings.ReplaceAll(digits, " ", "")
	data := make([]byte, divideUp(len(digits), 8))
	for i, digit := range digits {
		data[i/8] |= byte(digit-'0') << (7 - i%8)
	}
	return data
}

func TestTheTagsAloneRefuse(t *testing.T) {
	for name, c := range map[string]struct {
		tags shorts
		want error
	}{
		"JPEG 2000":        {shorts{tagCompression: 34712}, ErrUnsupported},
		"floating point":   {shorts{tagSampleFormat: 3}, ErrUnsupported},
		"a camera's raw":   {shorts{tagPhotometric: 32803}, ErrUnsupported},
		"too few samples":  {shorts{tagPhotometric: rgb}, ErrUnsupported},
		"no palette":       {shorts{tagPhotometric: paletted}, ErrDamaged},
		"too few strips":   {shorts{tagRowsPerStrip: 1}, ErrDamaged},
		"a strip cut away": {shorts{tagStripOffsets: 9000}, ErrDamaged},
		"an empty tile":    {shorts{tagTileWidth: 0}, ErrDamaged},
		"a vast tile":      {shorts{tagTileWidth: 40_000, tagTileHeight: 40_000}, ErrTooLarge},
		"countless tiles":  {shorts{tagWidth: 9000, tagHeight: 9000, tagTileWidth: 1, tagTileHeight: 1}, ErrTooLarge},
	} {
		if _, err := pagesOf(scan.TIFF(4, 4, c.tags.tags()))[0].Check(); !errors.Is(err, c.want) {
			t.Errorf("%s: got %v, want %v", name, err, c.want)
		}
	}
}

func TestAShortStripIsDamage(t *testing.T) {
	if _, err := pagesOf(scan.StripTIFF(4, 4, make([]byte, 15), nil))[0].Decode(); !errors.Is(err, ErrDamaged) {
		t.Errorf("got %v", err)
	}
}

func FuzzDecode(f *testing.F) {
	for _, name := range append(sampleNames(f), "pages.tif") {
		f.Add(sample(f, name))
	}
	f.Add(scan.StripTIFF(2, 2, make([]byte, 6), shorts{tagPhotometric: yCbCr, tagSamplesPerPixel: 3}.tags()))
	f.Fuzz(func(t *testing.T, data []byte) {
		pages := pagesOf(data)
		for _, page := range pages[:min(len(pages), 3)] {
			if memory, err := page.Check(); err != nil || memory > 1<<20 {
				continue
			}
			if decoded, err := page.Decode(); err == nil && decoded.Bounds() != image.Rect(0, 0, page.Width, page.Height) {
				t.Errorf("a page of %d by %d is decoded as %v", page.Width, page.Height, decoded.Bounds())
			}
		}
	})
}
