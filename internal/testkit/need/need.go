// Package need decides what becomes of a test when a tool it needs is not installed.
package need

import (
	"os"
	"os/exec"
	"testing"
)

// Program returns the path of the first of the named programs that is installed.
// When none is, it ends the test as [Missing] does.
func Program(t testing.TB, advice string, names ...string) string {
	t.Helper()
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
	if os.Getenv("CLARU_TEST_NO_SKIP") != "" {
		t.Fatalf("%s was not found, and CLARU_TEST_NO_SKIP is set: %s", tool, advice)
	}
	t.Skipf("%s was not found: %s", tool, advice)
}
