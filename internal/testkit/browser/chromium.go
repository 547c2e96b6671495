package browser

import (
	"context"
	"os"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"claru/internal/testkit/need"
)

// chromium is a running process.
type chromium struct {
	browser context.Context
	kill    context.CancelFunc
}

func startChromium(t *testing.T) chromium {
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
		// Fewer processes take less time to start and to talk to each other.
		chromedp.Flag("in-process-gpu", true),
		chromedp.Flag("enable-features", "NetworkServiceInProcess2"),
		// Without this, input is dropped until a new page has been painted.
		chromedp.Flag("allow-pre-commit-input", true),
		// A request that leaves loopback is stopped as well as reported.
		chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1, EXCLUDE ::1"),
	)
	// The process may outlast the test.
	allocator, kill := chromedp.NewExecAllocator(context.WithoutCancel(t.Context()), flags...)
	browser, _ := chromedp.NewContext(allocator)

	// A deadline on the context would last for the browser's whole life.
	defer time.AfterFunc(stepTimeout, kill).Stop()
	if err := chromedp.Do(browser); err != nil {
		kill()
		t.Fatalf("browser: start Chromium: %v", err)
	}
	return chromium{browser, kill}
}

// quit asks first, because Chromium then removes its temporary files.
func (c chromium) quit() {
	defer c.kill()
	defer time.AfterFunc(stepTimeout, c.kill).Stop()
	_ = chromedp.Cancel(c.browser)
}

func findChromium(t *testing.T) string {
	t.Helper()
	names := []string{"chromium", "chromium-browser", "google-chrome"}
	if path := os.Getenv("CLARU_CHROMIUM"); path != "" {
		names = []string{path}
	}
	return need.Program(t, "install Chromium (Debian: chromium), or set CLARU_CHROMIUM to its path", names...)
}
