package browser

import (
	"errors"
	"fmt"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// Click clicks the first element that matches the selector and that a mouse can reach.
func (p *Page) Click(selector string) {
	p.t.Helper()
	p.click(selector, fmt.Sprintf("document.querySelectorAll(%s)", quote(selector)))
}

// ClickText clicks the first visible button, link or summary with exactly this
// accessible name or text.
func (p *Page) ClickText(name string) {
	p.t.Helper()
	p.click(quote(name), fmt.Sprintf("(%s)(%s)", controlsNamed, quote(name)))
}

const controlsNamed = `name => {
	const controls = "button, a[href], summary, [role=button], [role=link], input[type=submit], input[type=button]";
	const names = control => [
		control.ariaLabelledByElements?.map(label => label.textContent).join(" "),
		control.ariaLabel,
		control.innerText,
		control.textContent,
		control.matches("input") ? control.value : null,
	];
	return [...document.querySelectorAll(controls)]
		.filter(control => names(control).some(text => text?.replace(/\s+/g, " ").trim() === name));
}`

// reachablePoint scrolls to the first of some elements that would receive a click.
const reachablePoint = `elements => {
	let obstacle = "no element matches";
	for (const element of elements) {
		if (!element.checkVisibility({visibilityProperty: true})) { obstacle = "it is hidden"; continue; }
		if (element.matches(":disabled")) { obstacle = "it is disabled"; continue; }
		element.scrollIntoView({block: "center", inline: "nearest", behavior: "instant"});
		const box = element.getClientRects()[0];
		const x = box.x + box.width / 2, y = box.y + box.height / 2;
		const hit = document.elementFromPoint(x, y);
		if (element.contains(hit) || hit?.closest("label")?.control === element) return {x, y};
		obstacle = hit ? "it is under " + hit.cloneNode().outerHTML : "it is off the screen";
	}
	throw obstacle;
}`

type point struct{ X, Y float64 }

func (p *Page) click(description, elements string) {
	p.t.Helper()
	script := fmt.Sprintf("(%s)(%s)", reachablePoint, elements)
	var pointer *point
	p.retry("click "+description, func() error {
		target, err := evaluate[point](p, script)
		if err != nil {
			return err
		}
		if pointer != nil && *pointer == target {
			return nil
		}
		// Point first and look again: hovering or a late reply may shift the page.
		pointer = &target
		_, err = run(p, chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, target.X, target.Y))
		return errors.Join(errors.New("it keeps moving"), err)
	})
	_, err := run(p, chromedp.MouseClickXY(pointer.X, pointer.Y))
	p.must("click "+description, err)
}
