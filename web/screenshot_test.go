package web_test

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"golang.org/x/image/vector"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
	"claru/store"
)

func TestScreenshotOfTheCompactForm(t *testing.T) {
	w, folder := windowForScreenshots(t, laptop.Height)
	w.Display(laptop.Width, false)
	w.follow("Compact")
	w.describeTurfBoats()
	w.WaitFor(`document.querySelector("#shown-file canvas") !== null`)
	w.ScreenshotViewport(filepath.Join(folder, "form.png"))
}

func TestScreenshotOfTheGuidedForm(t *testing.T) {
	w, folder := windowForScreenshots(t, 1080)
	w.enter("Title", "Turf boats at the quay")
	w.act("+ Add another title")
	w.Type("Báid mhóna ag an gcé")
	w.Select(labelled("Language: Title 2"), "ga")
	w.enter("Creator", "Quay Street Studio")
	w.enter("Description", "Three boats unload turf at low tide.")
	w.enter("Date created", "ca 1935")
	w.awaitValue("To: Date created", "1940-12-31")
	w.awaitDraft()
	browser.Eval[bool](w.Page, "scrollTo(0, 0), true")
	w.ScreenshotViewport(filepath.Join(folder, "guided.png"))
}

func TestScreenshotsOfDescribingAPhotograph(t *testing.T) {
	w, folder := windowForScreenshots(t, 760)
	w.site.SignInBrowser(w.Page, "Volunteer", store.Cataloguer)
	w.open("/records/new")
	w.upload("Attach files", "IMG_0412.png", boatsAtSea(t))
	w.WaitFor(`document.querySelector("#shown-file img")?.naturalWidth > 0`)
	w.enter("Title", "Turf boats in the bay")
	w.enter("Creator", "Quay Street Studio")
	w.enter("Type", "StillImage")
	w.enter("Rights", "No Known Copyright")
	w.enter("Description", "Two boats under sail.")
	w.enter("Date created", "4/7/1916")
	w.WaitText("#field-created", "4 July 1916")
	w.awaitDraft()
	browser.Eval[bool](w.Page, `document.getElementById("section-dates").scrollIntoView(), true`)
	w.ScreenshotViewport(filepath.Join(folder, "advice.png"))

	w.enter("Date created", "4 July 1916")
	w.save()
	w.enter("Title", "Turf boats off the pier")
	w.enter("Date created", "ca 1916")
	w.save()
	w.open("/records/1/history")
	w.ScreenshotViewport(filepath.Join(folder, "history.png"))

	w.open("/records/1/edit")
	w.Click(`[name="pin"][value="creator"]`)
	w.Click(`[name="pin"][value="type"]`)
	w.Click(`[name="pin"][value="rights"]`)
	w.follow("Save and add another")
	w.ScreenshotViewport(filepath.Join(folder, "run.png"))
}

// boatsAtSea draws a stand-in for a photograph.
func boatsAtSea(t *testing.T) []byte {
	t.Helper()
	picture := image.NewRGBA(image.Rect(0, 0, 900, 600))
	for _, shape := range []struct {
		shade   uint8
		corners []float32
	}{
		{228, []float32{0, 0, 900, 0, 900, 600, 0, 600}},
		{190, []float32{0, 400, 0, 300, 130, 255, 290, 325, 470, 290, 700, 365, 900, 340, 900, 400}},
		{160, []float32{0, 390, 900, 390, 900, 600, 0, 600}},
		{85, []float32{335, 455, 335, 130, 215, 190, 160, 445}},
		{105, []float32{350, 150, 510, 445, 350, 450}},
		{50, []float32{150, 468, 505, 458, 465, 520, 190, 520}},
		{115, []float32{715, 405, 715, 260, 660, 288, 635, 400}},
		{130, []float32{722, 270, 795, 400, 722, 403}},
		{80, []float32{630, 411, 792, 406, 774, 435, 648, 435}},
	} {
		outline := vector.NewRasterizer(900, 600)
		outline.MoveTo(shape.corners[0], shape.corners[1])
		for corner := range slices.Chunk(shape.corners[2:], 2) {
			outline.LineTo(corner[0], corner[1])
		}
		outline.ClosePath()
		outline.Draw(picture, picture.Rect, image.NewUniform(color.RGBA{shape.shade + 12, shape.shade, shape.shade - 26, 255}), image.Point{})
	}
	var file bytes.Buffer
	if err := png.Encode(&file, picture); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestScreenshotOfTheList(t *testing.T) {
	w, folder := windowForScreenshots(t, 760)
	w.open("/records")
	w.follow("Add example records")
	w.open("/records")
	w.ScreenshotViewport(filepath.Join(folder, "records.png"))
	w.open("/overview")
	w.ScreenshotViewport(filepath.Join(folder, "overview.png"))
}

func TestScreenshotOfThePublicCatalogue(t *testing.T) {
	w, folder := windowForScreenshots(t, 760)
	d := w.frontDesk("repository", "Kinvara Heritage Museum", "introduction-en", "Photographs, papers and voices from the south shore of Galway Bay.")
	for _, held := range []struct {
		collection, description string
		items                   int
	}{
		{"Harbour photographs", "Turf boats and the people who sailed them.", 24},
		{"Letters from America", "Sent home by three sisters in Boston.", 11},
		{"Songs and stories", "Recorded in kitchens around the parish.", 6},
		{"Tools of the shore", "For cutting seaweed and mending nets.", 9},
	} {
		own, item := publishedIn(held.collection), publishedIn(held.collection)
		own.Values = slices.DeleteFunc(own.Values, func(v dc.Value) bool { return v.Term == dc.Description })
		own.Values = append(own.Values, dc.Value{Term: dc.Description, Text: held.description})
		if held.collection == "Harbour photographs" {
			item.Files = []dc.File{d.storedFile("boats.png", "image/png", boatsAtSea(t), true)}
		}
		id := d.addBranch(held.collection, "", 0)
		d.succeed(d.site.Catalog.Collections.Arrange(t.Context(), id, store.Placing{Record: d.file(own)}))
		for range held.items {
			d.file(item)
		}
	}
	w.open("/public")
	w.WaitFor(`document.querySelector(".covers img").naturalWidth > 0`)
	w.ScreenshotViewport(filepath.Join(folder, "public.png"))
}

func windowForScreenshots(t *testing.T, height int) (w window, folder string) {
	t.Helper()
	if folder = os.Getenv("CLARU_SCREENSHOTS"); folder == "" {
		t.Skip(`"make screenshots" runs this to redraw the manual's pictures`)
	}
	return openWindow(t, browser.Options{Width: 1440, Height: height}), folder
}
