package catalog

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/format"
)

func TestDeletedRecordsAreSkippedAndCounted(t *testing.T) {
	const (
		live = `<dc xmlns="http://purl.org/dc/elements/1.1/"><title>a</title></dc>`
		gone = `<record><header status="deleted"/></record>`
	)
	for file, want := range map[string][]string{
		gone + live + live + gone: {"[] <nil>", "[2 records that the harvest lists as deleted were skipped.] <nil>"},
		gone:                      {"[] f: the harvest lists every record in it as deleted, so there is nothing to read."},
	} {
		var got []string
		for entry, err := range withoutDeleted("f", format.Read("f", strings.NewReader(file))) {
			got = append(got, fmt.Sprint(entry.Notes, err))
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("(-want +got):\n%s", diff)
		}
	}
}
