package web_test

import (
	"os"
	"path/filepath"
	"testing"

	"claru/internal/testkit/browser"
)

func TestScreenshotOfTheForm(t *testing.T) {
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
	w.ScreenshotViewport(filepath.Join(folder, "form.png"))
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

func windowForScreenshots(t *testing.T, height int) (w window, folder string) {
	t.Helper()
	if folder = os.Getenv("CLARU_SCREENSHOTS"); folder == "" {
		t.Skip(`"make screenshots" runs this to redraw the manual's pictures`)
	}
	return openWindow(t, browser.Options{Width: 1440, Height: height}), folder
}
