package box

import (
	"context"
	"io"
	"path"
	"strings"

	"claru/internal/intake"
	"claru/internal/msg"
)

// MaxFiles is the most that one box holds. There is no limit on their size together.
const MaxFiles = 20_000

// ErrFull refuses a file beyond [MaxFiles].
var ErrFull error = msg.New("box.full", msg.Args{Count: MaxFiles})

// Sent is a file, or a zip of files, on its way into a box.
type Sent struct {
	Path     string // as its sender calls it, with any folders
	Mark     string
	Content  io.Reader
	MaxBytes int64 // of each file
}

// Receive stores a sent file. One that can never be stored, such as an empty one, is no error: the preview lists it.
func (b *Boxes) Receive(ctx context.Context, box *Box, sent Sent) error {
	name := intake.CleanPath(sent.Path)
	if name == "" {
		return nil
	}
	packer, err := b.packerFor(box, sent.MaxBytes)
	if err != nil {
		return err
	}
	if strings.EqualFold(path.Ext(name), ".zip") {
		err = packer.putZip(ctx, name, sent.Content, box.dir)
	} else {
		err = packer.put(ctx, name, sent.Content)
	}
	if err != nil {
		return err
	}
	for i := range packer.arrivals {
		packer.arrivals[i].Mark = sent.Mark
	}
	return b.note(box, packer.arrivals)
}

// Take stores files, folders and zips that are on the server's disk already.
func (b *Boxes) Take(ctx context.Context, box *Box, inputs []intake.Input, maxBytes int64) error {
	packer, err := b.packerFor(box, maxBytes)
	if err != nil {
		return err
	}
	if err := packer.putInputs(ctx, inputs); err != nil {
		return err
	}
	return b.note(box, packer.arrivals)
}

func (b *Boxes) note(box *Box, arrivals []Arrival) error {
	return b.change(box, func() error { return box.note(arrivals, b.store.Now()) })
}

func (b *Boxes) packerFor(box *Box, maxBytes int64) (*packer, error) {
	held, err := box.countArrivals()
	return &packer{files: b.store.Attached, maxBytes: maxBytes, room: MaxFiles - held}, err
}
