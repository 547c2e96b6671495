package vocab

import (
	"testing"

	"claru/internal/dc"
)

func TestEveryDCMITermHasAName(t *testing.T) {
	if len(termNames) != 55 {
		t.Errorf("%d of DCMI's 55 terms are named", len(termNames))
	}
	for name, names := range termNames {
		if !dc.NewTerm(dc.TermsPrefix, name).IsStandard() || names.english == "" || names.irish == "" {
			t.Errorf("%s is named %q", name, names)
		}
	}
}
