package browser

import (
	"encoding/json"
	"fmt"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// Eval returns the value of a JavaScript expression, awaiting it if it is a promise.
// It works with NoScript too, but timers and event listeners then never fire.
func Eval[T any](p *Page, expression string) T {
	p.t.Helper()
	value, err := evaluate[T](p, expression)
	p.must("evaluate "+expression, err)
	return value
}

func evaluate[T any](p *Page, expression string) (T, error) {
	return run(p, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
}

// onElement waits for an element to match the selector, then retries the body of a
// JavaScript function of "element" until it returns without throwing.
func onElement[T any](p *Page, verb, selector, body string) T {
	p.t.Helper()
	script := fmt.Sprintf(`{
		const element = document.querySelector(%s);
		if (!element) throw "no element matches";
		(() => { %s })();
	}`, quote(selector), body)

	var value T
	p.retry(verb+" "+selector, func() (err error) {
		value, err = evaluate[T](p, script)
		return err
	})
	return value
}

func (p *Page) objectID(selector string) runtime.RemoteObjectID {
	p.t.Helper()
	return onElement[*runtime.RemoteObject](p, "find", selector, "return element").ObjectID
}

func (p *Page) allowScripts(allow bool) {
	p.t.Helper()
	send(p, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: !allow})
}

// quote returns text as a JavaScript string literal.
func quote(text string) string {
	literal, _ := json.Marshal(text) // a string always encodes
	return string(literal)
}
