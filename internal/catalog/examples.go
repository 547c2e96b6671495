package catalog

import (
	"bytes"
	"context"
	_ "embed"

	"claru/store"
)

//go:embed examples.json
var exampleFile []byte

// AddExamples puts a few records into an empty catalogue, and counts them. It leaves any other alone.
func (c *Catalog) AddExamples(ctx context.Context, author string) (int, error) {
	c.addingExamples.Lock()
	defer c.addingExamples.Unlock()
	if _, total, err := c.Store.List(ctx, store.Listing{}); err != nil || total > 0 {
		return 0, err
	}
	engine := c.Engine()
	var changes []store.Change
	for entry, err := range engine.Read("examples.json", bytes.NewReader(exampleFile), "") {
		if err != nil {
			return 0, err
		}
		changes = append(changes, store.Change{
			Record: entry.Record, Summary: engine.Summarise(entry.Record), Action: store.Created, Author: author,
		})
	}
	saved, err := c.Store.Save(ctx, changes...)
	return len(saved), err
}
