package box

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"claru/internal/asset"
	"claru/internal/testkit/scan"
)

func TestABoxReadsAFileOnceButNoticesItsLoss(t *testing.T) {
	dir, box := t.TempDir(), &Box{dir: t.TempDir()}
	files := asset.NewFolder(dir)
	picture := scan.TIFF(30, 20, scan.Tags{scan.XMP: scan.Text(`<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
		<rdf:Description xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:exif="http://ns.adobe.com/exif/1.0/"
			dc:title="Báid" exif:GPSLatitude="53,15N" exif:GPSLongitude="9,30W"/></rdf:RDF>`)})
	checksum, err := files.Put(t.Context(), bytes.NewReader(picture), asset.UsualMaxBytes)
	if err != nil {
		t.Fatal(err)
	}
	first, keep := box.reader(files)
	want, err := first.read(checksum)
	keep()

	// A second reading would find nothing in these bytes.
	stored := filepath.Join(dir, checksum[:2], checksum)
	if err := errors.Join(err, os.Remove(stored), os.WriteFile(stored, []byte("other"), 0o600)); err != nil {
		t.Fatal(err)
	}
	second, _ := box.reader(files)
	if got, err := second.read(checksum); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v, want %+v", got, err, want)
	}

	if err := os.Remove(stored); err != nil {
		t.Fatal(err)
	}
	if _, err := second.read(checksum); !errors.Is(err, asset.ErrMissing) {
		t.Errorf("a lost file gives %v", err)
	}
}
