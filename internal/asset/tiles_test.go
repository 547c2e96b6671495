package asset

import (
	"bytes"
	"errors"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"os"
	"path/filepath"
	"testing"
	"time"

	"claru/internal/testkit/scan"
	"claru/internal/wholefile"
)

func isDark(c color.Color) bool { return color.GrayModel.Convert(c).(color.Gray).Y < 100 }

func tileOf(t *testing.T, f *Folder, checksum string, tile Tile) image.Image {
	t.Helper()
	data, err := f.Page(checksum, 1).Tile(t.Context(), tile)
	if err != nil {
		t.Fatalf("%+v: %v", tile, err)
	}
	pixels, err := jpeg.Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return pixels
}

func decodedCopy(t *testing.T, file *os.File, err error) image.Image {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	pixels, err := jpeg.Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	return pixels
}

func TestEveryLevelAndTheFullSizeAgreeWithThePreview(t *testing.T) {
	for orientation := range rotations {
		f, checksum := stored(t, scan.TIFF(1101, 601, scan.Tags{scan.Orientation: scan.Short(orientation)}))
		file, err := f.Preview(t.Context(), checksum)
		preview := decodedCopy(t, file, err)
		file, err = f.Page(checksum, 1).FullSize(t.Context())
		full, size := decodedCopy(t, file, err), preview.Bounds().Max
		pyramid, err := f.Page(checksum, 1).Pyramid(t.Context())
		if err != nil || pyramid != (Pyramid{size.X, size.Y, tileSide, 2}) || full.Bounds().Max != size {
			t.Fatalf("orientation %d: %+v, %v and %v, want %v", orientation, pyramid, err, full.Bounds(), size)
		}
		for _, at := range []image.Point{{0, 0}, {size.X - 1, 0}, {0, size.Y - 1}, {size.X - 1, size.Y - 1}, {530, 530}} {
			want := isDark(preview.At(at.X, at.Y))
			if isDark(full.At(at.X, at.Y)) != want {
				t.Errorf("orientation %d: the full size differs at %v", orientation, at)
			}
			for level := range pyramid.MaxLevel + 1 {
				p := at.Div(1 << (pyramid.MaxLevel - level))
				tile := tileOf(t, f, checksum, Tile{level, p.X / tileSide, p.Y / tileSide})
				if p = p.Mod(image.Rect(0, 0, tileSide, tileSide)); !p.In(tile.Bounds()) || isDark(tile.At(p.X, p.Y)) != want {
					t.Errorf("orientation %d: level %d differs at %v", orientation, level, at)
				}
			}
		}
	}
}

func TestTilesKeepLinesOnePixelWide(t *testing.T) {
	stripes := image.NewGray(image.Rect(0, 0, 2*PreviewSide, 8))
	for i := 1; i < len(stripes.Pix); i += 2 {
		stripes.Pix[i] = 0xFF
	}
	var content bytes.Buffer
	if err := png.Encode(&content, stripes); err != nil {
		t.Fatal(err)
	}
	f, checksum := stored(t, content.Bytes())
	tile := tileOf(t, f, checksum, Tile{Level: 4, Column: 9})
	if want := 2*PreviewSide - 9*tileSide; tile.Bounds().Dx() != want {
		t.Errorf("the last tile is %v, want %d wide", tile.Bounds(), want)
	}
	for x := range tile.Bounds().Dx() {
		if isDark(tile.At(x, 4)) != (x%2 == 0) {
			t.Fatalf("the line at %d is lost", x)
		}
	}
	for _, outside := range []Tile{{Level: 5}, {Level: -1}, {Level: 4, Column: 10}, {Row: 1}} {
		if _, err := f.Page(checksum, 1).Tile(t.Context(), outside); !errors.Is(err, ErrNoTile) {
			t.Errorf("%+v gives %v", outside, err)
		}
	}
}

func TestWhatIsDerivedIsSweptWithItsOriginal(t *testing.T) {
	f, checksum := stored(t, scan.PagedTIFF(640, 320, nil, nil))
	file, err := f.Thumbnail(t.Context(), checksum)
	if size := decodedCopy(t, file, err).Bounds().Max; size != image.Pt(thumbnailSide, thumbnailSide/2) {
		t.Errorf("the thumbnail is %v", size)
	}
	for _, number := range []int{1, 2} {
		file, err = f.Page(checksum, number).FullSize(t.Context())
		decodedCopy(t, file, err)
	}
	tileOf(t, f, checksum, Tile{})
	dir := filepath.Dir(f.path(checksum))
	err = errors.Join(
		os.WriteFile(filepath.Join(dir, wholefile.PartialPrefix+"tiles"), nil, 0o600), // as a crash would leave it
		f.Check(t.Context(), checksum), f.Sweep(nil, time.Now(), time.Hour), f.Sweep(nil, time.Now().Add(48*time.Hour), time.Hour),
	)
	if left, _ := os.ReadDir(dir); err != nil || len(left) > 0 {
		t.Errorf("got %v, and left %v", err, left)
	}
}
