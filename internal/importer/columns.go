package importer

import (
	"context"
	"crypto/sha256"
	"fmt"
	"maps"
	"slices"
	"strings"

	"claru/internal/intake"
	"claru/internal/intake/staging"
	"claru/internal/setting"
)

// RememberMatches keeps where the columns with these keys went, for the next import with the same ones in any order.
func (i *Importer) RememberMatches(ctx context.Context, keys []string, matches intake.Matches) error {
	if len(keys) == 0 {
		return nil
	}
	return setting.Write(ctx, i.store, matchesName(keys), matches)
}

// RecallMatches is [Importer.Recall] for inputs about which nothing has been chosen.
func (i *Importer) RecallMatches(ctx context.Context, inputs []intake.Input) (keys []string, matches intake.Matches, err error) {
	return i.Recall(ctx, inputs, nil)
}

// Recall returns the keys of the inputs' columns, and whatever was remembered for them.
func (i *Importer) Recall(ctx context.Context, inputs []intake.Input, sheets map[string]intake.SheetChoices) (keys []string, matches intake.Matches, err error) {
	batch, err := i.current.Engine().OpenBatch(ctx, inputs, intake.Choices{Sheets: sheets})
	if err != nil {
		return nil, nil, err
	}
	defer batch.Close()
	for _, column := range batch.Columns() {
		keys = append(keys, column.Key)
	}
	err = setting.Read(ctx, i.store, matchesName(keys), &matches)
	maps.DeleteFunc(matches, func(key string, _ intake.Target) bool { return !slices.Contains(keys, key) })
	return keys, matches, err
}

func matchesName(keys []string) string {
	return fmt.Sprintf("import-columns-%x", sha256.Sum256([]byte(strings.Join(slices.Sorted(slices.Values(keys)), "\n"))))
}

// Choose stores an upload's choices. If they give it other columns, those start as they were remembered.
func (i *Importer) Choose(ctx context.Context, upload *staging.Upload, choices intake.Choices) error {
	if !sameColumns(upload.Choices.Sheets, choices.Sheets) {
		keys, remembered, err := i.Recall(ctx, upload.Inputs(), choices.Sheets)
		if err != nil {
			return err
		}
		upload.Columns, choices.Matches = keys, remembered.Under(choices.Matches)
	}
	upload.Choices = choices
	return upload.Save()
}

func sameColumns(before, after map[string]intake.SheetChoices) bool {
	for _, file := range slices.Concat(slices.Collect(maps.Keys(before)), slices.Collect(maps.Keys(after))) {
		if !before[file].SameColumns(after[file]) {
			return false
		}
	}
	return true
}
