package thesaurus

import (
	"archive/zip"
	"bufio"
	"compress/gzip"
	"errors"
	"io"
	"path"
	"regexp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
)

const (
	maxMembers  = 200
	maxUnpacked = 4 << 30
	maxRatio    = 200 // N-Triples, which packs best, shrinks to about a fortieth
	zipMark     = "PK\x03\x04"
	gzipMark    = "\x1f\x8b"
)

// allowanceFor returns how many bytes a file of this size may unpack to.
func allowanceFor(size int64) int64 {
	const always = 16 << 20
	return min(always+maxRatio*min(size, maxUnpacked), maxUnpacked)
}

// file is an unpacked file, which can be read from its start again and again.
type file struct {
	name string
	open func() io.Reader
}

// packing unpacks what was uploaded, within a limit.
type packing struct {
	name      string
	allowance int64
	stopped   func() error
	fault     error // what ended the unpacking
}

// file makes a file of raw bytes, which may be gzipped.
func (p *packing) file(name string, size, allowance int64, raw func() (io.Reader, error)) file {
	return file{name: name, open: func() io.Reader {
		in, err := raw()
		if err == nil {
			in, err = gunzipped(in)
		}
		return &guarded{packing: p, in: in, size: size, left: allowance, err: err}
	}}
}

func gunzipped(r io.Reader) (io.Reader, error) {
	in := bufio.NewReader(r)
	head, err := in.Peek(len(gzipMark))
	switch {
	case string(head) == gzipMark:
		return gzip.NewReader(in)
	case errors.Is(err, io.EOF):
		return in, nil
	}
	return in, err
}

// guarded is a reader that ends when the work is stopped or too much has been unpacked.
type guarded struct {
	*packing
	in   io.Reader
	size int64 // before any gunzipping
	left int64
	err  error // from opening
}

// Size lets a text reader refuse a file that is too large without reading it.
func (g *guarded) Size() int64 { return g.size }

func (g *guarded) Read(p []byte) (n int, err error) {
	if err := g.stopped(); err != nil {
		return 0, err
	}
	err = g.err
	if err == nil {
		n, err = g.in.Read(p)
	}
	g.left -= int64(n)
	switch {
	case g.left < 0:
		g.fault = g.tooLarge()
		return 0, g.fault
	case err != nil && !errors.Is(err, io.EOF):
		g.fault = g.damaged()
		return n, g.fault
	}
	return n, err
}

func (p *packing) tooLarge() error { return msg.New("thesaurus.unpacks-large", msg.Args{Name: p.name}) }

func (p *packing) damaged() error { return msg.New("thesaurus.damaged", msg.Args{Name: p.name}) }

// readPacked reads a file, or the files in it if it is a zip.
func (r *reading) readPacked(p *packing, raw io.ReaderAt, size int64) error {
	whole := p.file(p.name, size, p.allowance, func() (io.Reader, error) { return io.NewSectionReader(raw, 0, size), nil })
	head := make([]byte, len(zipMark))
	if n, _ := raw.ReadAt(head, 0); string(head[:n]) != zipMark {
		return r.readFile(whole)
	}
	archive, err := zip.NewReader(raw, size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return p.damaged()
	}
	if slices.ContainsFunc(archive.File, isOfficePart) {
		return r.readTable(whole)
	}
	return r.readZip(p, archive.File)
}

func isOfficePart(member *zip.File) bool {
	return member.Name == "[Content_Types].xml" || member.Name == "xl/workbook.xml" || member.Name == "mimetype"
}

var (
	litter    = regexp.MustCompile(`(?i)/$|(^|/)(__MACOSX/|\.[^./]|thumbs\.db$|desktop\.ini$)`)
	paperwork = regexp.MustCompile(`(?i)^(read_?me|licen[cs]e|copying|changelog)\b|\.(pdf|docx?|rtf|md|html?|png|jpe?g|xsd|dtd)$`)
)

func (r *reading) readZip(p *packing, members []*zip.File) error {
	members = slices.DeleteFunc(members, func(member *zip.File) bool { return litter.MatchString(member.Name) })
	if len(members) > maxMembers {
		return msg.New("thesaurus.many-files", msg.Args{Name: p.name, Total: maxMembers})
	}
	var total uint64
	for _, member := range members {
		const encrypted = 1
		if member.Flags&encrypted != 0 {
			return p.damaged()
		}
		total += min(member.UncompressedSize64, maxUnpacked+1)
	}
	if total > uint64(p.allowance) {
		return p.tooLarge()
	}
	// A member that is itself gzipped may grow by its share of what is left.
	spare := (p.allowance - int64(total)) / int64(max(len(members), 1))

	var unrecognised error
	for _, member := range members {
		name := dc.CleanFileName(member.Name)
		if paperwork.MatchString(name) {
			r.note(msg.New("thesaurus.passed-over", msg.Args{Name: name}))
			continue
		}
		// A member holds nothing open, so it needs no closing.
		size := int64(member.UncompressedSize64)
		err := r.readFile(p.file(name, size, size+spare, func() (io.Reader, error) { return member.Open() }))
		switch {
		case isUnrecognised(err):
			unrecognised = err
			r.note(msg.New("thesaurus.passed-over", msg.Args{Name: name}))
		case err != nil:
			return err
		}
	}
	if !r.found && r.skos.resources.isEmpty() {
		return unrecognised
	}
	return nil
}

// isUnrecognised reports whether err says that a file is no vocabulary at all, rather than a faulty one.
func isUnrecognised(err error) bool {
	m, _ := errors.AsType[msg.Message](err)
	return slices.Contains([]string{"thesaurus.unknown-kind", "thesaurus.web-page", "thesaurus.xml.not-rdf", "thesaurus.no-headings"}, m.ID)
}

// extension returns that of the file inside any gzip, in lower case.
func (f file) extension() string { return path.Ext(strings.TrimSuffix(strings.ToLower(f.name), ".gz")) }
