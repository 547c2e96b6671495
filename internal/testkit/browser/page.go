// Package browser drives real Chromium from tests.
//
// A [Page] waits for what it needs and ends the test with the reason when that does
// not come. It also fails the test on an uncaught script error, a breach of the
// Content-Security-Policy or a request that leaves loopback. Dialogs are accepted.
package browser

import (
	"cmp"
	"context"
	"os"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

// Options describes the browser that a test's user has.
type Options struct {
	NoScript      bool // the page's own scripts do not run; the kit still works
	Dark          bool // prefers-color-scheme is dark
	Width, Height int  // of the viewport; 1280 by 900 unless set
}

// Page is one tab. Use it from the goroutine of the test that opened it.
type Page struct {
	t       *testing.T
	options Options
	profile profile
	tab     context.Context
	cancel  context.CancelFunc
	events  *events
}

// Open opens a tab in an empty profile, which lasts until the test ends.
func Open(t *testing.T, options Options) *Page {
	t.Helper()
	return openTab(openProfile(t), t, options)
}

// NewTab opens a blank tab with the same cookies, storage and options.
func (p *Page) NewTab() *Page {
	p.t.Helper()
	return openTab(p.profile, p.t, p.options)
}

func openTab(in profile, t *testing.T, options Options) *Page {
	t.Helper()
	p := &Page{t: t, options: options, profile: in, events: newEvents()}
	p.tab, p.cancel = chromedp.NewContext(in.browser, chromedp.WithExistingBrowserContext(in.id))
	t.Cleanup(p.Close)

	defer time.AfterFunc(stepTimeout, p.cancel).Stop()
	p.must("open a tab", chromedp.Listen(p.tab, p.events.record))
	p.must("watch for downloads", chromedp.ListenBrowser(p.tab, p.events.record))
	p.acceptDialogs()
	p.emulate()
	return p
}

// Display changes the viewport's width and the colour scheme, and leaves the page as it is.
func (p *Page) Display(width int, dark bool) {
	p.t.Helper()
	p.options.Width, p.options.Dark = width, dark
	p.emulate()
	p.awaitFrame()
}

func (p *Page) emulate() {
	p.t.Helper()
	scheme := "light"
	if p.options.Dark {
		scheme = "dark"
	}
	send(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
		Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}},
	})
	send(p, emulation.SetDeviceMetricsOverride, emulation.SetDeviceMetricsOverrideParams{
		Width:             int64(cmp.Or(p.options.Width, 1280)),
		Height:            int64(cmp.Or(p.options.Height, 900)),
		DeviceScaleFactor: 1,
	})
	// Every tab acts as the one in front, so that a test can alternate between them.
	send(p, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	p.allowScripts(!p.options.NoScript)
}

// Close closes the tab, without asking about unsaved changes, and reports its faults.
// The end of the test closes any tab that is still open.
func (p *Page) Close() {
	p.t.Helper()
	if p.tab.Err() == nil {
		// The answer does not matter: events that were on their way arrive before it.
		_, _ = evaluate[chromedp.Void](p, "0")
	}
	p.cancel()
	for _, fault := range p.events.takeFaults() {
		p.t.Errorf("browser: %s", fault)
	}
}

// Screenshot writes a PNG of the whole page.
func (p *Page) Screenshot(path string) {
	p.t.Helper()
	const losslessPNG = 100
	p.saveImage(path, chromedp.FullScreenshot(losslessPNG))
}

// ScreenshotViewport writes a PNG of what the window shows.
func (p *Page) ScreenshotViewport(path string) {
	p.t.Helper()
	p.saveImage(path, chromedp.CaptureScreenshot())
}

func (p *Page) saveImage(path string, capture chromedp.Action[[]byte]) {
	p.t.Helper()
	image, err := run(p, capture)
	p.must("take a screenshot", err)
	p.must("save the screenshot", os.WriteFile(path, image, 0o600))
}
