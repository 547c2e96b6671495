package web_test

import (
	"strings"
	"testing"

	"claru/internal/testkit/browser"
	"claru/internal/testkit/reference"
)

const twoParagraphs = "Three boats unload turf.\n\nA cart waits on the slip."

func TestCatalogueByKeyboardAlone(t *testing.T) {
	w := openWindow(t, browser.Options{})
	typeIn := func(name, text string) {
		w.TabTo(name)
		w.Type(text)
	}
	press := func(name string) { typeIn(name, "\n") }

	w.expectFocus("Title")
	w.Type("Turf boats at the quay")
	w.Press("Alt+Enter")
	w.Type("Báid mhóna ag an gcé")
	typeIn("Language: Title 2", "Ir")
	typeIn("Creator", "Ó Máille, Seán")
	typeIn("Contributor", "Quay Street Studio")
	typeIn("Role: Contributor", "photog\n")
	w.Press("Alt+Enter")
	w.Type("Meyer, Anna")
	typeIn("Role: Contributor 2", "dnr")
	typeIn("Date created", "ca 1935")
	typeIn("Description", twoParagraphs)
	typeIn("Type", "still")
	w.Press("ArrowDown")
	w.Press("Enter")
	typeIn("Rights", "Public domain")
	w.TabTo("Place")
	w.arrowTo("Add a map point: Place")
	w.Press("Enter")
	w.Type("The quay")
	typeIn("North (latitude): Place 2", "53.27")
	typeIn("East (longitude): Place 2", "-9.05")
	w.Navigating(func() { w.Press("Ctrl+s") })
	w.expectFocus("East (longitude): Place")

	w.site.Restart()
	w.open("/records/1")
	press("Download")
	w.Press("Tab")
	expectTurfBoats(t, w.Download(func() { w.Press("Enter") }))
}

func TestCatalogueWithoutScript(t *testing.T) {
	w := openWindow(t, browser.Options{NoScript: true})
	w.enter("Title", "Turf boats at the quay")
	w.act("+ Add another title")
	w.Type("Báid mhóna ag an gcé")
	w.Select(labelled("Language: Title 2"), "ga")
	w.enter("Creator", "Ó Máille, Seán")
	w.enter("Contributor", "Quay Street Studio")
	w.enter("Role: Contributor", "Photographer")
	w.act("+ Add another contributor")
	w.Type("Meyer, Anna")
	w.enter("Role: Contributor 2", "dnr")
	w.enter("Date created", "ca 1935")
	w.enter("Description", twoParagraphs)
	w.enter("Type", "StillImage")
	w.enter("Rights", "Public domain")
	w.act("Add a map point: Place")
	w.Type("The quay")
	w.enter("North (latitude): Place 2", "53.27")
	w.enter("East (longitude): Place 2", "-9.05")
	w.save()

	w.site.Restart()
	expectTurfBoats(t, w.download())
}

func expectTurfBoats(t *testing.T, path string) {
	t.Helper()
	file := downloadedText(t, path)
	for _, want := range []string{
		`<dc:title xml:lang="en">Turf boats at the quay</dc:title>`,
		`<dc:title xml:lang="ga">Báid mhóna ag an gcé</dc:title>`,
		`<dc:creator>Ó Máille, Seán</dc:creator>`,
		`<marcrel:pht>Quay Street Studio</marcrel:pht>`,
		`<marcrel:dnr>Meyer, Anna</marcrel:dnr>`,
		`name=ca 1935; start=1930-01-01; end=1940-12-31;`,
		twoParagraphs,
		`<dc:type>StillImage</dc:type>`,
		`"dcterms:Point">name=The quay; north=53.27; east=-9.05`,
	} {
		if !strings.Contains(file, want) {
			t.Errorf("the file lacks %s:\n%s", want, file)
		}
	}
	t.Run("DRI accepts the file", func(t *testing.T) {
		if report, ok := reference.CheckDRI(t, true, path); !ok {
			t.Error(report)
		}
	})
}
