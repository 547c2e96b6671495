// Package firefox runs a test's script in Firefox, which Puppeteer drives through WebDriver BiDi.
package firefox

import (
	_ "embed"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"claru/internal/testkit/need"
)

//go:embed run.cjs
var runner string

// Job is what a script is given, beside its page.
type Job struct {
	URL      string `json:"url"`
	Name     string `json:"name"`
	Password string `json:"password"`
	Upload   string `json:"upload"` // the path of a file to attach
}

// settings is what run.cjs is given.
type settings struct {
	Firefox   string `json:"firefox"`
	Puppeteer string `json:"puppeteer"`
	Proxy     string `json:"proxy"`
	Script    string `json:"script"`
	Downloads string `json:"downloads"`
	Job       Job    `json:"job"`
}

// Run calls the function that a script exports, waits for the file that it downloads, and returns the file's path.
// The test fails if the script does, or if a page has a script error or asks another site for anything.
func Run(t *testing.T, script string, job Job) string {
	t.Helper()
	node := need.Program(t, "install Node.js 18 or later (Debian: nodejs)", "node")
	encoded, err := json.Marshal(settings{
		Firefox:   findFirefox(t),
		Puppeteer: findPuppeteer(t),
		Proxy:     startRefusingProxy(t),
		Script:    script,
		Downloads: t.TempDir(),
		Job:       job,
	})
	if err != nil {
		t.Fatal(err)
	}

	var complaints strings.Builder
	command := exec.CommandContext(t.Context(), node, "-", string(encoded))
	command.Stdin = strings.NewReader(runner)
	command.Stderr = &complaints
	// Firefox writes to the home folder, whatever profile it is given.
	command.Env = append(os.Environ(), "HOME="+t.TempDir())
	downloaded, err := command.Output()
	if err != nil {
		t.Fatalf("firefox: %s: %v\n%s", script, err, &complaints)
	}
	return string(downloaded)
}

// startRefusingProxy stops any request of Firefox's own that its preferences leave on.
func startRefusingProxy(t *testing.T) string {
	t.Helper()
	proxy := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		t.Logf("firefox: refused a request for %s", r.Host)
		w.WriteHeader(http.StatusForbidden)
	}))
	t.Cleanup(proxy.Close)
	return proxy.URL
}

func findFirefox(t *testing.T) string {
	t.Helper()
	names := []string{"firefox-esr", "firefox"}
	if path := os.Getenv("CLARU_FIREFOX"); path != "" {
		names = []string{path}
	}
	return need.Program(t, "install Firefox (Debian: firefox-esr), or set CLARU_FIREFOX to its path", names...)
}

// findPuppeteer returns CLARU_PUPPETEER, or else where .ci/tool installed puppeteer-core.
func findPuppeteer(t *testing.T) string {
	t.Helper()
	if path := os.Getenv("CLARU_PUPPETEER"); path != "" {
		return path
	}
	cache, _ := os.UserCacheDir() // without one, nothing matches
	versions, err := filepath.Glob(filepath.Join(cache, "claru-tools", "puppeteer-core-*", "node_modules", "puppeteer-core"))
	if err != nil || len(versions) == 0 {
		need.Missing(t, "puppeteer-core", `run ".ci/tool puppeteer" (it needs npm), or set CLARU_PUPPETEER to its folder`)
	}
	return versions[len(versions)-1]
}
