package format

import (
	"regexp"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
)

// restrictedAccess is COAR's code, which keeps a record out of public whatever its text says.
const restrictedAccess = "http://purl.org/coar/access_right/c_16ec"

// Restricted closes a record without saying why.
var Restricted = dc.Value{Term: dc.AccessRights, Text: "Restricted access", URI: restrictedAccess}

var (
	openWording = regexp.MustCompile(`(?i)^\W*(open|none|public|public access|published|available|poiblí|oscailte|ar fáil)\W*$|\b(unrestricted|open ?access|freely available|` +
		`open (for|to) (research|use|all|the public)|(no|without) ((known|access|special) )*restrictions?|gan srian|(available|accessible) to (all|the public|anyone))|access_right/c_abf2|semantics/openAccess`)
	provisoWording = regexp.MustCompile(`(?i)\b(only|except|until|after|permission|not|but|however)\b`)
)

// IsPlainlyOpen reports whether a condition of access says that there is none, and nothing more.
func IsPlainlyOpen(v dc.Value) bool {
	return openWording.MatchString(strings.TrimSpace(v.Text+" "+v.URI)) && !provisoWording.MatchString(v.Text)
}

// markRestrictions takes a condition of access to restrict unless it plainly says that there is none.
func (t *translation) markRestrictions() {
	for _, c := range t.conditions {
		v := t.values[c.position]
		if !c.certain && IsPlainlyOpen(v) {
			continue
		}
		t.text.Note("read-note.restricted", msg.Args{Text: v.Text, Line: c.line})
		if v.URI == "" || v.URI == restrictedAccess {
			t.values[c.position].URI = restrictedAccess
		} else {
			t.put(Restricted, c.line)
		}
	}
}
