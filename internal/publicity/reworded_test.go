package publicity

import (
	"strings"
	"testing"
	"time"

	"claru/internal/dc"
	"claru/internal/engine"
)

func TestWhichHiddenValueASharedOneMayReword(t *testing.T) {
	// A star marks a subject as private.
	state := func(subjects string) State {
		s := State{Engine: engine.Default()}
		for subject := range strings.FieldsSeq(subjects) {
			text, private := strings.CutPrefix(subject, "*")
			s.Record.Values = append(s.Record.Values, dc.Value{Term: dc.Subject, Text: text, Private: private})
		}
		return s
	}
	for _, c := range []struct{ before, after, want string }{
		{"*Madhouses Ships", "*Asylums Boats", ""},
		{"Ships *Madhouses Cows", "Boats *Asylums Cows", ""},
		{"*Madhouses Ships", "Asylums *Boats", "Asylums for Madhouses"},
		{"*Madhouses Ships", "Asylums Ships", "Asylums for Madhouses"},
		{"*Madhouses", "*Hospitals Asylums", "Asylums for Madhouses"},
		{"*Madhouses Ships", "*Asylums Madhouse", "Madhouse for Madhouses"},
		{"*Debts *Madhouses", "Madhouse", "Madhouse for Madhouses"},
	} {
		var got []string
		for _, item := range Disclosed(state(c.before), state(c.after), time.Now()) {
			got = append(got, item.Value.Text+" for "+item.Like.Text)
		}
		if strings.Join(got, "; ") != c.want {
			t.Errorf("from %q to %q shows %q, want %q", c.before, c.after, got, c.want)
		}
	}
}
