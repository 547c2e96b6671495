package embedded

import (
	"cmp"
	"encoding/binary"
	"maps"
	"strings"
)

// The names of the extensions that hold details: "uuid", and the 16 bytes that follow it.
const (
	xmpBox  = "uuid\xBE\x7A\xCF\xCB\x97\xA9\x42\xE8\x9C\x71\x99\x94\x91\xE3\xAF\xAC"
	exifBox = "uuidJpgTiffExif->JP2"
)

// boxesIn returns the first box of each name within another.
func boxesIn(s source, outer chunk) map[string]chunk {
	const toTheEnd, long = 0, 1
	boxes := map[string]chunk{}
	for offset, end := outer.offset, outer.offset+outer.size; offset < end; {
		head := s.at(offset, 16)
		size, headBytes := bigEndian(part(head, 0, 4)), int64(8)
		switch size {
		case toTheEnd:
			size = end - offset
		case long:
			size, headBytes = bigEndian(from(head, 8)), 16
		}
		if len(head) < 8 || size < headBytes || size > end-offset {
			break
		}
		name := string(head[4:8])
		if name == "uuid" {
			name += string(s.at(offset+headBytes, 16))
			headBytes += 16
		}
		if boxes[name].name == "" {
			boxes[name] = chunk{name, offset + headBytes, size - headBytes}
		}
		offset += size
	}
	return boxes
}

// readExtensions reads the boxes that MP4 and JPEG 2000 share.
func (f *findings) readExtensions(s source, boxes map[string]chunk) {
	f.readEXIF(s, s.at(boxes[exifBox].offset, boxes[exifBox].size))
	f.readXMP(s.at(boxes[xmpBox].offset, boxes[xmpBox].size))
}

// itemNames gives the item that each of QuickTime's keys stands for.
var itemNames = map[string]string{
	"title": "\xA9nam", "artist": "\xA9ART", "author": "\xA9ART", "copyright": "cprt", "description": "desc", "comment": "\xA9cmt",
	"keywords": "keyw", "date": "\xA9day", "creationdate": "\xA9day",
}

// itemsIn returns the items of a meta box. QuickTime numbers them, and names them in a list of keys.
func itemsIn(s source, meta chunk) map[string]chunk {
	const versionBytes, headBytes = 4, 8
	if bigEndian(s.at(meta.offset, versionBytes)) == 0 { // QuickTime has no version here
		meta.offset, meta.size = meta.offset+versionBytes, meta.size-versionBytes
	}
	boxes := boxesIn(s, meta)
	items, keys := boxesIn(s, boxes["ilst"]), from(s.at(boxes["keys"].offset, boxes["keys"].size), headBytes)
	for number := uint32(1); len(keys) > headBytes; number++ {
		size := int(max(headBytes, min(bigEndian(keys[:4]), maxBlockBytes)))
		if name, known := itemNames[strings.TrimPrefix(string(part(keys, headBytes, size-headBytes)), "com.apple.quicktime.")]; known {
			items[name] = items[string(binary.BigEndian.AppendUint32(nil, number))]
		}
		keys = from(keys, size)
	}
	return items
}

// readMP4 reads M4A, MP4 and QuickTime.
func (f *findings) readMP4(s source) {
	top := boxesIn(s, chunk{size: s.size})
	movie := boxesIn(s, top["moov"])
	user := boxesIn(s, movie["udta"])
	f.readExtensions(s, top)
	f.readXMP(s.at(user["XMP_"].offset, user["XMP_"].size))
	if head := s.at(movie["mvhd"].offset, min(movie["mvhd"].size, 32)); len(head) == 32 && head[0] == 1 {
		f.own.Duration = runningTime(bigEndian(head[24:]), bigEndian(head[20:24]))
	} else {
		f.own.Duration = runningTime(bigEndian(part(head, 16, 4)), bigEndian(part(head, 12, 4)))
	}
	const typeAndLocaleBytes = 8
	items := itemsIn(s, movie["meta"])
	maps.Copy(items, itemsIn(s, user["meta"]))
	text := func(name string) string {
		if items[name].size == 0 && name[0] == '\xA9' { // QuickTime's own form has a size and a language before the text
			old := s.at(user[name].offset, user[name].size)
			return unmarked(part(old, 4, int(bigEndian(part(old, 0, 2)))))
		}
		data := boxesIn(s, items[name])["data"]
		return unmarked(s.at(data.offset+typeAndLocaleBytes, data.size-typeAndLocaleBytes))
	}
	f.own.Titles, f.own.Creators, f.own.Rights = textsOf(text("\xA9nam")), namesIn(text("\xA9ART")), textsOf(cmp.Or(text("cprt"), text("\xA9cpy")))
	f.own.Descriptions = textsOf(text("desc"), text("\xA9des"), text("\xA9cmt"))
	f.own.Keywords, f.own.Date = keywordsIn(cmp.Or(text("keyw"), text("\xA9key"))), firstDate(text("\xA9day"))
}
