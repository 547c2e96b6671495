package embedded

import (
	"bytes"
	"encoding/hex"
	"strings"
)

const pngMark = "\x89PNG\r\n\x1A\n"

func (f *findings) readPNG(s source) {
	const headBytes, checkBytes = 8, 4
	for offset := int64(len(pngMark)); ; {
		head := s.at(offset, headBytes)
		if len(head) < headBytes {
			return
		}
		size := bigEndian(head[:4])
		switch kind := string(head[4:]); kind {
		case "eXIf":
			f.readEXIF(s, s.at(offset+headBytes, size))
		case "tEXt", "zTXt", "iTXt":
			f.readPNGText(s, kind, s.at(offset+headBytes, size))
		case "IEND":
			return
		}
		offset += headBytes + size + checkBytes
	}
}

func (f *findings) readPNGText(s source, kind string, chunk []byte) {
	keyword, body, _ := bytes.Cut(chunk, []byte{0})
	var lang []byte
	switch kind {
	case "zTXt":
		body = s.inflate(from(body, 1))
	case "iTXt":
		packed := bytes.HasPrefix(body, []byte{1})
		lang, body, _ = bytes.Cut(from(body, 2), []byte{0})
		_, body, _ = bytes.Cut(body, []byte{0}) // the keyword in that language
		if packed {
			body = s.inflate(body)
		}
	}
	add := func(list *[]Text) { *list = append(*list, Text{unmarked(body), unmarked(lang)}) }
	switch string(keyword) {
	case "Title":
		add(&f.own.Titles)
	case "Author":
		add(&f.own.Creators)
	case "Description":
		add(&f.own.Descriptions)
	case "Copyright":
		add(&f.own.Rights)
	case "Creation Time":
		f.own.fileDate = firstDate(string(body))
	case "XML:com.adobe.xmp":
		f.readXMP(body)
	case "Raw profile type xmp":
		f.readXMP(rawProfile(body))
	case "Raw profile type exif", "Raw profile type APP1":
		f.readEXIF(s, rawProfile(body))
	case "Raw profile type iptc", "Raw profile type 8bim":
		if data := rawProfile(body); bytes.HasPrefix(data, []byte("8BIM")) {
			f.readPhotoshop(data)
		} else {
			f.readIPTC(data)
		}
	}
}

// rawProfile reads ImageMagick's wrapping: a blank line, a name, a size, and then lines of hexadecimal.
func rawProfile(text []byte) []byte {
	lines := strings.SplitN(string(text), "\n", 4)
	data, _ := hex.DecodeString(strings.ReplaceAll(lines[len(lines)-1], "\n", "")) // what comes before a fault still counts
	return data
}
