package box

import (
	"context"
	"os"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/intake"
	"claru/store"
)

// Files on the same disk arrive all at once, so the functions here keep no box.

// TryAlone says what records some files give, with no catalogue.
func TryAlone(ctx context.Context, e *engine.Engine, inputs []intake.Input, choices Choices) (Preview, error) {
	return withCopies(ctx, inputs, func(files reader, arrivals []Arrival) (Preview, error) {
		stored, refusals := sortOut(arrivals)
		start := choices.applyTo(dc.Record{Profile: e.DefaultProfile().ID})
		preview, err := maker{engine: e, files: files, choices: choices, start: start}.preview(ctx, stored)
		preview.Refusals = refusals
		return preview, err
	})
}

// Try says what adding some files would do, and leaves nothing in the catalogue.
func (b *Boxes) Try(ctx context.Context, inputs []intake.Input, choices Choices) (Preview, error) {
	return withCopies(ctx, inputs, func(files reader, arrivals []Arrival) (Preview, error) {
		return b.preview(ctx, files, arrivals, choices)
	})
}

// Store copies files into the catalogue, and says what [Boxes.Run] would then do.
func (b *Boxes) Store(ctx context.Context, inputs []intake.Input, choices Choices) (Preview, error) {
	arrivals, err := pack(ctx, b.store.Attached, inputs)
	if err != nil {
		return Preview{}, err
	}
	return b.preview(ctx, newReader(b.store.Attached), arrivals, choices)
}

// Run saves the records of stored files, and tells saved of each once it is on disk.
func (b *Boxes) Run(ctx context.Context, preview Preview, saved func(source string, record dc.Record)) (store.Job, error) {
	task := preview.plan().task(0, saved)
	task.Title = preview.title()
	return b.jobs.Run(ctx, b.writer.Job(task))
}

// withCopies stores the files in a temporary folder, since one in a zip cannot be read where it lies.
func withCopies(ctx context.Context, inputs []intake.Input, use func(reader, []Arrival) (Preview, error)) (Preview, error) {
	dir, err := os.MkdirTemp("", "claru-files-")
	if err != nil {
		return Preview{}, err
	}
	defer os.RemoveAll(dir)
	files := asset.NewFolder(dir)
	arrivals, err := pack(ctx, files, inputs)
	if err != nil {
		return Preview{}, err
	}
	return use(newReader(files), arrivals)
}

func pack(ctx context.Context, files *asset.Folder, inputs []intake.Input) ([]Arrival, error) {
	p := &packer{files: files, maxBytes: asset.UsualMaxBytes, room: MaxFiles}
	err := p.putInputs(ctx, inputs)
	return p.arrivals, err
}
