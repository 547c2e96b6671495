package exporter

import (
	"archive/zip"
	"context"
	"io"
	"slices"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/msg"
)

// layout arranges one zip. A new kind of zip is a type of its own, and a case in [Bundle.layout].
type layout interface {
	// add writes a record, under names made from its number.
	add(ctx context.Context, z *zipFile, number int64, v Verdict) error
	// finish writes what follows the last record.
	finish(z *zipFile) error
}

// deposit is the layout of a zip that hands records and their attached files to a repository.
type deposit interface {
	layout
	// restriction says what to do there about a record that is closed or under embargo.
	restriction() msg.Message
	// cautions says what else the repository will do with a record that its sender may not expect.
	cautions(v Verdict) []msg.Message
}

// layout returns a fresh layout for the bundle's format.
func (b Bundle) layout() layout {
	switch b.Format.Name {
	case format.DRIBatch:
		return &driBatch{}
	case format.DSpaceSAF:
		return dspaceArchive{}
	case format.BagIt:
		return &bag{}
	}
	return fileEach{}
}

// fileEach is a zip of a file for each record.
type fileEach struct{}

func (fileEach) add(_ context.Context, z *zipFile, number int64, v Verdict) error {
	return z.put(FileName(number, z.Format), zip.Deflate, v.Export.Write)
}

func (fileEach) finish(*zipFile) error { return nil }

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
