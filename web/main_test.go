package web_test

import (
	"testing"

	"claru/internal/testkit/browser"
)

func TestMain(m *testing.M) { browser.Main(m) }
