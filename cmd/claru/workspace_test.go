package main

import (
	"context"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// enterWorkspace moves a test into a temporary copy of testdata, whose catalogue would be in "data".
func enterWorkspace(t *testing.T) {
	t.Helper()
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS("testdata")); err != nil {
		t.Fatal(err)
	}
	t.Chdir(dir)
	t.Setenv("CLARU_DATA", "data")
}

type printed struct {
	out, messages string
	status        int
}

func invoke(ctx context.Context, in io.Reader, arguments ...string) printed {
	var out, messages strings.Builder
	status := run(&console{ctx: ctx, in: in, out: &out, messages: &messages}, arguments)
	return printed{out.String(), messages.String(), status}
}

// succeed runs a command line whose arguments hold no spaces, and returns its results.
func succeed(t *testing.T, line string) string {
	t.Helper()
	got := invoke(t.Context(), strings.NewReader(""), strings.Fields(line)...)
	if got.status != exitSuccess {
		t.Fatalf("claru %s: exit %d\n%s%s", line, got.status, got.out, got.messages)
	}
	return got.out
}

// commandCase is one command line, run in a workspace of its own.
type commandCase struct {
	name   string
	files  map[string]string // added to the workspace
	before []string          // command lines that set the scene
	line   string
	in     string

	status   int
	out      []string // passages of the results; with none, there must be no results
	messages []string // passages of the messages
	changes  []string // every file outside the catalogue that is written, changed or removed
}

func runCases(t *testing.T, cases []commandCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			enterWorkspace(t)
			for path, content := range c.files {
				putFile(t, path, content)
			}
			for _, line := range c.before {
				succeed(t, line)
			}
			c.check(t)
		})
	}
}

func (c commandCase) check(t *testing.T) {
	t.Helper()
	before := workspaceFiles(t)
	got := invoke(t.Context(), strings.NewReader(c.in), strings.Fields(c.line)...)
	if got.status != c.status {
		t.Errorf("claru %s: exit %d, want %d\n%s", c.line, got.status, c.status, got.messages)
	}
	if len(c.out) == 0 && got.out != "" {
		t.Errorf("claru %s: unexpected results:\n%s", c.line, got.out)
	}
	wantPassages(t, got.out, c.out...)
	wantPassages(t, got.messages, c.messages...)

	after := workspaceFiles(t)
	for _, path := range c.changes {
		if before[path] == after[path] {
			t.Errorf("claru %s did not write %s", c.line, path)
		}
		delete(before, path)
		delete(after, path)
	}
	if diff := cmp.Diff(before, after); diff != "" {
		t.Errorf("claru %s changed other files:\n%s", c.line, diff)
	}
}

func wantPassages(t *testing.T, text string, passages ...string) {
	t.Helper()
	for _, passage := range passages {
		if !strings.Contains(text, filepath.FromSlash(passage)) && !strings.Contains(text, passage) {
			t.Errorf("want %q in:\n%s", passage, text)
		}
	}
}

func workspaceFiles(t *testing.T) map[string]string {
	t.Helper()
	files := map[string]string{}
	err := fs.WalkDir(os.DirFS("."), ".", func(path string, entry fs.DirEntry, err error) error {
		if path == "data" {
			return fs.SkipDir
		}
		if err == nil && !entry.IsDir() {
			files[path] = contentOf(t, path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func contentOf(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func putFile(t *testing.T, path, content string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
}

func wantAbsent(t *testing.T, path string) {
	t.Helper()
	if _, err := os.Stat(path); err == nil {
		t.Errorf("%s was created", path)
	}
}
