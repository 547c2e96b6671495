package revision

import (
	"bytes"
	"context"
	_ "embed"

	"claru/internal/msg"
	"claru/store"
)

// ExampleMark starts the title of each example.
const ExampleMark = "Example: "

//go:embed examples.json
var exampleFile []byte

// AddExamples puts a few records into an empty catalogue, and counts them. It leaves any other alone.
func (w *Writer) AddExamples(ctx context.Context, author string) (int, error) {
	w.addingExamples.Lock()
	defer w.addingExamples.Unlock()
	if _, total, err := w.store.List(ctx, store.Listing{}); err != nil || total > 0 {
		return 0, err
	}
	e := w.current.Engine()
	var changes []store.Change
	for entry, err := range e.Read("examples.json", bytes.NewReader(exampleFile), "") {
		if err != nil {
			return 0, err
		}
		changes = append(changes, store.Change{
			Record: entry.Record, Action: store.Created, Author: author,
		})
	}
	saved, err := w.write(ctx, e, msg.English(), changes...)
	return len(saved), err
}
