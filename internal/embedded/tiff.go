package embedded

import (
	"bytes"
	"cmp"
	"math"
	"strings"
)

// The tags of TIFF and EXIF.
const (
	tagDescription = 270
	tagMake        = 271
	tagModel       = 272
	tagResolution  = 282
	tagUnit        = 296
	tagSoftware    = 305
	tagDateTime    = 306
	tagArtist      = 315
	tagXMP         = 700
	tagCopyright   = 33432
	tagIPTC        = 33723
	tagPhotoshop   = 34377
	tagEXIF        = 34665
	tagGPS         = 34853
	tagOriginal    = 36867
	tagDigitised   = 36868
	tagXPTitle     = 40091
	tagXPAuthor    = 40093
	tagXPKeywords  = 40094

	tagNorthOrSouth, tagLatitude, tagEastOrWest, tagLongitude = 1, 2, 3, 4
)

// tiff is a TIFF or BigTIFF file, or the EXIF of another, which has the same structure.
type tiff struct {
	source
	number func([]byte) int64
	word   int // the bytes in an offset
}

// A directory holds each tag's entry.
type directory map[int64][]byte

func (f *findings) readEXIF(s source, data []byte) {
	f.readTIFF(s.over(bytes.TrimPrefix(data, []byte(exifMark))))
}

// readTIFF reads the first page's tags.
func (f *findings) readTIFF(s source) {
	head, t := s.at(0, 16), tiff{s, bigEndian, 4}
	if bytes.HasPrefix(head, []byte("II")) {
		t.number = littleEndian
	}
	if t.number(part(head, 2, 2)) == '+' {
		t.word = 8
	}
	main := t.directory(t.number(part(head, t.word, t.word)))
	exif := t.directory(t.number(t.value(main, tagEXIF)))
	gps := t.directory(t.number(t.value(main, tagGPS)))
	windows := func(tag int64) string { return decode(utf16Little, t.value(main, tag)) }
	// A NUL parts the photographer's copyright from the editor's.
	photographer, editor, _ := bytes.Cut(t.value(main, tagCopyright), []byte{0})
	f.exif = block{fileDate: firstDate(t.text(exif, tagDigitised), t.text(main, tagDateTime)), Details: Details{
		Titles: textsOf(windows(tagXPTitle)), Creators: namesIn(cmp.Or(t.text(main, tagArtist), windows(tagXPAuthor))),
		Descriptions: textsOf(t.text(main, tagDescription)), Keywords: namesIn(windows(tagXPKeywords)),
		Rights: textsOf(unmarked(photographer), unmarked(editor)), Date: firstDate(t.text(exif, tagOriginal), t.text(main, tagOriginal)),
		Capture: captureOf(t.value(main, tagMake), t.value(main, tagModel), t.value(main, tagSoftware),
			t.quantity(main, tagResolution), t.number(t.value(main, tagUnit))),
		Position: positionAt(t.degrees(gps, tagLatitude, tagNorthOrSouth), t.degrees(gps, tagLongitude, tagEastOrWest)),
	}}
	f.readXMP(t.value(main, tagXMP))
	f.readPhotoshop(t.value(main, tagPhotoshop))
	if iptc := t.value(main, tagIPTC); len(iptc) > 0 {
		f.readIPTC(iptc)
	}
}

func (t tiff) directory(offset int64) directory {
	const maxEntries = 1000
	countBytes, entryBytes := 2, 4+2*t.word
	if t.word == 8 {
		countBytes = 8
	}
	count := t.number(t.at(offset, int64(countBytes)))
	if offset == 0 || count <= 0 || count > maxEntries {
		return nil
	}
	size := int(count) * entryBytes
	data := t.at(offset+int64(countBytes), int64(size))
	d := directory{}
	for at := 0; at+entryBytes <= len(data); at += entryBytes {
		d[t.number(data[at:at+2])] = data[at : at+entryBytes]
	}
	return d
}

// typeBytes gives the size of one value of each type.
var typeBytes = map[int64]int64{1: 1, 2: 1, 3: 2, 4: 4, 5: 8, 6: 1, 7: 1, 9: 4, 10: 8, 13: 4, 16: 8, 18: 8}

func (t tiff) value(d directory, tag int64) []byte {
	entry := d[tag]
	size := typeBytes[t.number(part(entry, 2, 2))] * max(0, min(t.number(part(entry, 4, t.word)), maxBlockBytes))
	if size <= int64(t.word) {
		return part(entry, 4+t.word, int(size))
	}
	return t.at(t.number(from(entry, 4+t.word)), size)
}

func (t tiff) text(d directory, tag int64) string {
	return strings.TrimSpace(unmarked(t.value(d, tag)))
}

// quantity reads a fraction, or the whole number that some programs write in its place.
func (t tiff) quantity(d directory, tag int64) float64 {
	value := t.value(d, tag)
	if len(value) == 8 {
		return float64(t.number(value[:4])) / float64(max(t.number(value[4:]), 1))
	}
	return float64(t.number(part(value, 0, 4)))
}

// degrees reads three fractions: degrees, minutes and seconds. Without them the result is not a number.
func (t tiff) degrees(gps directory, tag, sideTag int64) (degrees float64) {
	fractions := t.value(gps, tag)
	if len(fractions) != 3*8 {
		return math.NaN()
	}
	for i := range 3 {
		if above := t.number(part(fractions, 8*i, 4)); above != 0 {
			degrees += float64(above) / float64(t.number(part(fractions, 8*i+4, 4))) / math.Pow(60, float64(i))
		}
	}
	return signed(degrees, t.text(gps, sideTag))
}
