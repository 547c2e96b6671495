package web_test

import (
	"strings"
	"testing"

	"claru/internal/testkit/browser"
	"claru/internal/testkit/reference"
)

const twoParagraphs = "Three boats unload turf.\n\nA cart waits on the slip."

func TestCatalogueByKeyboardAlone(t *testing.T) {
	d := openDesk(t, browser.Options{})
	typeIn := func(name, text string) {
		d.TabTo(name)
		d.Type(text)
	}
	press := func(name string) { typeIn(name, "\n") }

	d.expectFocus("Title")
	d.Type("Turf boats at the quay")
	press("+ Add another title")
	d.Type("Báid mhóna ag an gcé")
	typeIn("Language: Title 2", "Ir")
	typeIn("Creator", "Ó Máille, Seán")
	typeIn("Contributor", "Quay Street Studio")
	typeIn("Role: Contributor", "photog\n")
	press("+ Add another contributor")
	d.Type("Meyer, Anna")
	typeIn("Role: Contributor 2", "dnr")
	typeIn("Date created", "ca 1935")
	typeIn("Description", twoParagraphs)
	typeIn("Type", "still")
	d.Press("ArrowDown")
	d.Press("Enter")
	typeIn("Rights", "Public domain")
	press("Add a map point: Place")
	d.Type("The quay")
	typeIn("North (latitude): Place 2", "53.27")
	typeIn("East (longitude): Place 2", "-9.05")
	d.Navigating(func() { d.Press("Ctrl+s") })
	d.expectFocus("East (longitude): Place")

	d.site.Restart()
	d.open("/records/1")
	press("Download")
	d.Press("Tab")
	expectTurfBoats(t, d.Download(func() { d.Press("Enter") }))
}

func TestCatalogueWithoutScript(t *testing.T) {
	d := openDesk(t, browser.Options{NoScript: true})
	d.enter("Title", "Turf boats at the quay")
	d.act("+ Add another title")
	d.Type("Báid mhóna ag an gcé")
	d.Select(labelled("Language: Title 2"), "ga")
	d.enter("Creator", "Ó Máille, Seán")
	d.enter("Contributor", "Quay Street Studio")
	d.enter("Role: Contributor", "Photographer")
	d.act("+ Add another contributor")
	d.Type("Meyer, Anna")
	d.enter("Role: Contributor 2", "dnr")
	d.enter("Date created", "ca 1935")
	d.enter("Description", twoParagraphs)
	d.enter("Type", "StillImage")
	d.enter("Rights", "Public domain")
	d.act("Add a map point: Place")
	d.Type("The quay")
	d.enter("North (latitude): Place 2", "53.27")
	d.enter("East (longitude): Place 2", "-9.05")
	d.save()

	d.site.Restart()
	expectTurfBoats(t, d.download())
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

func TestNewFormIsLight(t *testing.T) {
	const limit = 100_000
	transferred := openDesk(t, browser.Options{}).Transferred()
	t.Logf("the new-record page transfers %d bytes", transferred)
	if transferred > limit {
		t.Errorf("that is more than %d", limit)
	}
}
