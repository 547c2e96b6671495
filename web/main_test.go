package web_test

import (
	"runtime/debug"
	"testing"

	"claru/internal/testkit/browser"
)

func TestMain(m *testing.M) {
	debug.SetGCPercent(400) // the tests keep little and discard much
	browser.Main(m)
}
