package manual_test

import (
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/PuerkitoBio/goquery"
	"github.com/google/go-cmp/cmp"

	"claru/docs"
	"claru/internal/manual"
	"claru/internal/route"
)

func read(t *testing.T, files fs.FS) *manual.Manual {
	t.Helper()
	m, err := manual.Read(files)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("..", "..", path))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func has(m *manual.Manual, topic route.Topic) bool {
	page, found := m.Page(topic.Page)
	isAsked := func(s manual.Section) bool { return s.Anchor == topic.Section }
	return found && (topic.Section == "" || slices.ContainsFunc(page.Sections, isAsked))
}

func TestEveryLinkInTheManualResolves(t *testing.T) {
	m := read(t, docs.Files)
	for _, page := range m.Pages {
		doc, err := goquery.NewDocumentFromReader(strings.NewReader(page.HTML))
		if err != nil {
			t.Fatal(err)
		}
		for _, link := range doc.Find("a").EachIter() {
			address := link.AttrOr("href", "")
			target, err := (&url.URL{Path: route.HelpPage.Path(page.Name)}).Parse(address)
			if err != nil || !target.IsAbs() && !has(m, route.Topic{Page: strings.TrimPrefix(target.Path, route.HelpPage.Prefix()), Section: target.Fragment}) {
				t.Errorf("docs/%s.md links to %s, which is not there", page.Name, address)
			}
		}
		for _, image := range doc.Find("img").EachIter() {
			if _, err := fs.Stat(docs.Files, image.AttrOr("src", "")); err != nil {
				t.Errorf("docs/%s.md: %v", page.Name, err)
			}
		}
		for _, outside := range regexp.MustCompile(`\]\((\.\./[^)#]+)`).FindAllStringSubmatch(readFile(t, "docs/"+page.Name+".md"), -1) {
			readFile(t, "docs/"+outside[1])
		}
		if strings.Contains(page.HTML, "raw HTML omitted") {
			t.Errorf("docs/%s.md has HTML, which Help leaves out", page.Name)
		}
	}
	for _, link := range regexp.MustCompile(`\]\(docs/([\w-]+)\.md#?([^)]*)\)`).FindAllStringSubmatch(readFile(t, "README.md"), -1) {
		if !has(m, route.Topic{Page: link[1], Section: link[2]}) {
			t.Errorf("README.md has %s, which is not there", link[0])
		}
	}
}

func TestEveryRoutesTopicExists(t *testing.T) {
	m := read(t, docs.Files)
	for _, r := range route.All() {
		if !has(m, r.Topic()) {
			t.Errorf("Help for %s is %s, which is not there", r, r.Topic().Path())
		}
	}
}

func TestTheContentsListEveryPageAsTheReadmeDoes(t *testing.T) {
	entry := regexp.MustCompile(`^- \[(.+?)\]\((.+?)\.md\): (.+)`)
	table, group, listed := "| For | Page | Covers |\n|---|---|---|\n", "", []string{route.Contents.Page}
	for line := range strings.Lines(readFile(t, "docs/contents.md")) {
		if heading, found := strings.CutPrefix(line, "## "); found {
			group = " " + strings.TrimSpace(heading)
		}
		if parts := entry.FindStringSubmatch(line); parts != nil {
			table += fmt.Sprintf("|%s | [%s](docs/%s.md) | %s |\n", group, parts[1], parts[2], parts[3])
			group, listed = "", append(listed, parts[2])
		}
	}
	_, readme, _ := strings.Cut(readFile(t, "README.md"), "\n| For |")
	readme, _, _ = strings.Cut("| For |"+readme, "\n\n")
	if diff := cmp.Diff(strings.TrimSpace(table), strings.TrimSpace(readme)); diff != "" {
		t.Errorf("the lists differ (-docs/contents.md +README.md):\n%s", diff)
	}
	for _, page := range read(t, docs.Files).Pages {
		if !slices.Contains(listed, page.Name) {
			t.Errorf("docs/contents.md does not list %s.md", page.Name)
		}
	}
}

var sample = fstest.MapFS{
	"boats.md": {Data: []byte("# Boats\n\nSee [oars](gear.md#oars), [a site](https://example.org/a.md) and [the `code`](../main.go).\n\n" +
		"## Clárú's `--data` folder, & more\n\nTurf was\ncarried under sail.\n\n## Notes\n\n## Notes\n\n| Boat | \"Length\" |\n|---|--:|\n| Hooker | 12 |\n")},
	"gear.md": {Data: []byte("# Gear\n\n## Oars\n\nFor when there is no sail.\n\n## Sails\n\nBarked calico.\n")},
}

func TestAPageIsRenderedWithGitHubsAnchors(t *testing.T) {
	page, _ := read(t, sample).Page("boats")
	for _, want := range []string{
		`id="clárús---data-folder--more"`, `id="notes"`, `id="notes-1"`,
		`href="gear#oars"`, `href="https://example.org/a.md"`, `and the <code>code</code>.`,
		`data-label="&quot;Length&quot;"`, `align="right"`,
	} {
		if !strings.Contains(page.HTML, want) {
			t.Errorf("no %s in\n%s", want, page.HTML)
		}
	}
}

func TestSearchFindsSectionsWithEveryWord(t *testing.T) {
	m := read(t, sample)
	folder := "/help/boats#clárús---data-folder--more"
	for query, want := range map[string][]string{
		"SAIL":        {"/help/gear#sails", folder, "/help/gear#oars"},
		"claru, turf": {folder},
		"was carried": {folder},
		"hooker":      {"/help/boats#notes-1"},
		"site":        {"/help/boats"},
		"turf calico": nil,
		"ail":         nil,
		"?":           nil,
	} {
		var got []string
		for _, result := range m.Search(query) {
			got = append(got, result.Topic.Path())
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q finds %v, want %v", query, got, want)
		}
	}
}
