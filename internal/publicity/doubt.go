package publicity

import (
	"regexp"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/format"
)

// closingPhrases are seldom about anything but access, wherever they stand.
var closingPhrases = regexp.MustCompile(`(?i)\b((closed|embargoed|restricted|sealed|d[uú]nta) (until|till|go dt[ií]) (\S+ ){0,2}\S*2[01]\d\d|` +
	`not for (publication|public|release)|do not publish|n[aá] foilsigh)|^\W*(closed|confidential|restricted)\W*$`)

// Doubt returns a value that may close a record although it is no [Obstacle]. Only someone who has read it should publish the record.
func Doubt(e *engine.Engine, record dc.Record) (doubted dc.Value, found bool) {
	own := e.ProfileOf(record)
	for _, v := range record.Values {
		if statesAccess(own, v) && !format.IsPlainlyOpen(v) && !embargoWords.MatchString(v.Text+v.URI) ||
			v.Term.Element() != dc.Title && v.Term.Element() != dc.Subject && closingPhrases.MatchString(v.Text) {
			return v, true
		}
	}
	return dc.Value{}, false
}
