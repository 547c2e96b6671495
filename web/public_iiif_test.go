package web_test

import (
	"encoding/json"
	"fmt"
	"image/jpeg"
	"net/http"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"claru/internal/dc"
	"claru/internal/iiif"
	"claru/internal/route"
	"claru/internal/testkit/reference"
	"claru/internal/testkit/scan"
	"claru/internal/testkit/site"
)

const cameraOwner = "Camera of Nora"

func (d desk) offerIIIF(open bool) {
	d.t.Helper()
	settings, err := d.site.Catalog.Publisher.Settings(d.t.Context())
	d.succeed(err)
	settings.Catalogue = open
	d.succeed(d.site.Catalog.Publisher.SetSettings(d.t.Context(), settings))
}

// fileAlbum publishes a sideways photograph for viewing only, a TIFF of two pages and a private picture.
func (d desk) fileAlbum() dc.Record {
	d.t.Helper()
	record := published(readyRecordWith("dc:rights", "CC BY 4.0", "dc:subject", "<b>Boats</b>"))
	record.Collection = "Boats"
	record.Values = append(record.Values,
		dc.Value{Term: dc.Title, Text: "Báid mhóna", Lang: "ga"}, dc.Value{Term: dc.Subject, Text: "Barcos", Lang: "es-419"},
		dc.Value{Term: dc.Subject, Text: "Family secret", Private: true})
	const artist = 315
	record.Files = []dc.File{
		d.storedFile("quay.jpg", "image/jpeg", scan.JPEG(600, 30, scan.Tags{scan.Orientation: scan.Short(6), artist: scan.Text(cameraOwner)}), true),
		d.storedFile("letter.tif", "image/tiff", scan.PagedTIFF(40, 20, scan.Tags{}, scan.Tags{scan.Orientation: scan.Short(8)}), true),
		d.storedPicture("secret.png", 10, false),
	}
	record.Files[0].ViewingOnly = true
	record.Files[1].Transcript = dc.Transcript{Text: "A chara", Lang: "ga"}
	record.Number = d.file(record)
	d.offerIIIF(true)
	return record
}

// fetchShared gets an address as another site's viewer does.
func (d desk) fetchShared(address string) site.Response {
	d.t.Helper()
	path := strings.TrimPrefix(address, d.site.URL)
	got := d.site.Stranger().Get(path)
	if got.Status != http.StatusOK || got.Header.Get("Access-Control-Allow-Origin") != "*" || got.Header.Get("Cache-Control") != "public, no-cache" {
		d.t.Fatalf("%s: status %d, with %v", path, got.Status, got.Header)
	}
	if again := d.site.Stranger().WithHeader("If-None-Match", got.Header.Get("ETag")).Get(path); again.Status != http.StatusNotModified {
		d.t.Errorf("%s: status %d when asked again", path, again.Status)
	}
	return got
}

func readIIIF[D iiif.Manifest | iiif.Collection | iiif.Info](d desk, address, mediaType string) (document D) {
	d.t.Helper()
	got := d.fetchShared(address)
	if got.Header.Get("Content-Type") != mediaType {
		d.t.Errorf("%s is %s", address, got.Header.Get("Content-Type"))
	}
	d.succeed(json.Unmarshal([]byte(got.Body), &document))
	return document
}

func (d desk) expectCleanJPEG(address string, width, height int) {
	d.t.Helper()
	body := d.fetchShared(address).Body
	config, err := jpeg.DecodeConfig(strings.NewReader(body))
	if err != nil || config.Width != width || config.Height != height {
		d.t.Errorf("%s is %d by %d (%v), want %d by %d", address, config.Width, config.Height, err, width, height)
	}
	if strings.Contains(body, cameraOwner) {
		d.t.Errorf("%s has embedded data", address)
	}
}

func TestManifestDescribesWhatIsPublic(t *testing.T) {
	d := newDesk(t)
	record := d.fileAlbum()
	m := readIIIF[iiif.Manifest](d, "/public/1/manifest.json", iiif.PresentationType)
	if len(m.Items) != 3 || len(m.Rendering) != 1 {
		t.Fatalf("the manifest is %+v", m)
	}
	subjects := m.Metadata[slices.IndexFunc(m.Metadata, func(e iiif.Entry) bool { return len(e.Value["es"]) > 0 })]
	for i, pair := range [][2]iiif.Text{
		{m.Label, {"none": {"Turf boats"}, "ga": {"Báid mhóna"}}},
		{m.Summary, {"none": {"Three boats."}}},
		{subjects.Value, {"none": {"<span>&lt;b&gt;Boats&lt;/b&gt;</span>"}, "es": {"Barcos"}}},
		{m.RequiredStatement.Value, {"en": {"Catalogue", "Public domain", "CC BY 4.0"}, "ga": {"Catalóg", "Public domain", "CC BY 4.0"}}},
		{m.PartOf[0].Label, {"none": {"Boats"}}},
		{m.Rendering[0].Label, {"none": {"letter.tif"}}},
	} {
		if !reflect.DeepEqual(pair[0], pair[1]) {
			t.Errorf("text %d is %v, want %v", i, pair[0], pair[1])
		}
	}
	if m.ID != d.site.URL+"/public/1/manifest.json" || m.Rights != "http://creativecommons.org/licenses/by/4.0/" ||
		m.NavDate != "1935-01-01T00:00:00Z" || len(subjects.Label["ga"]) != 1 {
		t.Errorf("the description is %+v", m.Description)
	}
	if said := m.Items[1].Annotations[0].Items[0]; said.Motivation != "supplementing" || said.Body.Value != "A chara" || said.Target != m.Items[1].ID {
		t.Errorf("the transcription is %+v", said)
	}
	for _, link := range slices.Concat(m.Homepage, m.SeeAlso, m.PartOf, m.Rendering) {
		if got := d.site.Stranger().Get(strings.TrimPrefix(link.ID, d.site.URL)); got.Status != http.StatusOK || !strings.Contains(got.Body, "Turf boats") && link.Type != "Image" {
			t.Errorf("%s: status %d", link.ID, got.Status)
		}
	}
	body := d.fetchShared(m.ID).Body
	for _, hidden := range []string{"secret", record.Files[2].SHA256, "quay.jpg"} {
		if strings.Contains(body, hidden) {
			t.Errorf("the manifest has %q", hidden)
		}
	}
}

func TestEveryAdvertisedImageIsServed(t *testing.T) {
	d := newDesk(t)
	d.fileAlbum()
	m := readIIIF[iiif.Manifest](d, "/public/1/manifest.json", iiif.PresentationType)
	for i, size := range []iiif.Size{{Width: 30, Height: 600}, {Width: 40, Height: 20}, {Width: 20, Height: 40}} {
		canvas := m.Items[i]
		painted, small := canvas.Items[0].Items[0].Body, canvas.Thumbnail[0]
		info := readIIIF[iiif.Info](d, painted.Service[0].ID, iiif.InfoType)
		if info.Size != size || canvas.Width != size.Width || canvas.Height != size.Height || info.Service != painted.Service[0] {
			t.Errorf("page %d is %+v, with %+v", i+1, canvas, info)
		}
		d.expectCleanJPEG(painted.ID, size.Width, size.Height)
		d.expectCleanJPEG(small.ID, small.Width, small.Height)
		for _, listed := range info.Sizes {
			d.expectCleanJPEG(fmt.Sprintf("%s/full/%d,%d/0/default.jpg", info.ID, listed.Width, listed.Height), listed.Width, listed.Height)
		}
	}
	service := strings.TrimPrefix(m.Items[0].Items[0].Items[0].Body.Service[0].ID, d.site.URL)
	d.expectCleanJPEG(service+"/0,512,30,88/30,88/0/default.jpg", 30, 88)
	d.expectPublicStatus(http.StatusNotFound, service+"/full/7,7/0/default.jpg", service+"/0,1024,30,88/30,88/0/default.jpg", service+"0/info.json")
}

func TestPublicImagesAnswerOnlyWhileTheirFileIsPublic(t *testing.T) {
	d := newDesk(t)
	record := d.fileAlbum()
	addresses := func(file dc.File) []string {
		service := route.PublicImageService.Path(1, file.SHA256, 1)
		return []string{
			route.PublicThumbnail.Path(1, file.SHA256), route.PublicFullSize.Path(1, file.SHA256), route.PublicPyramid.Path(1, file.SHA256),
			route.PublicTile.Path(1, file.SHA256) + "?level=0&column=0&row=0", service, service + "/info.json", service + "/full/max/0/default.jpg",
		}
	}
	shown := append(addresses(record.Files[0]), "/public/1/manifest.json")
	d.expectPublicStatus(http.StatusOK, shown...)
	d.expectPublicStatus(http.StatusNotFound, addresses(record.Files[2])...)
	d.offerIIIF(false)
	d.expectPublicStatus(http.StatusNotFound, append(shown, "/public/collection.json", "/public/collections/1/collection.json")...)
	d.expectCleanJPEG(route.PublicPreview.Path(1, record.Files[1].SHA256)+"?page=2", 20, 40)
	d.offerIIIF(true)
	d.Post("/records/1/withdraw", nil)
	d.expectPublicStatus(http.StatusGone, shown...)
	d.expectPublicStatus(http.StatusNotFound, "/public/collections/1/collection.json")
}

func TestIIIFCollectionsReachEveryManifestOnce(t *testing.T) {
	d := newDesk(t)
	album := d.fileAlbum()
	d.publishMany(iiif.PartSize) // with no picture, and in no collection
	loose := published(readyRecordWith())
	loose.Files = album.Files
	last := d.file(loose)
	var manifests []string
	for waiting := []string{"/public/collection.json"}; len(waiting) > 0; waiting = waiting[1:] {
		for _, item := range readIIIF[iiif.Collection](d, waiting[0], iiif.PresentationType).Items {
			if item.Type == "Collection" {
				waiting = append(waiting, item.ID)
			} else {
				manifests = append(manifests, strings.TrimPrefix(item.ID, d.site.URL))
			}
		}
	}
	if want := []string{route.PublicManifest.Path(1), route.PublicManifest.Path(last)}; !slices.Equal(manifests, want) {
		t.Errorf("the manifests are %v, want %v", manifests, want)
	}
	d.expectPublicStatus(http.StatusOK, "/public/collection.json?part=2")
	d.expectPublicStatus(http.StatusNotFound, "/public/2/manifest.json", "/public/collections/0/collection.json",
		"/public/collection.json?part=3", "/public/collection.json?part=x", "/public/collection.json?part=9223372036854775807")
}

func TestIIIFMeetsItsSchema(t *testing.T) {
	compiler := jsonschema.NewCompiler()
	compiler.AssertFormat()
	schema, err := compiler.Compile(reference.Path(t, "schemas/iiif_3_0.json"))
	if err != nil {
		t.Fatal(err)
	}
	d := newDesk(t)
	d.fileAlbum()
	for _, path := range []string{"/public/1/manifest.json", "/public/collection.json", "/public/collections/1/collection.json", "/public/collections/1/collection.json?part=1"} {
		document, err := jsonschema.UnmarshalJSON(strings.NewReader(d.fetchShared(path).Body))
		d.succeed(err)
		if err := schema.Validate(document); err != nil {
			t.Errorf("%s: %v", path, err)
		}
	}
}
