package reference

import (
	"errors"
	"os/exec"
	"testing"

	"claru/internal/testkit/need"
)

// CheckDRI judges files as DRI's ingest would, and returns the checker's report and
// whether every file passed. With strict, a value that DRI would not index fails too.
func CheckDRI(t testing.TB, strict bool, files ...string) (output string, ok bool) {
	t.Helper()
	args := []string{Path(t, "dri/check")}
	python := need.Program(t, "install Python 3.10 or later (Debian: python3)", "python3")
	need.Program(t, "install libxml2's tools (Debian: libxml2-utils)", "xmllint")

	if strict {
		args = append(args, "--strict")
	}
	report, err := exec.CommandContext(t.Context(), python, append(args, files...)...).CombinedOutput()
	if exit, exited := errors.AsType[*exec.ExitError](err); exited && exit.ExitCode() == 1 {
		return string(report), false
	}
	if err != nil {
		t.Fatalf("run dri/check: %v\n%s", err, report)
	}
	return string(report), true
}
