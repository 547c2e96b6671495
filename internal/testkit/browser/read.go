package browser

import (
	"errors"
	"fmt"
	"strings"
)

// Text returns the rendered text of the first element that matches, once there is one.
func (p *Page) Text(selector string) string {
	p.t.Helper()
	return onElement[string](p, "read", selector, "return element.innerText.trim()")
}

// Value returns the value of the first control that matches, once there is one.
func (p *Page) Value(selector string) string {
	p.t.Helper()
	return onElement[string](p, "read", selector, "return element.value")
}

// Values returns the values of the controls that match now, in page order.
func (p *Page) Values(selector string) []string {
	p.t.Helper()
	return Eval[[]string](p, fmt.Sprintf("[...document.querySelectorAll(%s)].map(e => e.value)", quote(selector)))
}

// WaitText waits until a visible element that matches contains the text.
func (p *Page) WaitText(selector, text string) {
	p.t.Helper()
	script := fmt.Sprintf(
		"[...document.querySelectorAll(%s)].filter(e => e.checkVisibility()).map(e => e.innerText)", quote(selector))
	p.retry(fmt.Sprintf("wait for %q in %s", text, selector), func() error {
		shown, err := evaluate[[]string](p, script)
		if err != nil {
			return err
		}
		for _, s := range shown {
			if strings.Contains(s, text) {
				return nil
			}
		}
		return fmt.Errorf("the visible matches say %q", shown)
	})
}

// WaitFor waits until a JavaScript expression is truthy.
func (p *Page) WaitFor(condition string) {
	p.t.Helper()
	p.retry("wait for "+condition, func() error {
		holds, err := evaluate[bool](p, "Boolean("+condition+")")
		if err == nil && !holds {
			return errors.New("it is still false")
		}
		return err
	})
}
