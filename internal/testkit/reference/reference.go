// Package reference gives tests the reference folder: standards, samples and DRI's
// schemas, which are other people's work and so are kept outside the repository.
package reference

import (
	"os"
	"path/filepath"
	"testing"
)

// Path returns the absolute path of a slash-separated name in the reference folder:
// CLARU_REFERENCE, by default "shared" beside the module root. It skips the test
// when the folder is absent.
func Path(t testing.TB, name string) string {
	t.Helper()
	folder := os.Getenv("CLARU_REFERENCE")
	if folder == "" {
		folder = filepath.Join("..", "shared")
	}
	if !filepath.IsAbs(folder) {
		// Each package's tests run in a different directory.
		folder = filepath.Join(moduleRoot(t), folder)
	}
	if _, err := os.Stat(folder); err != nil {
		t.Skipf("no reference folder at %s: set CLARU_REFERENCE to where it is", folder)
	}
	return filepath.Join(folder, filepath.FromSlash(name))
}

// startDir is read before any test can change directory.
var startDir, errStartDir = os.Getwd()

func moduleRoot(t testing.TB) string {
	t.Helper()
	if errStartDir != nil {
		t.Fatalf("find the module root: %v", errStartDir)
	}
	for dir := startDir; ; dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
		if dir == filepath.Dir(dir) {
			t.Fatalf("no go.mod in or above %s", startDir)
		}
	}
}
