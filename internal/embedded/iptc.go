package embedded

import (
	"bytes"
	"crypto/md5" //nolint:gosec // Photoshop's digest is MD5, and guards nothing
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
)

// readPhotoshop reads Photoshop's resources, which hold the IPTC and its digest when the XMP was last written.
func (f *findings) readPhotoshop(data []byte) {
	const iptcResource, digestResource = 0x0404, 0x0425
	var iptc, digest []byte
	for len(data) > 6 && bytes.HasPrefix(data, []byte("8BIM")) {
		sizeAt := 6 + (int(data[6])+2)&^1 // after a name that is padded to an even length
		size := int(min(bigEndian(part(data, sizeAt, 4)), maxBlockBytes))
		switch body := part(data, sizeAt+4, size); bigEndian(data[4:6]) {
		case iptcResource:
			iptc = body
		case digestResource:
			digest = body
		}
		data = from(data, sizeAt+4+size+size%2)
	}
	if len(iptc) > 0 {
		sum := md5.Sum(iptc) //nolint:gosec // as above
		f.readIPTC(iptc)
		f.iptcIsNewer = bigEndian(digest) != 0 && !bytes.Equal(digest, sum[:])
	}
}

// The datasets, each as its record and its number.
const (
	iptcCharset     = 1<<8 | 90
	iptcObjectName  = 2<<8 | 5
	iptcKeywords    = 2<<8 | 25
	iptcDateCreated = 2<<8 | 55
	iptcDigitised   = 2<<8 | 62
	iptcByline      = 2<<8 | 80
	iptcCopyright   = 2<<8 | 116
	iptcCaption     = 2<<8 | 120
)

func (f *findings) readIPTC(data []byte) {
	const marker, longForm = 0x1C, 0x8000
	sets := map[int64][][]byte{}
	for len(data) >= 5 && data[0] == marker {
		dataset, size, start := bigEndian(data[1:3]), int(bigEndian(data[3:5])), 5
		if size >= longForm {
			start += size - longForm
			size = int(max(0, min(bigEndian(part(data, 5, size-longForm)), maxBlockBytes)))
		}
		if len(sets[dataset]) < maxTexts && start+size <= len(data) {
			sets[dataset] = append(sets[dataset], part(data, start, size))
		}
		data = from(data, start+size)
	}
	charset := charsetOfIPTC(sets)
	texts := func(dataset int64) (words []string) {
		for _, value := range sets[dataset] {
			words = append(words, strings.TrimSuffix(decode(charset, value), string(utf8.RuneError)))
		}
		return words
	}
	f.iptc = block{fileDate: firstDate(texts(iptcDigitised)...), Details: Details{
		Titles: textsOf(texts(iptcObjectName)...), Creators: textsOf(texts(iptcByline)...), Descriptions: textsOf(texts(iptcCaption)...),
		Keywords: textsOf(texts(iptcKeywords)...), Rights: textsOf(texts(iptcCopyright)...), Date: firstDate(texts(iptcDateCreated)...),
	}}
}

// isoCharsets gives the sets other than Latin-1 by the letter that ends their ISO 2022 escape.
var isoCharsets = map[byte]encoding.Encoding{
	'B': charmap.ISO8859_2, 'C': charmap.ISO8859_3, 'D': charmap.ISO8859_4, 'F': charmap.ISO8859_7, 'G': charmap.ISO8859_6,
	'H': charmap.ISO8859_8, 'L': charmap.ISO8859_5, 'M': charmap.ISO8859_9, '_': charmap.ISO8859_14, 'b': charmap.ISO8859_15,
}

// charsetOfIPTC judges all the texts together. It needs no mark to know UTF-8, and does not believe one that is false.
func charsetOfIPTC(sets map[int64][][]byte) encoding.Encoding {
	for _, escape := range sets[iptcCharset] {
		if n := len(escape); n >= 3 && slices.Contains([]byte("-./"), escape[n-2]) && isoCharsets[escape[n-1]] != nil {
			return isoCharsets[escape[n-1]]
		}
	}
	var sample []byte
	for dataset, limit := range map[int64]int{iptcObjectName: 64, iptcKeywords: 64, iptcByline: 32, iptcCopyright: 128, iptcCaption: 2000} {
		for _, value := range sets[dataset] {
			if len(value) == limit { // it may have been cut in the middle of a character
				value = bytes.TrimRightFunc(value, func(r rune) bool { return r == utf8.RuneError })
			}
			sample = append(append(sample, value...), ' ')
		}
	}
	return guessCharset(sample)
}
