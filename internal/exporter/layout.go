package exporter

import (
	"archive/zip"
	"context"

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
