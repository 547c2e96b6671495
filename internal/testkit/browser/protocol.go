package browser

import (
	"context"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/chromedp"

	"claru/internal/testkit/wait"
)

// stepTimeout bounds each step. Only a failing test waits this long, so it can allow for a very busy machine.
const stepTimeout = 45 * time.Second

func run[T any](p *Page, action chromedp.Action[T]) (T, error) {
	ctx, cancel := context.WithTimeout(p.tab, stepTimeout)
	defer cancel()
	return chromedp.Run(ctx, action)
}

// send runs a DevTools command that must succeed.
func send[P, R any](p *Page, command cdp.Command[P, R], params P) R {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.tab, stepTimeout)
	defer cancel()
	result, err := chromedp.Call(ctx, command, params)
	p.must(command.Method, err)
	return result
}

// retry repeats an attempt until it succeeds, or ends the test with its last error.
func (p *Page) retry(goal string, attempt func() error) {
	p.t.Helper()
	var err error
	wait.Within(stepTimeout, func() bool {
		err = attempt()
		return err == nil || p.tab.Err() != nil
	})
	p.must(goal, err)
}

func (p *Page) must(goal string, err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatalf("browser: %s: %v\non %s", goal, err, p.events.address())
	}
}
