// Package need decides what becomes of a test when a tool it needs is not installed, or the run is short.
package need

import (
	"os"
	"os/exec"
	"testing"
)

// FullRun skips a slow test under "go test -short", whether or not CLARU_TEST_NO_SKIP is set.
// The reason completes "this test ...", as in "imports 10,000 rows".
func FullRun(t testing.TB, reason string) {
	t.Helper()
	if testing.Short() {
		t.Skipf("left out by -short: this test %s", reason)
	}
}

// Program returns the path of the first of the named programs that is installed.
// When none is, it ends the test as [Missing] does. A short run skips the test.
func Program(t testing.TB, advice string, names ...string) string {
	t.Helper()
	FullRun(t, "runs "+names[0])
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	Missing(t, names[0], advice)
	return ""
}

// Missing skips the test with advice on how to get the tool. With CLARU_TEST_NO_SKIP
// set it fails the test instead, so that CI cannot pass by running nothing.
func Missing(t testing.TB, tool, advice string) {
	t.Helper()
	FullRun(t, "needs "+tool)
	if os.Getenv("CLARU_TEST_NO_SKIP") != "" {
		t.Fatalf("%s was not found, and CLARU_TEST_NO_SKIP is set: %s", tool, advice)
	}
	t.Skipf("%s was not found: %s", tool, advice)
}
