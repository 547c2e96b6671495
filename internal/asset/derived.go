package asset

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime/debug"
	"strconv"

	"claru/internal/wholefile"
)

// What is derived from a stored image has its name and one of these suffixes. Each is made again if it is deleted.
const (
	previewSuffix   = ".preview.jpg"
	thumbnailSuffix = ".thumbnail.jpg"
	fullSizeSuffix  = ".full.jpg"
	tilesSuffix     = ".tiles.zip"
)

// laterPageMark, and the page's number, come before the suffix for each page after the first.
const laterPageMark = ".page"

func removeDerived(original string) error {
	dir, name := filepath.Split(original)
	derived, err := fs.Glob(os.DirFS(dir), name+laterPageMark+"*")
	derived = append(derived, name+previewSuffix, name+thumbnailSuffix, name+fullSizeSuffix, name+tilesSuffix)
	for _, each := range derived {
		err = errors.Join(err, removeIfThere(filepath.Join(dir, each)))
	}
	return err
}

// decoding admits one image at a time, so that the bound on memory holds for the whole program.
var decoding = make(chan struct{}, 1)

// derive opens what write makes of a page. That is made when first asked for, and kept.
func (p Page) derive(ctx context.Context, suffix string, write func(io.Writer, upright) error) (*os.File, error) {
	original, err := p.folder.Open(p.checksum)
	if err != nil {
		return nil, err
	}
	defer original.Close()
	if p.number != 1 {
		suffix = laterPageMark + strconv.Itoa(p.number) + suffix
	}
	derived, err := openOrMake(ctx, p.folder.path(p.checksum)+suffix, original, p.number, write)
	if errors.Is(err, ErrUndecodable) {
		p.noteUndecodable(original)
	}
	return derived, err
}

func openOrMake(ctx context.Context, path string, original *os.File, page int, write func(io.Writer, upright) error) (*os.File, error) {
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
	content, err := contentOf(original)
	if err != nil {
		return nil, err
	}
	defer debug.FreeOSMemory() // before the next image is let in
	decoded, err := decode(content, page)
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
