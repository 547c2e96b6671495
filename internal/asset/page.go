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
	number   int // from 1
}

// Page names a page of an image, counting from 1.
func (f *Folder) Page(checksum string, number int) Page { return Page{f, checksum, number} }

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

// TryPreview makes an image's preview, so that its [Outlook] is certain. It gives up soon if others are being made.
func (f *Folder) TryPreview(ctx context.Context, checksum string) {
	const patience = 2 * time.Second
	if f.Outlook(checksum).Fault != nil {
		return
	}
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	if preview, err := f.Preview(ctx, checksum); err == nil {
		_ = preview.Close() // it was only read
	}
}

func (p Page) noteUndecodable(original *os.File) {
	if info, err := original.Stat(); err == nil && p.number == 1 {
		p.folder.outlooks.Add(storedCopy{p.checksum, info.ModTime()}, Outlook{Fault: ErrUndecodable})
	}
}
