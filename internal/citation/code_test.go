package citation_test

import (
	"strings"
	"testing"

	"claru/internal/citation"
)

func TestACitationGivesTheRecordsOwnCode(t *testing.T) {
	letter := record("dc:title A letter", "dcterms:isPartOf p/1", "dc:identifier 978-0-306-40615-7", "dc:identifier p/1/12")
	for _, style := range citation.Styles() {
		if got := citation.Write(style, letter); !strings.HasSuffix(got, " p/1/12.") || strings.Count(strings.ToLower(got), "p/1") != 1 {
			t.Errorf("%s gives %q", style, got)
		}
	}
}
