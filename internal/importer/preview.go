package importer

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"hash"
	"slices"
	"sync/atomic"

	"claru/internal/intake"
)

// Preview is a survey that someone is shown, and may then ask to have carried out.
type Preview struct {
	*intake.Survey
	Choices intake.Choices // with the collection's id, and its present name
	Seal    Seal
}

// Seal sums up a preview. If a later one has the same seal, importing does what the first one showed.
type Seal struct {
	Choices string
	Effects string // which depend on the catalogue as well
}

// preview surveys the inputs, and seals what it finds. It counts the records as it goes.
func (i *Importer) preview(ctx context.Context, inputs []intake.Input, choices intake.Choices, records *atomic.Int64) (Preview, error) {
	planner, err := i.planner(ctx, choices)
	if err != nil {
		return Preview{}, err
	}
	effects := sha256.New()
	survey, err := planner.survey(ctx, inputs, Watcher{Outcome: func(outcome intake.Outcome) error {
		records.Add(1)
		planner.writeEffect(effects, outcome)
		return nil
	}})
	if err != nil {
		return Preview{}, err
	}
	seal := Seal{Choices: sealChoices(planner.choices, survey.Columns), Effects: hex.EncodeToString(effects.Sum(nil))}
	return Preview{Survey: survey, Choices: planner.choices, Seal: seal}, nil
}

// writeEffect overlooks the parts of an edited record that the import does not change, and the names of collections.
// It also overlooks the number in a given identifier, or every save by a colleague would outdate the preview.
func (p *planner) writeEffect(sum hash.Hash, outcome intake.Outcome) {
	fmt.Fprintln(sum, outcome.Verdict, outcome.Before.Number, outcome.Needed > 0)
	if outcome.Verdict != intake.Add && outcome.Verdict != intake.Edit {
		return
	}
	record := outcome.Record
	fmt.Fprintln(sum, outcome.Profile.ID, p.collections.id(record.Collection), record.Published, len(record.Files))
	if len(outcome.Defaults) > 0 {
		fmt.Fprintln(sum, outcome.Defaults)
	}
	if outcome.Identifier != "" {
		fmt.Fprintln(sum, p.collections.of(record).PatternInUse())
	}
	if outcome.Verdict == intake.Edit {
		for _, change := range outcome.Profile.Compare(outcome.Before, record) {
			fmt.Fprintln(sum, change.Removed, change.Added)
		}
	}
}

// sealChoices gives the same for a choice that was made and for one that was left as the preview offered it.
func sealChoices(choices intake.Choices, columns []intake.Column) string {
	if choices.CollectionID != 0 {
		choices.Collection = ""
	}
	choices.Separator, choices.Split = choices.ListSeparator(), slices.Compact(slices.Sorted(slices.Values(choices.Split)))
	choices.Matches, choices.Languages, choices.KeepUnmatched = intake.Matches{}, intake.Languages{}, false
	for _, column := range columns {
		choices.Matches[column.Key], choices.Languages[column.Key] = column.Target, column.Lang
	}
	if len(choices.Sheets) == 0 {
		choices.Sheets = nil
	}
	return fmt.Sprintf("%x", sha256.Sum256(fmt.Appendf(nil, "%#v", choices)))
}
