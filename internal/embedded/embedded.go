// Package embedded reads what a file says about its own content: XMP, IPTC, EXIF, the tags of recordings, and a PDF's details.
// It reads headers only, within fixed limits, and a damaged file gives whatever could be read of it.
package embedded

import (
	"bytes"
	"cmp"
	"io"
	"slices"
	"time"
)

// Details is what a file says, without blanks and boilerplate. Each list starts with its default.
type Details struct {
	Titles, Creators, Descriptions, Keywords, Rights []Text

	// Date is a year, a month or a day, as in 1916-04-24. Failing a date for the content, it is that of the file.
	Date     string
	Position *Position
	Capture  Capture
	Duration time.Duration
	Pages    int  // of a PDF
	Sidecar  bool // the file is only XMP, and describes some other file
}

// Text is some words, with their language if the file names one.
type Text struct{ Text, Lang string }

// Capture is how a picture was made, as its EXIF or TIFF tags say.
type Capture struct {
	Hardware, Software string
	PPI                int
}

// Position is a place in degrees of WGS84.
type Position struct{ North, East float64 }

// Read returns the details of a file, whose kind it knows by its first bytes.
func Read(content io.ReaderAt, size int64) Details {
	var found findings
	found.readGuarded(newSource(content, size))
	return found.merged()
}

// Tells reports whether the file says anything of who made it, when, with what, or of what it shows.
func (d Details) Tells() bool {
	texts := len(d.Titles) + len(d.Creators) + len(d.Descriptions) + len(d.Keywords) + len(d.Rights)
	return texts > 0 || d.Date != "" || d.Position != nil || d.Capture.Hardware != ""
}

// A block is what one standard's part of a file says, as it was written.
type block struct {
	Details
	fileDate string // when the file was made or changed
}

// findings holds each block apart, since a file may have several that disagree.
type findings struct {
	xmp, iptc, exif block
	id3             block
	own             block // in the format's own tags, such as a PDF's Info
	iptcIsNewer     bool  // a program that knows no XMP has changed the IPTC
}

// readGuarded keeps what was found before any panic, since a bad header must not cost the file.
func (f *findings) readGuarded(s source) {
	defer func() { _ = recover() }()
	f.read(s)
}

func (f *findings) read(s source) {
	head := s.at(0, 1024)
	has := func(offset int, marks ...string) bool {
		return slices.ContainsFunc(marks, func(mark string) bool { return bytes.HasPrefix(from(head, offset), []byte(mark)) })
	}
	switch {
	case has(0, "\xFF\xD8"):
		f.readJPEG(s)
	case has(0, pngMark):
		f.readPNG(s)
	case has(0, "II*\x00", "MM\x00*", "II+\x00", "MM\x00+"):
		f.readTIFF(s)
	case has(0, "GIF8"):
		f.readGIF(s)
	case has(0, "FORM") && has(8, "AIFF", "AIFC"):
		f.readAIFF(s)
	case has(0, "RIFF", "RF64", "BW64"):
		f.readRIFF(s)
	case has(4, "ftyp") && has(8, "heic", "heix", "mif1", "avif"):
		f.readHEIF(s)
	case has(4, "ftyp"):
		f.readMP4(s)
	case has(4, "jP  "):
		f.readExtensions(s, boxesIn(s, chunk{size: s.size}))
	case has(0, flacMark):
		f.readFLAC(s, 0)
	case has(0, "OggS"):
		f.readOgg(s)
	case has(0, "ID3") || frameOf(head).size > 0 && !has(0, "\xFF\xFE"): // which starts UTF-16 text
		f.readMP3(s)
	case bytes.Contains(head, []byte(pdfMark)):
		f.readPDF(s)
	case isSidecar(head):
		f.own.Sidecar = true
		f.readXMP(s.at(0, maxBlockBytes))
	}
}

// merged takes each detail whole from the first block that has it. XMP leads, because it has languages and is never cut short.
func (f *findings) merged() Details {
	d := Details{Capture: f.exif.Capture, Duration: f.own.Duration, Pages: f.own.Pages, Sidecar: f.own.Sidecar}
	xmp, iptc := f.xmp.tidied(), f.iptc.tidied()
	if f.iptcIsNewer {
		for i, list := range xmp.lists() {
			if !isCopy(*iptc.lists()[i], *list) {
				*list = nil
			}
		}
	}
	var fileDate string
	for _, b := range []block{xmp, iptc, f.exif.tidied(), f.id3.tidied(), f.own.tidied()} {
		for i, list := range d.lists() {
			if len(*list) == 0 {
				*list = *b.lists()[i]
			}
		}
		d.Date, d.Position, fileDate = cmp.Or(d.Date, b.Date), cmp.Or(d.Position, b.Position), cmp.Or(fileDate, b.fileDate)
	}
	d.Date = cmp.Or(d.Date, fileDate)
	return d
}

func (d *Details) lists() []*[]Text {
	return []*[]Text{&d.Titles, &d.Creators, &d.Descriptions, &d.Keywords, &d.Rights}
}
