package browser

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// serve serves testdata under a strict policy, and returns its address.
func serve(t *testing.T) string {
	t.Helper()
	mux := http.NewServeMux()
	mux.Handle("/", http.FileServer(http.Dir("testdata")))
	mux.HandleFunc("POST /echo", func(w http.ResponseWriter, r *http.Request) {
		_, file, err := r.FormFile("file")
		if err != nil {
			http.Error(w, err.Error(), http.StatusBadRequest)
			return
		}
		fmt.Fprintf(w, "%s|%q|%s|%s", r.FormValue("title"), r.FormValue("notes"), r.FormValue("lang"), file.Filename)
	})
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", "default-src 'self'")
		mux.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	return server.URL
}

func expect[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

func TestFillingAForm(t *testing.T) {
	for name, options := range map[string]Options{"with scripts": {}, "without scripts": {NoScript: true}} {
		t.Run(name, func(t *testing.T) {
			site := serve(t)
			page := Open(t, options)
			page.Visit(site)
			expect(t, "first focus", page.FocusedName(), "Title")
			page.CheckAccessibility()
			expect(t, "scripts ran", page.Text("output") == "scripted", !options.NoScript)

			page.Type("old")
			page.Fill("[name=title]", "")
			expect(t, "cleared title", page.Value("[name=title]"), "")
			page.Type("old")
			page.Fill("[name=title]", "Báid")
			page.TabTo("Notes")
			page.Type("Oileán\n")
			page.Paste("Árann")
			page.Press("Shift+Tab")
			expect(t, "focus after Shift+Tab", page.FocusedName(), "Title")
			page.TabTo("Save record")
			page.TabTo("Title") // round the end of the page
			page.Select("select", "ga")
			expect(t, "values", strings.Join(page.Values("[name=title], select"), " "), "Báid ga")
			page.Upload("[name=file]", "testdata/style.css")

			for range 2 {
				file := page.Download(func() { page.ClickText("Download") })
				expect(t, "downloaded file", filepath.Base(file), "boats.css")
			}

			page.Navigating(func() { page.ClickText("Save record") })
			expect(t, "address", page.URL(), site+"/echo")
			page.WaitText("body", `Báid|"Oileán\r\nÁrann"|ga|style.css`)
		})
	}
}

func TestScriptsSeeRealEvents(t *testing.T) {
	page := Open(t, Options{})
	page.Visit(serve(t))
	page.Click("textarea")
	page.Paste("currach")
	page.WaitText("output", "pasted currach")
	page.Press("Ctrl+s")
	page.WaitFor(`document.querySelector("output").value === "saved"`)
	expect(t, "notes", page.Value("textarea"), "currach")

	for _, offline := range []bool{true, false} {
		page.SetOffline(offline)
		expect(t, "navigator.onLine", Eval[bool](page, "navigator.onLine"), !offline)
		expect(t, "fetch failed", Eval[bool](page, `fetch("/", {cache: "no-store"}).then(() => false, () => true)`), offline)
	}
}

func TestTabsShareCookiesAndOptions(t *testing.T) {
	site := serve(t)
	first := Open(t, Options{Dark: true, Width: 320})
	first.Visit(site)
	Eval[string](first, `document.cookie = "boat=hooker"`)

	second := first.NewTab()
	second.Visit(site)
	expect(t, "cookie", Eval[string](second, "document.cookie"), "boat=hooker")
	expect(t, "width", Eval[int](second, "innerWidth"), 320)
	expect(t, "dark", Eval[bool](second, `matchMedia("(prefers-color-scheme: dark)").matches`), true)
	first.Type("a")
	expect(t, "title in the first tab", first.Value("[name=title]"), "a")
	second.Close()
	first.Screenshot(filepath.Join(t.TempDir(), "page.png"))
}

func TestTransferredCountsEveryVisitInFull(t *testing.T) {
	bodies := 0
	for _, name := range []string{"index.html", "style.css", "script.js"} {
		body, err := os.ReadFile(filepath.Join("testdata", name))
		if err != nil {
			t.Fatal(err)
		}
		bodies += len(body)
	}
	site := serve(t)
	page := Open(t, Options{})
	page.Visit(site)
	const headers = 1500
	if got := page.Transferred(); got < bodies || got > bodies+headers {
		t.Errorf("Transferred() = %d, want %d and some headers", got, bodies)
	}
}

func TestFaultsAreNoticed(t *testing.T) {
	page := Open(t, Options{})
	page.Visit(serve(t) + "/faulty.html")
	faults := strings.Join(page.events.takeFaults(), "\n")
	for _, want := range []string{"sunk", "policy violation"} {
		if !strings.Contains(faults, want) {
			t.Errorf("no %q among the faults:\n%s", want, faults)
		}
	}

	if _, err := os.Stat(axePath()); err != nil {
		page.CheckAccessibility() // says how to get axe-core
		return
	}
	violations := page.accessibilityViolations(allRules)
	unlabelled := func(violation string) bool { return strings.HasPrefix(violation, "label:") }
	if !slices.ContainsFunc(violations, unlabelled) {
		t.Errorf("the unlabelled input is not among %q", violations)
	}
}

func TestLeavesLoopback(t *testing.T) {
	for address, want := range map[string]bool{
		"http://127.0.0.1:8080/":        false,
		"http://[::1]:8080/":            false,
		"http://localhost/":             false,
		"data:text/plain,boat":          false,
		"https://example.org/":          true,
		"http://localhost.example.org/": true,
	} {
		expect(t, address, leavesLoopback(address), want)
	}
}
