package browser

import (
	"context"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/target"
	"github.com/chromedp/chromedp"
)

// pool holds the processes that no test is using. Each serves one test at a time, as it has only one clipboard.
var pool struct {
	sync.Mutex
	reusing bool
	idle    []chromium
}

// Main runs a package's tests from its TestMain, and lets each reuse the Chromium of an earlier one.
// Without it every test starts its own, since nothing would end the last.
func Main(m *testing.M) {
	pool.reusing = true
	m.Run()
	for _, c := range pool.idle {
		c.quit()
	}
}

// profile is what tabs share: cookies, storage and a cache.
type profile struct {
	browser context.Context
	id      cdp.BrowserContextID
}

// openProfile returns an empty profile, which lasts until the test ends.
func openProfile(t *testing.T) profile {
	t.Helper()
	c, found := takeIdle()
	if !found {
		c = startChromium(t)
	}
	t.Cleanup(func() { release(c, t.Failed()) })

	// chromedp.WithNewBrowserContext would open a window that no test uses.
	defer time.AfterFunc(stepTimeout, c.kill).Stop()
	created, err := chromedp.CallBrowser(c.browser, target.CreateBrowserContext, target.CreateBrowserContextParams{})
	if err != nil {
		t.Fatalf("browser: open a profile: %v", err)
	}
	t.Cleanup(func() {
		defer time.AfterFunc(stepTimeout, c.kill).Stop()
		// This fails only if the browser has gone, and the profile with it.
		_, _ = chromedp.CallBrowser(c.browser, target.DisposeBrowserContext, target.DisposeBrowserContextParams(created))
	})
	return profile{c.browser, created.BrowserContextID}
}

func takeIdle() (c chromium, found bool) {
	pool.Lock()
	defer pool.Unlock()
	if len(pool.idle) == 0 {
		return c, false
	}
	c, pool.idle = pool.idle[0], pool.idle[1:]
	return c, true
}

// release ends the process of a test that failed, in case the process was the cause.
func release(c chromium, failed bool) {
	if failed || !pool.reusing {
		c.quit()
		return
	}
	pool.Lock()
	defer pool.Unlock()
	pool.idle = append(pool.idle, c)
}
