package embedded

import (
	"bytes"
	"cmp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

const pdfMark = "%PDF-"

// readPDF leaves out the Creator, which is a program.
func (f *findings) readPDF(s source) {
	const mostPages = 1_000_000
	p := openPDF(s)
	readable := p.unlock()
	root := p.get(p.trailer, "Root")
	if pages := p.get(p.get(root, "Pages"), "Count").number; pages > 0 && pages <= mostPages {
		f.own.Pages = int(pages)
	}
	if !readable {
		return
	}
	info := p.get(p.trailer, "Info")
	text := func(key string) string {
		value := p.get(info, key)
		return pdfText(p.key.decrypt(cmp.Or(value.id, info.id), []byte(value.text)))
	}
	f.own.Titles, f.own.Creators, f.own.Descriptions = textsOf(text("Title")), namesIn(text("Author")), textsOf(text("Subject"))
	f.own.Keywords, f.own.fileDate = keywordsIn(text("Keywords")), firstDate(text("CreationDate"))
	f.readXMP(p.stream(p.get(root, "Metadata")))
}

// pdfDocHigh is where PDFDocEncoding differs from Latin-1, from 0x80 on.
var pdfDocHigh = []rune("•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\uFFFD€")

func pdfText(data []byte) string {
	switch {
	case bytes.HasPrefix(data, []byte("\xFE\xFF")), bytes.HasPrefix(data, []byte("\xFF\xFE")):
		return decode(utf16Big, data)
	case utf8.Valid(data):
		return string(data)
	}
	return strings.Map(func(r rune) rune {
		if i := int(r) - 0x80; i >= 0 && i < len(pdfDocHigh) {
			return pdfDocHigh[i]
		}
		return r
	}, decode(charmap.ISO8859_1, data))
}
