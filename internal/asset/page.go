package asset

import (
	"context"
	"errors"
	"io"
	"os"
	"time"
)

// Page is one picture in a stored image. Only a TIFF has more than one.
type Page struct {
	folder   *Folder
	checksum string
	number   int  // from 1
	stranger bool // whether a stranger is asking
}

// Page names a page of an image, counting from 1.
func (f *Folder) Page(checksum string, number int) Page {
	return Page{folder: f, checksum: checksum, number: number}
}

// Number returns which page of its image this is.
func (p Page) Number() int { return p.number }

// Outlook is what is known of whether an image can be shown.
type Outlook struct {
	Pages int
	Fault error // why the first page has no picture, or nil
}

// TooLarge reports whether the image's only known fault is its size.
func (o Outlook) TooLarge() bool { return errors.Is(o.Fault, ErrTooManyPixels) }

const rememberedOutlooks = 10_000

// A storedCopy has its date, so that a damaged file that is put back from a backup is looked at afresh.
type storedCopy struct {
	checksum string
	written  time.Time
}

type storedPage struct {
	storedCopy
	number int
}

// Outlook goes by an image's header, and so is quick. Damage further in is known once a picture has been asked for.
func (f *Folder) Outlook(checksum string) Outlook {
	file, err := f.Open(checksum)
	if err != nil {
		return Outlook{Fault: err}
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return Outlook{Fault: err}
	}
	key := storedCopy{checksum, info.ModTime()}
	outlook, known := f.outlooks.Get(key)
	if !known {
		found, err := inspect(io.NewSectionReader(file, 0, info.Size()), 1)
		outlook = Outlook{Pages: found.pages, Fault: err}
		f.outlooks.ContainsOrAdd(key, outlook) // a fault noted meanwhile stands
	}
	return outlook
}

// TryPreview makes an image's preview for a stranger, so that its [Outlook] is certain. It does not wait long for its turn.
func (f *Folder) TryPreview(ctx context.Context, checksum string) {
	const patience = 2 * time.Second
	if f.Outlook(checksum).Fault != nil {
		return
	}
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	if preview, err := f.Page(checksum, 1).ForStranger().Preview(ctx); err == nil {
		_ = preview.Close() // it was only read
	}
}

// noteUndecodable remembers damage that the header did not show, so that the page is not decoded again and again.
func (p Page) noteUndecodable(original *os.File) {
	info, err := original.Stat()
	if err != nil {
		return
	}
	key := storedCopy{p.checksum, info.ModTime()}
	p.folder.damaged.Add(storedPage{key, p.number}, struct{}{})
	if p.number == 1 {
		p.folder.outlooks.Add(key, Outlook{Fault: ErrUndecodable})
	}
}
