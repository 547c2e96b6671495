package intake

import (
	"archive/zip"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"claru/internal/msg"
)

// A zip's list of files is held in memory, at several times this size.
const maxListingMegabytes = 16

// addIfZip adds the entries of a file that is a zip, without unpacking any. A workbook is a zip too, but stays whole.
func (b *Batch) addIfZip(file *File, location string) (isZip bool, err error) {
	content, err := os.Open(location)
	if err != nil {
		return false, cannotOpen(file.Name, err)
	}
	entries, err := listZip(file, content)
	if entries == nil || err != nil {
		return false, errors.Join(err, content.Close())
	}
	b.zips = append(b.zips, content)
	files, err := filesOfZip(file.Name, entries)
	b.addInOrder(files)
	return true, err
}

// listZip returns nil for a file that is no archive.
func listZip(file *File, content io.ReaderAt) ([]*zip.File, error) {
	var signature [4]byte
	_, _ = content.ReadAt(signature[:], 0) // a shorter file is no zip
	if mark := string(signature[:]); mark != "PK\x03\x04" && mark != "PK\x05\x06" {
		return nil, nil
	}
	if file.Size > MaxBytes {
		return nil, tooLarge(file.Name)
	}
	limited := &limitedReaderAt{content, maxListingMegabytes << 20}
	packed, err := zip.NewReader(limited, file.Size)
	switch {
	case errors.Is(err, errReadLimit):
		return nil, msg.New("input.zip-too-many", msg.Args{Name: file.Name, Count: maxListingMegabytes})
	case err != nil && !errors.Is(err, zip.ErrInsecurePath):
		return nil, msg.New("input.zip-damaged", msg.Args{Name: file.Name})
	}
	limited.removeLimit()
	has := func(name string) bool {
		return slices.ContainsFunc(packed.File, func(entry *zip.File) bool { return entry.Name == name })
	}
	if has("[Content_Types].xml") || has("mimetype") { // an office document or a book
		file.workbook = has("xl/workbook.xml")
		return nil, nil
	}
	return append([]*zip.File{}, packed.File...), nil
}

func filesOfZip(zipName string, entries []*zip.File) (files []*File, err error) {
	// The sizes can be believed: the zip reader fails on an entry that outgrows its own.
	remaining := uint64(MaxBytes)
	for _, entry := range entries {
		if entry.UncompressedSize64 > remaining {
			return nil, tooLarge(zipName)
		}
		remaining -= entry.UncompressedSize64
		name := nameOfEntry(entry)
		const encrypted = 1
		switch {
		case !isSafe(name) || entry.Mode()&fs.ModeSymlink != 0:
			return nil, msg.New("input.zip-unsafe", msg.Args{Name: zipName, Text: name})
		case strings.HasSuffix(name, "/") || slices.ContainsFunc(strings.Split(path.Clean(name), "/"), isJunk):
		case entry.Flags&encrypted != 0:
			return nil, msg.New("input.zip-password", msg.Args{Name: zipName})
		default:
			files = append(files, &File{
				Name: path.Join(zipName, name), Size: int64(entry.UncompressedSize64),
				open: entry.Open, zipped: true, packed: int64(entry.CompressedSize64),
			})
		}
	}
	divideLimit(files, int(remaining>>20))
	return files, nil
}

// divideLimit shares what is left of a zip's size limit among its workbooks, which are zips themselves.
func divideLimit(files []*File, megabytes int) {
	workbooks := slices.DeleteFunc(slices.Clone(files), func(f *File) bool { return f.extension() != ".xlsx" })
	for _, workbook := range workbooks {
		workbook.workbook, workbook.limitMB = true, megabytes/len(workbooks)
	}
}

// nameOfEntry also reads the names that older versions of Windows write.
func nameOfEntry(entry *zip.File) string {
	name := entry.Name
	if !utf8.ValidString(name) {
		name, _ = charmap.CodePage850.NewDecoder().String(name) // every byte has a meaning
	}
	return strings.ReplaceAll(name, `\`, "/")
}

// isSafe refuses a name that leads outside the zip. Nothing is written under an entry's name, but such a zip is suspect.
func isSafe(name string) bool {
	onDrive := len(name) > 2 && name[1:3] == ":/"
	return !path.IsAbs(name) && !onDrive && !strings.Contains(name, "\x00") && !slices.Contains(strings.Split(name, "/"), "..")
}

// checkCompression refuses a zip bomb: a large file that is packed far more tightly than real records,
// which pack to a tenth or a fiftieth.
func (f *File) checkCompression() error {
	const minBombBytes, maxRatio = 32 << 20, 300
	if f.zipped && f.Size > minBombBytes && f.Size/maxRatio > f.packed {
		return msg.New("input.zip-bomb", msg.Args{Name: f.Name, Count: maxRatio})
	}
	return nil
}

func tooLarge(name string) error {
	return msg.New("input.zip-too-large", msg.Args{Name: name, Count: MaxGigabytes})
}

var errReadLimit = errors.New("intake: read too much")

// limitedReaderAt fails once it has read a number of bytes, unless the limit has been removed.
type limitedReaderAt struct {
	io.ReaderAt
	left int
}

const noLimit = -1

func (r *limitedReaderAt) removeLimit() { r.left = noLimit }

func (r *limitedReaderAt) ReadAt(p []byte, offset int64) (int, error) {
	if r.left != noLimit {
		if len(p) > r.left {
			return 0, errReadLimit
		}
		r.left -= len(p)
	}
	return r.ReaderAt.ReadAt(p, offset)
}
