package browser

import (
	"context"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/chromedp"
)

const (
	// patience bounds each step. Only a failing test waits this long, so it can
	// allow for a very busy machine.
	patience     = 45 * time.Second
	pollInterval = 20 * time.Millisecond
)

func run[T any](p *Page, action chromedp.Action[T]) (T, error) {
	ctx, cancel := context.WithTimeout(p.tab, patience)
	defer cancel()
	return chromedp.Run(ctx, action)
}

// send runs a DevTools command that must succeed.
func send[P, R any](p *Page, command cdp.Command[P, R], params P) R {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.tab, patience)
	defer cancel()
	result, err := chromedp.Call(ctx, command, params)
	p.must(command.Method, err)
	return result
}

// retry repeats an attempt until it succeeds, or ends the test with its last error.
func (p *Page) retry(goal string, attempt func() error) {
	p.t.Helper()
	deadline := time.Now().Add(patience)
	for err := attempt(); err != nil; err = attempt() {
		if time.Now().After(deadline) || p.tab.Err() != nil {
			p.must(goal, err)
		}
		time.Sleep(pollInterval)
	}
}

func (p *Page) must(goal string, err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatalf("browser: %s: %v\non %s", goal, err, p.events.address())
	}
}
