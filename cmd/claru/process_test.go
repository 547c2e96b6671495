package main

import (
	"bufio"
	"os"
	"os/exec"
	"strings"
	"testing"

	"claru/internal/testkit/need"
)

const asProgram = "CLARU_TEST_AS_PROGRAM"

// TestMain lets the test binary stand in for claru, so that a test can run commands as real processes.
func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		main()
	}
	os.Exit(m.Run())
}

// process prepares a command line, whose arguments hold no spaces, to run as a child that ends with the test.
func process(t testing.TB, line string) *exec.Cmd {
	t.Helper()
	need.FullRun(t, "starts a child process")
	program, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	child := exec.CommandContext(t.Context(), program, strings.Fields(line)...)
	child.Env = append(os.Environ(), asProgram+"=1")
	return child
}

// startServer serves the workspace's catalogue from a child process. Kill gives that no chance to tidy up.
func startServer(t *testing.T) (address string, kill func()) {
	t.Helper()
	child := process(t, "serve --listen 127.0.0.1:0 --base-url= --keep-backups 0 --log-level error")
	child.Stderr = t.Output()
	out, err := child.StdoutPipe()
	if err == nil {
		err = child.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	kill = func() {
		_ = child.Process.Kill()
		_ = child.Wait()
	}
	t.Cleanup(kill)
	words := bufio.NewScanner(out)
	words.Split(bufio.ScanWords)
	for words.Scan() {
		if strings.HasPrefix(words.Text(), "http://127.0.0.1:") {
			return words.Text(), kill
		}
	}
	t.Fatal("the server did not start")
	return "", nil
}
