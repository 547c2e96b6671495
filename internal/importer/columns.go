package importer

import (
	"context"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"claru/internal/intake"
	"claru/internal/setting"
)

// RememberMatches keeps where the columns with these keys went, for the next import with the same ones in any order.
func (i *Importer) RememberMatches(ctx context.Context, keys []string, matches intake.Matches) error {
	if len(keys) == 0 {
		return nil
	}
	return setting.Write(ctx, i.store, matchesName(keys), matches)
}

// RecallMatches returns the keys of the inputs' columns, and whatever was remembered for them.
func (i *Importer) RecallMatches(ctx context.Context, inputs []intake.Input) (keys []string, matches intake.Matches, err error) {
	batch, err := i.current.Engine().OpenBatch(ctx, inputs, intake.Choices{})
	if err != nil {
		return nil, nil, err
	}
	defer batch.Close()
	for _, column := range batch.Columns() {
		keys = append(keys, column.Key)
	}
	err = setting.Read(ctx, i.store, matchesName(keys), &matches)
	return keys, matches, err
}

func matchesName(keys []string) string {
	return fmt.Sprintf("import-columns-%x", sha256.Sum256([]byte(strings.Join(slices.Sorted(slices.Values(keys)), "\n"))))
}
