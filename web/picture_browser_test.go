package web_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"testing"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/testkit/browser"
	"claru/internal/testkit/scan"
)

// The scans of these tests have a black top left quarter, so the shade at a place on the stage tells how one lies.
const shadeAt = `((x, y) => {
	const canvas = document.querySelector(".zoomable.drawn canvas");
	if (!canvas) return "";
	const [red, , , alpha] = canvas.getContext("2d").getImageData(x * canvas.width, y * canvas.height, 1, 1).data;
	return alpha === 0 ? "bare" : red < 100 ? "black" : "grey";
})`

func (w window) awaitShade(x, y float64, want string) {
	w.t.Helper()
	w.WaitFor(fmt.Sprintf("%s(%g, %g) === %q", shadeAt, x, y, want))
}

// fetched is an expression for how many requests the page has made to addresses that hold some text.
func fetched(text string) string {
	return fmt.Sprintf(`performance.getEntriesByType("resource").filter((entry) => entry.name.includes(%q)).length`, text)
}

func (w window) expectThat(condition string) {
	w.t.Helper()
	if !browser.Eval[bool](w.Page, condition) {
		w.t.Errorf("this is false: %s", condition)
	}
}

// silence returns a WAV file that lasts so many seconds.
func silence(seconds int) []byte {
	const rate = 8000
	size := uint32(rate * seconds)
	header := binary.LittleEndian.AppendUint32([]byte("RIFF"), size+36)
	header = append(header, "WAVEfmt \x10\x00\x00\x00\x01\x00\x01\x00\x40\x1f\x00\x00\x40\x1f\x00\x00\x01\x00\x08\x00data"...)
	return append(binary.LittleEndian.AppendUint32(header, size), bytes.Repeat([]byte{0x80}, int(size))...)
}

func TestThePictureTakesHalfTheWidthAndCoversNothing(t *testing.T) {
	withAndWithoutScript(t, func(_ *testing.T, w window) {
		w.expectThat(fetched("pane.js") + " + " + fetched("openseadragon") + " === 0")
		w.upload("Attach files", "plate.tif", scan.TIFF(3000, 1000, nil))
		w.WaitFor(`document.querySelector("#shown-file img")?.naturalWidth === 2400`)
		const boxes = `const [pane, fields] = [".panels", ".sections"].map((s) => document.querySelector(s).getBoundingClientRect());`
		w.expectThat(`{ scrollTo(0, 200); ` + boxes + `pane.width > 0.4 * innerWidth && pane.right <= fields.left &&
			pane.top >= document.querySelector(".form-head").getBoundingClientRect().bottom &&
			pane.bottom <= innerHeight && pane.height > 0.7 * innerHeight }`)
		w.CheckAccessibility()
		w.Display(360, true)
		w.expectThat(`{ ` + boxes + `pane.bottom <= fields.top && document.documentElement.scrollWidth <= innerWidth }`)
		w.CheckDisplay()
		if w.options.NoScript {
			w.WaitText("#readiness", "Title")
			w.WaitText("#preview", "image/tiff")
			w.Visit(browser.Eval[string](w.Page, `document.querySelector(".caption a").href`))
			w.WaitFor(`document.images[0]?.naturalWidth === 3000`)
		}
	})
}

func TestZoomingReachesTheScansOwnPixelsAndOutlastsTyping(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.upload("Attach files", "plate.tif", scan.TIFF(4000, 1000, nil))
	w.awaitShade(0.25, 0.45, "black")
	w.awaitShade(0.25, 0.05, "bare")
	w.expectThat(fetched("/pyramid") + " === 0")

	w.enter("Title", "Báid")
	for range 5 {
		w.Press("F9")
	}
	w.WaitFor(fetched("/tile?level=3") + " > 0")
	w.Type(" mhóna")
	w.WaitText("h1", "Báid mhóna")
	w.awaitShade(0.25, 0.05, "black")
	w.ClickText("Fit the whole picture")
	w.awaitShade(0.25, 0.05, "bare")
	w.ClickText("Rotate to the right")
	w.awaitShade(0.55, 0.1, "black")
	w.awaitShade(0.45, 0.1, "grey")
	w.expectFocus("Title")

	w.Click(".zoomable")
	w.expectFocus("Picture of plate.tif")
	w.Type("rrr")
	w.awaitShade(0.4, 0.45, "black")
	for range 3 {
		w.Press("F9")
	}
	w.awaitShade(0.52, 0.3, "grey")
	w.Press("ArrowLeft")
	w.awaitShade(0.52, 0.3, "black")
}

func TestTheTabsOfThePane(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.upload("Attach files", "plate.png", scan.PNG(400, 100))
	w.awaitShade(0.25, 0.45, "black")
	w.enter("Title", "Báid")
	w.WaitText("h1", "Báid")
	before := w.Text("#tab-checks")
	w.Click("#tab-picture")
	w.Press("End")
	w.expectFocus("XML")
	w.WaitText("#preview", "Báid")
	w.CheckAccessibility()
	w.enter("Creator", "Quay Street Studio")
	w.WaitText("#preview", "Quay Street Studio")
	if after := w.Text("#tab-checks"); after == before {
		t.Errorf("the tab still says %q", after)
	}

	w.Display(360, false)
	w.Click("#readiness-link")
	w.WaitFor(`document.activeElement.id === "readiness" && document.getElementById("tab-checks").ariaSelected === "true"`)
	w.CheckAccessibility()

	w.Display(1366, false)
	w.act("Remove plate.png")
	w.WaitFor(`!document.querySelector(".pictured, [role=tabpanel]")`)
	w.WaitText("#readiness", "Rights")
	w.WaitText("#preview", "Báid")
	w.expectThat(`{ const advice = document.getElementById("readiness"); advice.scrollHeight <= advice.clientHeight }`)
}

func TestTurningThroughHundredsOfPages(t *testing.T) {
	w := openWindow(t, browser.Options{})
	record := dc.Record{Profile: "dri-qualified"}
	for i := range 300 {
		record = desk{t: t, site: w.site}.withStoredFile(record, fmt.Sprintf("p%d.png", i+1), scan.PNG(100+i, 50))
	}
	if _, err := w.site.Catalog.Save(t.Context(), msg.English(), catalog.Edit{Record: record, Author: "Colm"}); err != nil {
		t.Fatal(err)
	}
	w.open("/records/1/edit")
	w.WaitFor(`!!document.querySelector(".strip > :nth-child(5) > img")`)
	w.enter("Title", "Dialann")
	w.Press("Alt+PageDown")
	w.Press("Alt+PageDown")
	w.Press("Alt+PageUp")
	w.Type(" 1916")
	w.WaitText("h1", "Dialann 1916")
	w.WaitText(".caption", "2 of 300")
	w.WaitFor(`document.querySelector("#shown-file img").naturalWidth === 101`)
	w.WaitText(`#files li:has([aria-pressed="true"])`, "p2.png")

	w.ClickText("Page 3: p3.png")
	w.WaitText(".caption", "3 of 300")
	w.expectFocus("Title")

	w.open("/records/1")
	w.TabTo("Page 1: p1.png")
	w.Press("End")
	w.expectFocus("Page 300: p300.png")
	w.WaitFor(`!!document.querySelector(".strip > :last-child > img") && document.querySelector(".media img").naturalWidth === 399`)
	w.expectThat(fetched("/thumbnail") + " < 50")
}

func TestARecordingIsPausedAndWoundBackFromTheBox(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.upload("Attach files", "agallamh.wav", silence(120))
	const audio = `document.querySelector("audio")`
	w.WaitFor(audio + `?.readyState > 0 && !!document.querySelector("[role=tabpanel]")`)
	w.enter("Title", "Agallamh")
	w.Press("F9")
	w.Type(" le Máire")
	w.WaitText("h1", "Agallamh le Máire")
	w.expectThat("!" + audio + ".paused")
	w.Press("F9")
	w.expectThat(audio + ".paused && (" + audio + ".currentTime = 20) > 0")
	w.Press("F8")
	w.WaitFor(audio + ".currentTime === 15")
	w.expectFocus("Title")
	w.CheckAccessibility()
}

func TestAPictureThatCannotBeShownSaysSo(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.upload("Attach files", "torn.png", scan.PNG(300, 200)[:60])
	w.WaitText("#shown-file", "cannot be shown here")
	w.upload("Attach files", "whole.png", scan.PNG(400, 100))
	w.ClickText("Page 2: whole.png")
	w.awaitShade(0.25, 0.45, "black")
	w.expectThat(`document.querySelector("[data-unshown]").hidden`)
}

func TestTurningThePagesWithinATIFF(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.upload("Attach files", "letter.tif", scan.PagedTIFF(400, 100, nil, scan.Tags{scan.Orientation: scan.Short(2)}))
	w.WaitText("#file-pages", "Page 1 of 2")
	w.awaitShade(0.25, 0.45, "black")
	w.ClickText("Next page of this file")
	w.WaitText("#file-pages", "Page 2 of 2")
	w.awaitShade(0.75, 0.45, "black")
	w.expectThat(`document.querySelector(".caption a").href.endsWith("?page=2")`)
	w.CheckAccessibility()
	w.ClickText("Previous page of this file")
	w.awaitShade(0.25, 0.45, "black")
}
