package format_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"github.com/google/go-cmp/cmp"

	"claru/internal/testkit/reference"
)

func sample(t *testing.T, name string) string {
	t.Helper()
	content, err := os.ReadFile(reference.Path(t, "samples/"+name))
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func TestSamplesGiveTheirCounts(t *testing.T) {
	t.Parallel()
	read := 0
	for row := range strings.Lines(sample(t, "ORIGIN.tsv")) {
		columns := strings.Split(row, "\t")
		if name := columns[0]; !strings.HasSuffix(name, ".xml") && !strings.HasSuffix(name, ".html") {
			continue
		}
		read++
		entries, err := readAll(sample(t, columns[0]))
		deleted := 0
		for _, entry := range entries {
			if entry.Deleted {
				deleted++
			} else if len(entry.Record.Values) == 0 {
				t.Errorf("%s, line %d: an empty record", columns[0], entry.Line)
			}
		}
		got := strings.TrimSuffix(fmt.Sprintf("%d (%d deleted)", len(entries), deleted), " (0 deleted)")
		if got != columns[1] || err != nil {
			t.Errorf("%s: got %s records and error %v, want %s", columns[0], got, err, columns[1])
		}
	}
	if read == 0 {
		t.Error("there are no samples")
	}
}

func TestTheIPSMSAppendixIsWrittenBackAsItCame(t *testing.T) {
	tags := func(page string) []string {
		document, err := goquery.NewDocumentFromReader(strings.NewReader(page))
		if err != nil {
			t.Fatal(err)
		}
		return document.Find("meta").Map(func(_ int, tag *goquery.Selection) string {
			return tag.AttrOr("name", "") + "|" + tag.AttrOr("scheme", "") + "|" + strings.TrimSpace(tag.AttrOr("content", ""))
		})
	}
	appendix := sample(t, "standards/ipsms.html")
	got := tags(write("ipsms", readOne(t, appendix).Record, defaults))
	if diff := cmp.Diff(tags(appendix), got); diff != "" || len(got) != 18 {
		t.Errorf("got %d tags (-want +got):\n%s", len(got), diff)
	}
}
