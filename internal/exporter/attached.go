package exporter

import (
	"archive/zip"
	"context"
	"io"
	"slices"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/msg"
)

func (b Bundle) holds(file dc.File) bool { return b.Attached != nil && b.Attached.Holds(file.SHA256) }

// missing returns those of a record's files that cannot be found.
func (b Bundle) missing(record dc.Record) []dc.File {
	return slices.DeleteFunc(slices.Clone(record.Files), b.holds)
}

// present returns the others.
func (b Bundle) present(record dc.Record) []dc.File {
	return slices.DeleteFunc(slices.Clone(record.Files), func(file dc.File) bool { return !b.holds(file) })
}

// putAttached streams one of a record's files into the zip.
func (z *zipFile) putAttached(ctx context.Context, name string, file dc.File, v Verdict) error {
	_, err := z.putCounted(ctx, name, file, v)
	return err
}

// putCounted also returns how many bytes the file has.
func (z *zipFile) putCounted(ctx context.Context, name string, file dc.File, v Verdict) (size int64, err error) {
	// Scans and recordings are large, and gain little from being compressed.
	err = z.put(name, zip.Store, func(w io.Writer) error { return z.Attached.CopyTo(ctx, counter{w, &size}, file.SHA256) })
	if asset.IsLost(err) {
		return 0, msg.New("bundle.file-damaged", msg.Args{Name: file.Name, Number: v.Record.Number})
	}
	return size, err
}

// counter adds up the bytes that pass through it.
type counter struct {
	to    io.Writer
	total *int64
}

func (c counter) Write(p []byte) (int, error) {
	n, err := c.to.Write(p)
	*c.total += int64(n)
	return n, err
}
