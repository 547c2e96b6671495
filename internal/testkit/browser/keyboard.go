package browser

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// maxTabStops is more than the longest form has.
const maxTabStops = 500

var modifierKeys = map[string]kb.Modifier{
	"Alt":   kb.ModifierAlt,
	"Ctrl":  kb.ModifierCtrl,
	"Meta":  kb.ModifierMeta,
	"Shift": kb.ModifierShift,
}

var namedKeys = map[string]string{
	"ArrowDown": kb.ArrowDown, "ArrowLeft": kb.ArrowLeft, "ArrowRight": kb.ArrowRight, "ArrowUp": kb.ArrowUp,
	"Backspace": kb.Backspace, "Delete": kb.Delete, "End": kb.End, "Enter": kb.Enter, "Escape": kb.Escape,
	"F8": kb.F8, "F9": kb.F9, "Home": kb.Home, "PageDown": kb.PageDown, "PageUp": kb.PageUp, "Space": " ", "Tab": kb.Tab,
}

// Type types text, key by key, into whatever has focus. A line feed is Enter.
func (p *Page) Type(text string) {
	p.t.Helper()
	for _, character := range strings.ReplaceAll(text, "\n", kb.Enter) {
		p.strike(keyFor(character), kb.ModifierNone)
	}
}

// Press presses a key or a chord, such as "Enter", "Space", "Ctrl+s" or "Shift+Tab".
func (p *Page) Press(chord string) {
	p.t.Helper()
	name, held := chord, kb.ModifierNone
	for {
		prefix, rest, _ := strings.Cut(name, "+")
		modifier, ok := modifierKeys[prefix]
		if !ok {
			break
		}
		name, held = rest, held|modifier
	}
	if key, ok := namedKeys[name]; ok {
		name = key
	}
	if utf8.RuneCountInString(name) != 1 {
		p.t.Fatalf("browser: press %s: unknown key", chord)
	}
	character, _ := utf8.DecodeRuneInString(name)
	p.strike(keyFor(character), held)
}

// TabTo presses Tab until the focused control has exactly this accessible name.
// It presses nothing if that is already so.
func (p *Page) TabTo(name string) {
	p.t.Helper()
	var passed []string
	for range maxTabStops {
		focused := p.FocusedName()
		if focused == name {
			return
		}
		if !slices.Contains(passed, focused) {
			passed = append(passed, focused)
		}
		p.Press("Tab")
	}
	p.must("tab to "+quote(name), fmt.Errorf("no such stop among %q", passed))
}

// Paste puts text on the clipboard and pastes it into whatever has focus.
func (p *Page) Paste(text string) {
	p.t.Helper()
	copied := send(p, runtime.Evaluate, runtime.EvaluateParams{
		Expression:   fmt.Sprintf("navigator.clipboard.writeText(%s)", quote(text)),
		AwaitPromise: new(true),
		UserGesture:  new(true),
	})
	if copied.ExceptionDetails != nil {
		p.must("copy to the clipboard", fmt.Errorf("refused: %s", copied.Result.Description))
	}
	// Naming the command makes it work where the shortcut is another.
	p.strike(keyFor('v'), kb.ModifierCtrl, "paste")
}

// Clipboard returns the text that was last copied. It pastes that into a box of its own, and so needs no permission.
func (p *Page) Clipboard() string {
	p.t.Helper()
	Eval[chromedp.Void](p, `document.body.appendChild(document.createElement("textarea")).focus()`)
	p.strike(keyFor('v'), kb.ModifierCtrl, "paste")
	return Eval[string](p, `{ const box = document.activeElement; box.remove(); box.value }`)
}

func keyFor(character rune) kb.Key {
	if key, ok := kb.Keys[character]; ok {
		return *key
	}
	text := string(character)
	return kb.Key{Key: text, Text: text, Print: true, Shift: unicode.IsUpper(character)}
}

// strike sends a key's text with its keydown, so that preventDefault holds the text
// back as it does for a real keyboard. chromedp.KeyEvent sends the two apart.
func (p *Page) strike(key kb.Key, held kb.Modifier, commands ...string) {
	p.t.Helper()
	if key.Shift {
		held |= kb.ModifierShift
	}
	up := input.DispatchKeyEventParams{
		Type:                  input.DispatchKeyEventTypeKeyUp,
		Key:                   key.Key,
		Code:                  key.Code,
		WindowsVirtualKeyCode: key.Windows,
		Modifiers:             int64(held),
	}
	down := up
	down.Type, down.Commands = input.DispatchKeyEventTypeKeyDown, commands
	if key.Print && held&^kb.ModifierShift == 0 {
		down.Text = key.Text
	}
	send(p, input.DispatchKeyEvent, down)
	send(p, input.DispatchKeyEvent, up)
}
