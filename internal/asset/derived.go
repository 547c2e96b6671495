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
	cardSuffix      = ".card.jpg"
	fullSizeSuffix  = ".full.jpg"
	tilesSuffix     = ".tiles.zip"
)

// laterPageMark, and the page's number, come before the suffix for each page after the first.
const laterPageMark = ".page"

func removeDerived(original string) error {
	dir, name := filepath.Split(original)
	derived, err := fs.Glob(os.DirFS(dir), name+laterPageMark+"*")
	derived = append(derived, name+previewSuffix, name+thumbnailSuffix, name+cardSuffix, name+fullSizeSuffix, name+tilesSuffix)
	for _, each := range derived {
		err = errors.Join(err, removeIfThere(filepath.Join(dir, each)))
	}
	return err
}

// path returns where something that is derived from the page is kept.
func (p Page) path(suffix string) string {
	if p.number != 1 {
		suffix = laterPageMark + strconv.Itoa(p.number) + suffix
	}
	return p.folder.path(p.checksum) + suffix
}

// derive opens what write makes of a page. That is made when first asked for, and kept.
func (p Page) derive(ctx context.Context, suffix string, write func(io.Writer, upright) error) (*os.File, error) {
	original, err := p.folder.Open(p.checksum)
	if err != nil {
		return nil, err
	}
	defer original.Close()
	if kept, err := os.Open(p.path(suffix)); err == nil {
		return kept, nil
	}
	if _, err := p.Size(); err != nil { // a page that cannot be shown takes nobody's turn
		return nil, err
	}
	leave, err := p.awaitTurn(ctx)
	if err != nil {
		return nil, err
	}
	defer leave()
	if _, err := p.Size(); err != nil { // found to be damaged while this request waited
		return nil, err
	}
	derived, err := openOrMake(p.path(suffix), original, p.number, write)
	if errors.Is(err, ErrUndecodable) {
		p.noteUndecodable(original)
	}
	return derived, err
}

// deriveSmall opens a small JPEG of a page. It is made from the preview, so that the original is decoded once for both.
func (p Page) deriveSmall(ctx context.Context, suffix string, side float64) (*os.File, error) {
	preview, err := p.Preview(ctx)
	if err != nil {
		return nil, err
	}
	defer preview.Close()
	if kept, err := os.Open(p.path(suffix)); err == nil {
		return kept, nil
	}
	leave, err := p.awaitTurn(ctx)
	if err != nil {
		return nil, err
	}
	defer leave()
	return openOrMake(p.path(suffix), preview, 1, writeShrunk(side))
}

// openOrMake is for a caller whose turn it is to decode.
func openOrMake(path string, original *os.File, page int, write func(io.Writer, upright) error) (*os.File, error) {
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
