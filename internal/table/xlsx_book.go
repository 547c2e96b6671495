package table

import (
	"archive/zip"
	"cmp"
	"errors"
	"io"
	"math"
	"path"
	"strings"
)

// What is held in memory is bounded, well above what Excel itself allows.
const (
	maxListing     = 16 << 20 // bytes of the zip's list of files
	maxHeld        = 64 << 20 // bytes of one list of links, merged cells or number formats
	maxStyles      = 1 << 22
	maxSheets      = 2_000
	maxNameBytes   = 1_000
	heldEntryBytes = 100 // what an entry takes besides its text
)

// book is an XLSX file. Only the parts that decide what its cells show are ever unpacked.
type book struct {
	files   map[string]*zip.File
	counted map[*zip.File]bool
	left    int64 // the bytes that may still be unpacked

	tabs     []tab
	calendar calendar
	strings  sharedStrings
	styles   []int32 // the number format of each
	codes    map[int]string
	parsed   map[int]numberFormat
}

// tab is a sheet as the workbook lists it.
type tab struct {
	name, path string
	hidden     bool
}

// relation leads from one part to another, or to an address.
type relation struct{ kind, target string }

// meteredFile fails once too much has been read, because archive/zip holds the whole list of files.
type meteredFile struct {
	io.ReaderAt
	left int64
}

func (m *meteredFile) ReadAt(p []byte, offset int64) (int, error) {
	m.left -= int64(len(p))
	if m.left < 0 {
		return 0, errIntricate
	}
	return m.ReaderAt.ReadAt(p, offset)
}

func (b *book) open(file io.ReaderAt, size int64, dir string) error {
	metered := &meteredFile{file, maxListing}
	archive, err := zip.NewReader(metered, size)
	if err != nil {
		return err
	}
	metered.left = math.MaxInt64
	b.files, b.counted = map[string]*zip.File{}, map[*zip.File]bool{}
	b.codes, b.parsed = map[int]string{}, map[int]numberFormat{}
	for _, file := range archive.File {
		b.files[partKey(file.Name)] = file
	}
	root, err := b.relations("")
	if err != nil {
		return err
	}
	main := cmp.Or(partOfKind("", root, "officeDocument"), "xl/workbook.xml")
	related, err := b.relations(main)
	if err != nil {
		return err
	}
	err = b.read(main, func(p *part) error { return b.readTabs(p, main, related) })
	if err != nil || len(b.tabs) == 0 {
		return errors.Join(errDamaged, err)
	}
	styles := cmp.Or(partOfKind(main, related, "styles"), "xl/styles.xml")
	texts := cmp.Or(partOfKind(main, related, "sharedStrings"), "xl/sharedStrings.xml")
	return errors.Join(b.read(styles, b.readStyles), b.read(texts, func(p *part) error { return b.strings.load(p, dir) }))
}

func partKey(name string) string {
	return strings.ToLower(path.Clean("/" + strings.ReplaceAll(name, `\`, "/")))
}

func resolve(from, target string) string {
	if strings.HasPrefix(target, "/") {
		return target
	}
	return path.Join(path.Dir(from), target)
}

func partOfKind(from string, related map[string]relation, kind string) (name string) {
	for _, r := range related {
		if r.kind == kind {
			name = max(name, resolve(from, r.target))
		}
	}
	return name
}

// read hands over a part, if the workbook has it. It can trust the stated size, because archive/zip fails a
// file that outgrows its own.
func (b *book) read(name string, use func(*part) error) error {
	file := b.files[partKey(name)]
	if file == nil {
		return nil
	}
	if !b.counted[file] {
		size := file.FileInfo().Size()
		if size < 0 || size > b.left {
			return errLarge
		}
		b.counted[file], b.left = true, b.left-size
	}
	p, err := openPart(file)
	if err != nil {
		return err
	}
	defer p.close()
	err = use(p)
	return cmp.Or(p.err, err)
}

// budget counts the bytes that a list holds.
type budget int

func (b *budget) spend(texts ...string) error {
	*b += heldEntryBytes
	for _, text := range texts {
		*b += budget(len(text))
	}
	if *b > maxHeld {
		return errIntricate
	}
	return nil
}

func (b *book) relations(of string) (map[string]relation, error) {
	related := map[string]relation{}
	dir, name := path.Split(of)
	return related, b.read(dir+"_rels/"+name+".rels", func(p *part) error {
		var held budget
		for range p.inside {
			id, r := p.attr("Id"), relation{strings.Clone(path.Base(p.attr("Type"))), p.attr("Target")}
			if err := held.spend(id, r.kind, r.target); err != nil {
				return err
			}
			related[id] = r
		}
		return nil
	})
}

func (b *book) readTabs(p *part, main string, related map[string]relation) error {
	listed := map[string]bool{}
	for name := range p.inside {
		switch name {
		case "fileVersion":
			b.calendar.trueLeapYears = p.attr("appName") == "Calc"
		case "workbookPr":
			b.calendar.from1904 = b.calendar.from1904 || p.flag("date1904")
		case "sheet":
			r := related[p.attr("id")]
			t := tab{p.attr("name"), partKey(resolve(main, r.target)), strings.HasSuffix(strings.ToLower(p.attr("state")), "hidden")}
			switch {
			case r.kind != "worksheet" && r.kind != "": // a chart, say
				continue
			case b.files[t.path] == nil, listed[t.path]:
				return errDamaged
			case len(b.tabs) == maxSheets, len(t.name) > maxNameBytes:
				return errIntricate
			}
			b.tabs, listed[t.path] = append(b.tabs, t), true
		}
	}
	return nil
}

// readStyles keeps nothing of a style but its number format.
func (b *book) readStyles(p *part) error {
	var held budget
	for name := range p.inside {
		switch name {
		case "numFmt":
			b.codes[p.number("numFmtId")] = p.attr("formatCode")
			if err := held.spend(p.attr("formatCode")); err != nil {
				return err
			}
		case "cellXfs":
			for name := range p.inside {
				if name == "xf" {
					b.styles = append(b.styles, int32(p.number("numFmtId"))) //nolint:gosec // a wild number names no format
				}
				if len(b.styles) > maxStyles {
					return errIntricate
				}
			}
			return nil
		}
	}
	return nil
}

func (b *book) format(style int) numberFormat {
	const mostParsed = 500
	id := 0
	if 0 <= style && style < len(b.styles) {
		id = int(b.styles[style])
	}
	if b.parsed[id] == nil {
		if len(b.parsed) == mostParsed {
			clear(b.parsed)
		}
		b.parsed[id] = parseFormat(cmp.Or(b.codes[id], builtInFormats[id]))
	}
	return b.parsed[id]
}
