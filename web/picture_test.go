package web_test

import (
	"image/jpeg"
	"net/http"
	"os"
	"strings"
	"testing"

	"claru/internal/testkit/scan"
)

func (d desk) publishScan(mediaType string, content []byte) {
	d.t.Helper()
	record := published(readyRecordWith())
	record.Files = append(record.Files, d.storedFile("scan", mediaType, content, true))
	d.file(record)
}

func TestAnImageWithNoPictureGetsANote(t *testing.T) {
	const compression, jpeg2000 = 259, 34712
	for name, c := range map[string]struct {
		mediaType string
		content   []byte
		note      string
	}{
		"an unknown compression": {"image/tiff", scan.TIFF(4, 4, scan.Tags{compression: scan.Short(jpeg2000)}), "cannot be shown here"},
		"too many pixels":        {"image/tiff", scan.TIFF(2, 2, scan.Tags{scan.Width: scan.Long(11_000), scan.Height: scan.Long(11_000)}), "too large"},
		"damage past the header": {"image/png", scan.PNG(300, 200)[:60], "cannot be shown here"},
	} {
		t.Run(name, func(t *testing.T) {
			d := newDesk(t)
			d.publishScan(c.mediaType, c.content)
			for _, path := range []string{"/public/1", "/records/1", "/records/1/edit"} {
				page := d.Get(path)
				if !strings.Contains(page.Text(".no-picture"), c.note) {
					t.Errorf("%s says %q", path, page.Text(".no-picture"))
				}
				if offered := page.Doc.Find(`main img, [property="og:image"], .caption a, [href$="/preview"]`); offered.Length() > 0 {
					t.Errorf("%s offers %v", path, offered.Nodes[0].Attr)
				}
			}
		})
	}
}

func TestEachPageOfATIFFHasItsOwnPictures(t *testing.T) {
	d := newDesk(t)
	content := scan.PagedTIFF(30, 20, nil, scan.Tags{scan.Orientation: scan.Short(6)})
	d.publishScan("image/tiff", content)
	for _, path := range []string{"/public/1", "/records/1"} {
		if text := d.Get(path).Text("main"); !strings.Contains(text, "Page 1 of 2") {
			t.Errorf("%s says %q", path, text)
		}
	}
	file := "/files/" + checksumOf(content)
	record := d.Get("/records/1").Doc
	for _, address := range []string{file + "/preview?", record.Find(".caption a").AttrOr("href", "") + "?", file + "/tile?level=0&column=0&row=0&"} {
		for query, width := range map[string]int{"": 30, "page=1": 30, "page=2": 20} {
			if got, err := jpeg.DecodeConfig(strings.NewReader(d.Get(address + query).Body)); err != nil || got.Width != width {
				t.Errorf("%s%s is %d wide, and %v", address, query, got.Width, err)
			}
		}
		for _, query := range []string{"page=0", "page=3", "page=last"} {
			if got := d.Get(address + query).Status; got != http.StatusNotFound {
				t.Errorf("%s%s has status %d", address, query, got)
			}
		}
	}
}

func TestABigTIFFIsAnImage(t *testing.T) {
	d := newDesk(t)
	content, err := os.ReadFile("../internal/asset/tiff/testdata/colour-big.tif")
	d.succeed(err)
	d.file(readyRecordWith())
	d.editForm(1).attach("map.tif", content).save()
	picture := d.Get(d.Get("/records/1").Doc.Find(".media img").AttrOr("src", ""))
	if got, err := jpeg.DecodeConfig(strings.NewReader(picture.Body)); err != nil || got.Width != 38 {
		t.Errorf("its picture is %d wide, and %v", got.Width, err)
	}
}
