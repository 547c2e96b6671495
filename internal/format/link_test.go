package format_test

import (
	"regexp"
	"strings"
	"testing"

	"claru/internal/dc"
)

func TestAScriptIsNeverWrittenAsALink(t *testing.T) {
	asLink := regexp.MustCompile(`(?i)(?:href="|valueURI="|"@id":"|code="[u0o]">|<url>)(?:java\s*script|data):`)
	for _, script := range []string{"javascript:alert(1)", "JavaScript:alert(1)", "java\tscript:alert(1)", "data:text/html,alert(1)"} {
		for _, term := range []dc.Term{dc.Title, dc.Creator, dc.Subject, dc.Relation, dc.Identifier, dc.Rights} {
			for _, each := range unpacked() {
				for _, v := range []dc.Value{{Term: term, Text: "Quay", URI: script}, {Term: term, URI: script}} {
					written := write(each.Name, dc.Record{Values: []dc.Value{v}}, defaults)
					if asLink.MatchString(written) {
						t.Errorf("%s links to %q:\n%s", each.Name, script, written)
					}
					if term == dc.Subject && !strings.Contains(written, "alert(1)") {
						t.Errorf("%s does not keep %q as text:\n%s", each.Name, script, written)
					}
				}
			}
		}
	}
}

func TestAFileIsReadUnderItsBareName(t *testing.T) {
	for _, name := range []string{`../../e.html`, `/etc/e.html`, `C:\\Users\\..\\e.html`} {
		entry := readOne(t, `{"values":[],"files":[{"name":"`+name+`"}]}`)
		if got := entry.Record.Files[0].Name; got != "e.html" || len(entry.Notes) != 1 {
			t.Errorf("%s was read as %q, with notes %v", name, got, entry.Notes)
		}
	}
	if _, err := readAll(`{"values":[],"files":[{"name":"a/.."}]}`); err == nil {
		t.Error("a folder was taken for a file")
	}
}

func TestAnORCIDComesBackFromDRIAsALink(t *testing.T) {
	creator := dc.Value{Term: dc.Creator, Text: "Carberry, Josiah", URI: "https://orcid.org/0000-0002-1825-0097"}
	got := readOne(t, write("dri", dc.Record{Values: []dc.Value{creator}}, defaults)).Record.Values
	if len(got) != 1 || got[0] != creator {
		t.Errorf("got %+v", got)
	}
}
