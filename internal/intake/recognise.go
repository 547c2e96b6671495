package intake

import (
	"cmp"
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/gabriel-vasile/mimetype"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/sheet"
)

// A file's kind is decided by its content. Its extension decides only whether an unreadable file is reported or is attached.
var (
	documentExtensions = []string{".xml", ".json", ".jsonl", ".html", ".htm", ".xhtml", ".rdf"}
	sheetExtensions    = []string{".csv", ".tsv", ".tab", ".xlsx", ".xls", ".ods"}
)

const unknownFormat = "read-error.unknown-format"

// noRecordErrors are the errors for a well-formed file that describes no records, such as a transcript.
var noRecordErrors = []string{
	"read-error.xml-no-dublin-core", "read-error.html-no-dublin-core", "read-error.json-no-values", "read-error.json-want-object",
}

func (b *Batch) recogniseAll(ctx context.Context) (err error) {
	for _, f := range b.files {
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if f.kind == unknown {
			f.kind, err = b.recognise(f)
		} else if f.kind != attachment && f.kind != packing {
			err = f.checkCompression()
		}
		if err != nil {
			b.faults = append(b.faults, err)
			f.kind = refused
			err = nil
		}
	}
	b.findSidecars()
	if len(b.faults) == 0 && !slices.ContainsFunc(b.files, (*File).holdsRecords) {
		b.onlyScans = slices.ContainsFunc(b.files, func(f *File) bool { return f.media }) && !slices.ContainsFunc(b.files, (*File).isNamedAsRecords)
		b.tryUnlikelyFiles()
	}
	return nil
}

// findSidecars keeps the XMP beside a scan from becoming a second record, where other files describe the scans.
func (b *Batch) findSidecars() {
	isXMP := func(f *File) bool { return f.extension() == ".xmp" }
	if !slices.ContainsFunc(b.files, func(f *File) bool { return f.holdsRecords() && !isXMP(f) }) {
		return
	}
	owners := map[string]bool{}
	for _, f := range b.files {
		if f.kind == attachment && !IsCompanion(f.Name) {
			owners[fold(f.Name)], owners[fold(dc.WithoutExtension(f.Name))] = true, true
		}
	}
	for _, f := range b.files {
		if f.holdsRecords() && isXMP(f) && owners[fold(dc.WithoutExtension(f.Name))] {
			f.kind = attachment
		}
	}
}

// tryUnlikelyFiles is for a batch in which nothing was recognised. Reading then says what is wrong with each file
// that was chosen, or offers a spreadsheet's unknown headings for matching.
func (b *Batch) tryUnlikelyFiles() {
	isSheet := func(f *File) bool { return f.resembles != unknown && slices.Contains(sheetExtensions, f.extension()) }
	anySheet := slices.ContainsFunc(b.files, isSheet)
	for _, f := range b.files {
		if isSheet(f) || !anySheet && (f.named || slices.Contains(documentExtensions, f.extension())) {
			f.kind = cmp.Or(f.resembles, f.kind)
		}
	}
}

func (b *Batch) recognise(f *File) (kind, error) {
	f.resembles = document
	mediaType, err := f.mediaType()
	isSheet, isDocument := slices.Contains(sheetExtensions, f.extension()), slices.Contains(documentExtensions, f.extension())
	switch {
	case err != nil && (f.named || isSheet || isDocument):
		return unknown, err
	case err != nil:
		return attachment, nil //nolint:nilerr // it matters only if a record claims the file, and is reported then
	case isMedia(mediaType) && !isSheet && !isDocument:
		f.media = true
		return attachment, nil
	case f.zipped && !f.workbook && mediaType.Is("application/zip"):
		return unknown, msg.New("input.zip-nested", msg.Args{Name: f.Name})
	case !isText(mediaType) && !f.workbook && !isSheet && !isDocument:
		return attachment, nil
	}
	if err := f.checkCompression(); err != nil {
		return unknown, err
	}
	fault := f.faultAsDocument()
	if fault == "" && !isSheet {
		return document, nil
	}
	if fault == unknownFormat && !isDocument || isSheet {
		f.resembles = spreadsheet
	}
	// One known heading is not enough to make other text a spreadsheet: a transcript may begin with the word Title.
	switch headings, readable := b.knownHeadings(f); {
	case fault == "" && headings <= 1: // with more, it is a sheet in which a cell quotes a meta tag
		return document, nil
	case headings > 1 && !slices.Contains(noRecordErrors, fault), isSheet && (headings > 0 || f.named || !readable):
		return spreadsheet, nil
	case isDocument && (f.named || !slices.Contains(noRecordErrors, fault)):
		return document, nil
	}
	return attachment, nil
}

func (f *File) mediaType() (*mimetype.MIME, error) {
	content, err := f.Open()
	if err != nil {
		return nil, err
	}
	defer content.Close()
	head, err := io.ReadAll(io.LimitReader(content, 3<<10))
	if err != nil {
		return nil, cannotOpen(f.Name, err)
	}
	// A stray control character would make text pass for something else.
	return mimetype.Detect(withoutStrayControls(head)), nil
}

func withoutStrayControls(head []byte) []byte {
	const few = 4
	stray := func(b byte) bool { return b < ' ' && b != '\t' && b != '\n' && b != '\r' }
	plain := slices.DeleteFunc(slices.Clone(head), stray)
	if len(head)-len(plain) > few {
		return head
	}
	return plain
}

// isText leaves out drawings, which often carry Dublin Core but are wanted as files.
func isText(mediaType *mimetype.MIME) bool {
	for t := mediaType; t != nil && !t.Is("image/svg+xml"); t = t.Parent() {
		if t.Is("text/plain") {
			return true
		}
	}
	return false
}

// faultAsDocument returns the id of the error that keeps the file from giving a first record, if there is one.
func (f *File) faultAsDocument() string {
	content, err := f.Open()
	if err == nil {
		defer content.Close()
		for _, err = range format.Read(f.Name, content) {
			break
		}
	}
	fault, _ := errors.AsType[msg.Message](err)
	return fault.ID
}

func (b *Batch) knownHeadings(f *File) (count int, readable bool) {
	err := b.withSheet(f, func(rows openSheet) error {
		for _, column := range rows.Mapping.Columns {
			if column.Use != sheet.Unknown && !sheet.LooksLikeAccess(column.Heading) { // prose has such words too
				count++
			}
		}
		return nil
	})
	return count, err == nil
}

func isMedia(mediaType *mimetype.MIME) bool {
	family, _, _ := strings.Cut(mediaType.String(), "/")
	return slices.Contains([]string{"image", "audio", "video"}, family) || mediaType.Is("application/pdf")
}
