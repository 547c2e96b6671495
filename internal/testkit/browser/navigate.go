package browser

import (
	"errors"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// Visit goes to an address and waits for the page to load, whatever its status.
func (p *Page) Visit(url string) {
	p.t.Helper()
	_, err := run(p, chromedp.Navigate(url))
	p.must("visit "+url, err)
	p.awaitFrame()
}

// Navigating runs an action that leads to another page, and waits for that to load.
func (p *Page) Navigating(action func()) {
	p.t.Helper()
	before := p.events.loadCount()
	action()
	p.retry("wait for the next page", func() error {
		if p.events.loadCount() == before {
			return errors.New("none loaded")
		}
		return nil
	})
	p.awaitFrame()
}

// Reload loads the page again, as F5 does.
func (p *Page) Reload() {
	p.t.Helper()
	p.Navigating(func() { send(p, page.Reload, page.ReloadParams{}) })
}

// Back goes to the page before.
func (p *Page) Back() {
	p.t.Helper()
	p.Navigating(func() { Eval[chromedp.Void](p, "history.back()") })
}

// URL returns the address in the address bar.
func (p *Page) URL() string {
	p.t.Helper()
	return Eval[string](p, "location.href")
}

// awaitFrame waits until the page has been drawn, which is when autofocus takes effect.
// It uses an empty animation because requestAnimationFrame is dead with NoScript.
func (p *Page) awaitFrame() {
	p.t.Helper()
	onElement[chromedp.Void](p, "draw", ":root", "return element.animate(null, 1).finished")
}

// acceptDialogs answers yes to confirm and "Leave site?", which would block the tab.
func (p *Page) acceptDialogs() {
	dialogs := chromedp.Events(p.tab, page.JavascriptDialogOpening)
	go func() {
		for _, err := range dialogs {
			if err != nil {
				return
			}
			// This fails only when the dialog or its tab has already gone.
			_, _ = chromedp.Call(p.tab, page.HandleJavaScriptDialog, page.HandleJavaScriptDialogParams{Accept: true})
		}
	}()
}
