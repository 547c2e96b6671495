package browser

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/accessibility"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"claru/internal/testkit/need"
)

// FocusedName returns what a screen reader would call the element that has focus,
// or "" when none has.
func (p *Page) FocusedName() string {
	p.t.Helper()
	focused := Eval[*runtime.RemoteObject](p, "document.activeElement")
	tree := send(p, accessibility.GetPartialAXTree, accessibility.GetPartialAXTreeParams{
		ObjectID:       focused.ObjectID,
		FetchRelatives: new(false),
	})
	if len(tree.Nodes) == 0 || tree.Nodes[0].Name == nil || len(tree.Nodes[0].Name.Value) == 0 {
		return ""
	}
	var name string
	p.must("read the focused name", json.Unmarshal(tree.Nodes[0].Name.Value, &name))
	return strings.Join(strings.Fields(name), " ")
}

// CheckAccessibility fails the test for each of axe-core's WCAG 2.2 AA and best-practice
// rules that the page breaks. Without axe-core it skips a subtest, and the test goes on.
func (p *Page) CheckAccessibility() {
	p.t.Helper()
	p.report(p.accessibilityViolations(allRules))
}

// CheckDisplay is CheckAccessibility for the rules that depend on the width and the colour scheme.
func (p *Page) CheckDisplay() {
	p.t.Helper()
	p.report(p.accessibilityViolations(displayRules))
}

const (
	allRules     = `["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"]`
	displayRules = `["color-contrast", "link-in-text-block", "target-size", "scrollable-region-focusable", "link-name", "button-name"]`
)

func (p *Page) report(violations []string) {
	p.t.Helper()
	for _, violation := range violations {
		p.t.Errorf("browser: accessibility of %s: %s", p.events.address(), violation)
	}
}

// runAxe does not preload style sheets, because fetching them can breach the page's policy.
const runAxe = `axe.run({
	runOnly: %s,
	resultTypes: ["violations"],
	preload: false,
}).then(results => results.violations.map(rule => [
	rule.id + ": " + rule.help,
	...rule.nodes.flatMap(node => [node.target + "  " + node.html, node.failureSummary]),
].join("\n")))`

func (p *Page) accessibilityViolations(rules string) []string {
	p.t.Helper()
	axe, err := os.ReadFile(axePath())
	if err != nil {
		p.t.Run("accessibility", func(t *testing.T) {
			need.Missing(t, "axe-core", `run ".ci/tool axe" (it needs npm), or set CLARU_AXE to an axe.min.js`)
		})
		return nil
	}
	// axe needs timers. The page's own scripts were passed over as it loaded, and stay so.
	p.allowScripts(true)
	defer p.allowScripts(!p.options.NoScript)

	if !Eval[bool](p, `"axe" in window`) {
		// What DevTools evaluates is exempt from the Content-Security-Policy.
		_, err = evaluate[chromedp.Void](p, string(axe))
		p.must("load axe-core", err)
	}
	violations, err := evaluate[[]string](p, fmt.Sprintf(runAxe, rules))
	p.must("run axe-core", err)
	return violations
}

// axePath returns CLARU_AXE, or else where .ci/tool installed axe-core, or else "".
func axePath() string {
	if path := os.Getenv("CLARU_AXE"); path != "" {
		return path
	}
	cache, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	pattern := filepath.Join(cache, "claru-tools", "axe-core-*", "node_modules", "axe-core", "axe.min.js")
	versions, err := filepath.Glob(pattern)
	if err != nil || len(versions) == 0 {
		return ""
	}
	return versions[len(versions)-1]
}
