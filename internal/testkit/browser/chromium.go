package browser

import (
	"context"
	"os"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"claru/internal/testkit/need"
)

// startChromium starts a process for one test. Sharing one would save a moment, but
// tests would share a clipboard, and only a TestMain could end it and remove its profile.
func startChromium(t *testing.T) context.Context {
	t.Helper()
	// chromedp adds --no-sandbox itself, and only for root.
	flags := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(findChromium(t)),
		chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-smooth-scrolling", true),
		// Nobody sees the address bar, whose own web pages take seconds to load in each window.
		chromedp.Flag("disable-features", "Translate,BlinkGenPropertyTrees,SpareRendererForSitePerProcess,"+
			"WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,PreloadTopChromeWebUI"),
		// Without this, input is dropped until a new page has been painted.
		chromedp.Flag("allow-pre-commit-input", true),
		// A request that leaves loopback is stopped as well as reported.
		chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1, EXCLUDE ::1"),
	)
	// The test's context ends before its cleanups, which still need the browser.
	allocator, stop := chromedp.NewExecAllocator(context.WithoutCancel(t.Context()), flags...)
	t.Cleanup(stop)
	browser, cancel := chromedp.NewContext(allocator)
	t.Cleanup(cancel)

	// A deadline on the context would last for the browser's whole life.
	defer time.AfterFunc(patience, stop).Stop()
	if err := chromedp.Do(browser); err != nil {
		t.Fatalf("browser: start Chromium: %v", err)
	}
	t.Cleanup(func() {
		// Asked to quit, Chromium removes its temporary files. Failing that, it is killed.
		defer time.AfterFunc(patience, stop).Stop()
		_ = chromedp.Cancel(browser)
	})
	return browser
}

func findChromium(t *testing.T) string {
	t.Helper()
	names := []string{"chromium", "chromium-browser", "google-chrome"}
	if path := os.Getenv("CLARU_CHROMIUM"); path != "" {
		names = []string{path}
	}
	return need.Program(t, "install Chromium (Debian: chromium), or set CLARU_CHROMIUM to its path", names...)
}
