package findingaid

import (
	"bufio"
	"cmp"
	"html"
	"io"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/format"
)

const eadStart = `<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="urn:isbn:1-931666-22-9 http://www.loc.gov/ead/ead.xsd">`

// WriteEAD writes one EAD 2002 document. It has room for one collection, so anything else goes in a selection.
func (a Aid) WriteEAD(w io.Writer) error {
	out := eadWriter{bufio.NewWriter(w)}
	top, sole := a.sole()
	level := `level="otherlevel" otherlevel="` + format.EADSelection + `"`
	if sole {
		level = `level="` + top.eadLevel() + `"`
	} else {
		top = &Unit{Name: a.Title, IsCollection: true, Below: a.Units}
	}
	out.lines(0, eadStart)
	out.header(a, cmp.Or(top.Reference(), a.title()))
	out.lines(1, "<archdesc "+level+">")
	out.lines(2, top.eadDescription()...)
	if len(top.Below) > 0 {
		out.lines(2, "<dsc>")
		out.components(3, top.Below)
		out.lines(2, "</dsc>")
	}
	out.lines(0, "  </archdesc>", "</ead>")
	return out.Flush()
}

// eadWriter keeps its first error until it is flushed.
type eadWriter struct{ *bufio.Writer }

func (w eadWriter) lines(depth int, lines ...string) {
	for _, line := range lines {
		_, _ = w.WriteString(strings.Repeat("  ", depth) + line + "\n")
	}
}

func (w eadWriter) header(a Aid, id string) {
	escape := func(text string) string { return html.EscapeString(dc.OneLine(text)) }
	w.lines(1, "<eadheader>", "  <eadid>"+escape(id)+"</eadid>", "  <filedesc>")
	w.lines(3, "<titlestmt><titleproper>"+escape(a.title())+"</titleproper></titlestmt>")
	if a.Institution != "" {
		w.lines(3, "<publicationstmt><publisher>"+escape(a.Institution)+"</publisher></publicationstmt>")
	}
	w.lines(1, "  </filedesc>", "</eadheader>")
}

func (w eadWriter) components(depth int, units []*Unit) {
	for _, u := range units {
		w.lines(depth, `<c level="`+u.eadLevel()+`">`)
		w.lines(depth+1, u.eadDescription()...)
		w.components(depth+1, u.Below)
		w.lines(depth, "</c>")
	}
}

func (u *Unit) eadLevel() string {
	if !u.IsCollection {
		return format.ItemLevel
	}
	return cmp.Or(format.LevelNamed(u.Level), "collection")
}

// eadDescription puts a collection's reference before any other identifier, and its name in place of a missing title.
func (u *Unit) eadDescription() []string {
	record, title := u.Record.Clone(), u.Title()
	if !slices.Contains(record.Values, title) {
		record.Values = slices.Insert(record.Values, 0, title)
	}
	if u.Code != "" {
		record.Values = slices.DeleteFunc(record.Values, func(v dc.Value) bool { return format.IsReference(v) && v.Text == u.Code })
		record.Values = slices.Insert(record.Values, 0, dc.Value{Term: dc.Identifier, Text: u.Code})
	}
	if u.Name == title.Text {
		return format.EADDescription(record, "")
	}
	return format.EADDescription(record, u.Name)
}
