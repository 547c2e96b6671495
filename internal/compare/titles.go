package compare

import (
	"slices"

	"claru/internal/dc"
	"claru/internal/engine"
)

// findUntranslatedTitle looks for a second title that was left in the language that every new row starts in,
// while the record has none in another of the institution's.
func findUntranslatedTitle(e *engine.Engine, record dc.Record, changed []int) []Finding {
	languages := e.Settings.Languages
	if len(languages) < 2 {
		return nil
	}
	var positions []int
	for position, v := range record.Values {
		if v.Term == dc.Title && slices.Contains(languages[1:], v.Lang) {
			return nil
		}
		if v.Term == dc.Title && v.Lang == languages[0] {
			positions = append(positions, position)
		}
	}
	if len(positions) < 2 || !slices.Contains(changed, positions[1]) {
		return nil
	}
	return []Finding{{Code: SameLanguageCode, Position: positions[1]}}
}
