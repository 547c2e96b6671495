package publicity

import (
	"strings"
	"testing"
	"time"

	"claru/internal/dc"
	"claru/internal/engine"
)

func TestWhatWasClosedInAnotherSystemStaysClosed(t *testing.T) {
	marc := func(indicator, text string) string {
		return `<record><datafield tag="506" ind1="` + indicator + `"><subfield code="a">` + text + "</subfield></datafield></record>"
	}
	mods := func(attributes, text string) string {
		return "<mods><accessCondition " + attributes + ">" + text + "</accessCondition></mods>"
	}
	const restriction = `type="restrictionOnAccess"`
	e := engine.Default()
	for _, test := range []struct {
		file   string
		closed bool
	}{
		{marc("1", ""), true},
		{marc("1", "Open for research."), true},
		{marc(" ", "Ask the donor."), true},
		{marc(" ", "Open for research after 2050."), true},
		{marc(" ", "Collection is open for research."), false},
		{marc("0", "Ask at the desk."), false},
		{mods(restriction, "University members"), true},
		{mods(`type="restriction on access" valueURI="http://example.org/terms"`, "University members"), true},
		{mods("", "Closed until 2050"), true},
		{mods(restriction, "No restrictions on access."), false},
		{mods(`type="use and reproduction"`, "Reuse is restricted"), false},
		{`<item public="0"><itemType/></item>`, true},
		{`<item public="1"><itemType/></item>`, false},
	} {
		for _, p := range e.Profiles {
			for entry, err := range e.Read("f", strings.NewReader(test.file), p.ID) {
				// Some profiles keep every record closed until a field permits it.
				want := test.closed || Restricted(e, dc.Record{Profile: p.ID}, time.Now())
				if got := Restricted(e, entry.Record, time.Now()); err != nil || got != want {
					t.Errorf("%s in %s: restricted is %t, with error %v", test.file, p.ID, got, err)
				}
			}
		}
	}
}
