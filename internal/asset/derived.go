package asset

import (
	"context"
	"errors"
	"io"
	"os"
	"runtime/debug"

	"claru/internal/wholefile"
)

// What is derived from a stored image has its name and one of these suffixes. Each is made again if it is deleted.
const (
	previewSuffix   = ".preview.jpg"
	thumbnailSuffix = ".thumbnail.jpg"
	fullSizeSuffix  = ".full.jpg"
	tilesSuffix     = ".tiles.zip"
)

func removeDerived(original string) (err error) {
	for _, suffix := range []string{previewSuffix, thumbnailSuffix, fullSizeSuffix, tilesSuffix} {
		err = errors.Join(err, removeIfThere(original+suffix))
	}
	return err
}

// decoding admits one image at a time, so that the bound on memory holds for the whole program.
var decoding = make(chan struct{}, 1)

// derive opens what write makes of a stored image. That is made when first asked for, and kept.
func (f *Folder) derive(ctx context.Context, checksum, suffix string, write func(io.Writer, upright) error) (*os.File, error) {
	original, err := f.Open(checksum)
	if err != nil {
		return nil, err
	}
	defer original.Close()
	return openOrMake(ctx, f.path(checksum)+suffix, original, write)
}

func openOrMake(ctx context.Context, path string, source *os.File, write func(io.Writer, upright) error) (*os.File, error) {
	if kept, err := os.Open(path); err == nil {
		return kept, nil
	}
	select {
	case decoding <- struct{}{}:
		defer func() { <-decoding }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	if kept, err := os.Open(path); err == nil { // made while this request waited
		return kept, nil
	}
	content, err := contentOf(source)
	if err != nil {
		return nil, err
	}
	defer debug.FreeOSMemory() // before the next image is let in
	decoded, err := decode(content)
	if err != nil {
		return nil, err
	}
	err = wholefile.Write(path, wholefile.Options{Private: true, Overwrite: true}, func(w io.Writer) error { return write(w, decoded) })
	if err != nil {
		return nil, err
	}
	return os.Open(path)
}

func contentOf(file *os.File) (*io.SectionReader, error) {
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	return io.NewSectionReader(file, 0, info.Size()), nil
}
