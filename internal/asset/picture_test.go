package asset

import (
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"image"
	"image/jpeg"
	"io"
	"slices"
	"testing"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/testkit/scan"
)

func withChunk(png []byte, kindAndBody string) []byte {
	const afterHeader = 33
	chunk := append(binary.BigEndian.AppendUint32(nil, uint32(len(kindAndBody)-4)), kindAndBody...)
	return slices.Insert(png, afterHeader, binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE([]byte(kindAndBody)))...)
}

func TestFacts(t *testing.T) {
	type facts = profile.FileFacts
	jfif := []byte("\xFF\xE0\x00\x10JFIF\x00\x01\x01\x01\x01\x2C\x01\x2C\x00\x00")
	for name, c := range map[string]struct {
		content []byte
		want    facts
	}{
		"a scanner's TIFF": {
			scan.TIFF(30, 20, scan.Tags{
				scan.Make: scan.Text("EPSON "), scan.Model: scan.Text("Perfection V850"),
				scan.Software: scan.Text("SilverFast 9"), scan.XResolution: scan.Ratio(1200, 2),
			}),
			facts{MediaType: "image/tiff", Pages: 1, Width: 30, Height: 20, PPI: 600, Hardware: "EPSON Perfection V850", Software: "SilverFast 9"},
		},
		"a camera on its side, in centimetres": {
			scan.JPEG(30, 20, scan.Tags{
				scan.Make: scan.Text("NIKON CORPORATION"), scan.Model: scan.Text("NIKON D850"), scan.Orientation: scan.Short(6),
				scan.XResolution: scan.Ratio(11811, 100), scan.ResolutionUnit: scan.Short(3),
			}),
			facts{MediaType: "image/jpeg", Width: 20, Height: 30, PPI: 300, Hardware: "NIKON D850"},
		},
		"a resolution with no unit": {
			scan.TIFF(30, 20, scan.Tags{scan.XResolution: scan.Ratio(1, 1), scan.ResolutionUnit: scan.Short(1)}),
			facts{MediaType: "image/tiff", Pages: 1, Width: 30, Height: 20},
		},
		"three pages": {scan.PagedTIFF(30, 20, nil, nil, nil), facts{MediaType: "image/tiff", Pages: 3, Width: 30, Height: 20}},
		"RF64":        {[]byte("RF64\xFF\xFF\xFF\xFFWAVE"), facts{MediaType: "audio/wav"}},
		"JFIF":        {slices.Insert(scan.JPEG(30, 20, nil), 2, jfif...), facts{MediaType: "image/jpeg", Width: 30, Height: 20, PPI: 300}},
		"PNG": {
			withChunk(withChunk(scan.PNG(30, 20), "pHYs\x00\x00\x2E\x23\x00\x00\x2E\x23\x01"), "tEXtSoftware\x00Scan\xf3ir"),
			facts{MediaType: "image/png", Width: 30, Height: 20, PPI: 300, Software: "Scanóir"},
		},
		"cut short": {scan.TIFF(30, 20, nil)[:40], facts{MediaType: "image/tiff"}},
		"text":      {[]byte("Báid mhóna\n"), facts{MediaType: "text/plain"}},
	} {
		f, checksum := stored(t, c.content)
		c.want.SHA256, c.want.Size = checksum, int64(len(c.content))
		if got, err := f.Facts(checksum); err != nil || got != c.want {
			t.Errorf("%s: got %+v, %v, want %+v", name, got, err, c.want)
		}
	}
}

func previewOf(t *testing.T, content []byte) (image.Image, error) {
	t.Helper()
	f, checksum := stored(t, content)
	file, err := f.Preview(t.Context(), checksum)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return jpeg.Decode(file)
}

func TestPreviewsAreUpright(t *testing.T) {
	// Where each orientation shows the corner that is stored first, from the EXIF standard.
	darkAt := map[int]image.Point{1: {5, 5}, 2: {55, 5}, 3: {55, 35}, 4: {5, 35}, 5: {5, 5}, 6: {35, 5}, 7: {35, 55}, 8: {5, 55}, 99: {5, 5}}
	for orientation, dark := range darkAt {
		tags, size := scan.Tags{scan.Orientation: scan.Short(orientation)}, image.Pt(60, 40)
		if orientation >= 5 && orientation <= 8 {
			size = image.Pt(40, 60)
		}
		for _, content := range [][]byte{scan.JPEG(60, 40, tags), scan.TIFF(60, 40, tags)} {
			preview, err := previewOf(t, content)
			if err != nil {
				t.Fatal(err)
			}
			if red, _, _, _ := preview.At(dark.X, dark.Y).RGBA(); preview.Bounds().Max != size || red > 0x2000 {
				t.Errorf("orientation %d: %v, and %#x at %v", orientation, preview.Bounds(), red, dark)
			}
		}
	}
}

func TestPreviewsAreBounded(t *testing.T) {
	if preview, err := previewOf(t, scan.PNG(4800, 20)); err != nil || preview.Bounds().Max != image.Pt(PreviewSide, 10) {
		t.Errorf("a long image gives %v", err)
	}
	for name, c := range map[string]struct {
		content []byte
		want    error
	}{
		"many pixels": {scan.TIFF(2, 2, scan.Tags{scan.Width: scan.Long(11_000), scan.Height: scan.Long(11_000)}), ErrTooManyPixels},
		"a vast tile": {scan.TIFF(2, 2, scan.Tags{scan.TileWidth: scan.Long(40_000), scan.TileLength: scan.Long(40_000)}), ErrTooManyPixels},
		"cut short":   {scan.PNG(300, 200)[:60], ErrUndecodable},
		"no image":    {[]byte("<svg xmlns='http://www.w3.org/2000/svg'/>"), ErrUndecodable},
	} {
		if _, err := previewOf(t, c.content); !errors.Is(err, c.want) {
			t.Errorf("%s: got %v, want %v", name, err, c.want)
		}
	}
}

func FuzzReadPicture(f *testing.F) {
	tags := scan.Tags{scan.Make: scan.Text("EPSON"), scan.XResolution: scan.Ratio(600, 1)}
	f.Add(scan.JPEG(4, 4, tags))
	f.Add(scan.TIFF(4, 4, tags))
	f.Add(withChunk(scan.PNG(4, 4), "tEXtSoftware\x00GIMP"))
	f.Fuzz(func(t *testing.T, data []byte) {
		content := io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data)))
		mediaType, _ := MediaType(content)
		if p := readPicture(content, mediaType); p.ppi < 0 || p.software != dc.OneLine(p.software) {
			t.Errorf("read %+v", p)
		}
	})
}
