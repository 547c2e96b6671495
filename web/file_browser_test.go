package web_test

import (
	"os"
	"path/filepath"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
	"claru/internal/testkit/scan"
)

// upload chooses a file after pressing the control that asks for one.
func (w window) upload(control, name string, content []byte) {
	w.t.Helper()
	path := filepath.Join(w.t.TempDir(), name)
	if err := os.WriteFile(path, content, 0o600); err != nil {
		w.t.Fatal(err)
	}
	if w.options.NoScript {
		w.follow(control)
		w.Upload("#upload", path)
		w.follow("Upload")
	} else {
		w.Upload("#uploads input", path)
	}
}

func TestFilesInBrowser(t *testing.T) {
	withAndWithoutScript(t, func(t *testing.T, w window) {
		w.open("/records")
		w.upload("Start from a file", "front.tif", scan.TIFF(300, 200, nil))
		w.WaitFor(`!!document.forms.record && document.readyState === "complete"`)
		w.WaitFor(`document.querySelector("#shown-file img")?.naturalWidth === 300`)
		w.enter("Title", "Báid mhóna")
		w.upload("Attach files", "back.png", scan.PNG(200, 100))
		w.WaitText("#files", "back.png")
		w.act("Move up back.png")
		w.WaitText(".files > :first-child", "back.png")
		w.expectFocus("Move up back.png")
		w.act("Show back.png beside the form")
		w.WaitText(".caption", "back.png")
		w.act("Remove front.tif")
		w.WaitText(".files .undo", "front.tif")
		w.expectFocus("Undo removing front.tif")
		w.act("Undo removing front.tif")
		w.WaitFor(`!document.querySelector(".files .undo")`)
		w.expectFocus("Remove front.tif")
		w.CheckAccessibility()
		w.save()
		w.expectSaved(1, "dc:title", "Báid mhóna")
		w.expectSaved(1, "dc:format", "image/tiff", "image/png")
		desk{t: t, site: w.site}.expectFiles(1, "back.png", "front.tif")
	})
}

func TestSavingWaitsForDroppedFiles(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.enter("Title", "Litreacha")
	w.Navigating(func() {
		browser.Eval[bool](w.Page, `(() => {
			const dataTransfer = new DataTransfer();
			for (const name of ["10.txt", "2.txt"]) dataTransfer.items.add(new File([name], name));
			document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
			document.getElementById("save").click();
			return true;
		})()`)
	})
	desk{t: t, site: w.site}.expectFiles(1, "2.txt", "10.txt")
}

func TestEachPageHasItsOwnTranscription(t *testing.T) {
	withAndWithoutScript(t, func(t *testing.T, w window) {
		for i, name := range []string{"p1.png", "p2.png"} {
			w.upload("Attach files", name, scan.PNG(200, 100+i))
			w.WaitText("#files", name)
		}
		browser.Eval[bool](w.Page, `document.getElementById("transcribing").open = true`)
		w.Fill(".transcript:not([hidden]) textarea", "Dear Ann")
		if w.options.NoScript {
			w.act("Show p2.png beside the form")
		} else {
			w.WaitFor(`!!document.querySelector(".strip:not([hidden])")`)
			w.Click(".strip > :last-child")
		}
		w.WaitText(".transcript:not([hidden]) label", "p2.png")
		w.Fill(".transcript:not([hidden]) textarea", "Yours, Tom")
		w.CheckAccessibility()
		w.save()
		desk{t: t, site: w.site}.expectTranscripts(1, dc.Transcript{Text: "Dear Ann", Lang: "en"}, dc.Transcript{Text: "Yours, Tom", Lang: "en"})
	})
}
