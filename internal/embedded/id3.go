package embedded

import (
	"bytes"
	"strings"
)

const (
	id3HeadBytes = 10
	xmpOwner     = "XMP\x00" // starts the private frame that holds XMP
)

// readID3 reads a tag of version 2.2, 2.3 or 2.4, and returns its size, or zero if there is none.
func (f *findings) readID3(s source) int64 {
	const unsynchronised, extended = 0x80, 0x40
	head := s.at(0, id3HeadBytes)
	length := id3Length(head, "ID3")
	if length == 0 {
		return 0
	}
	version, flags, size := head[3], head[5], syncSafe(head[6:])
	data := s.at(id3HeadBytes, size)
	if flags&unsynchronised != 0 && version < 4 {
		data = resynchronise(data)
	}
	switch {
	case flags&extended != 0 && version == 3:
		data = from(data, 4+int(bigEndian(part(data, 0, 4))))
	case flags&extended != 0 && version == 4:
		data = from(data, int(syncSafe(part(data, 0, 4))))
	}
	frames := id3Frames{}
	for len(data) > 0 && data[0] != 0 {
		data = frames.readOne(data, version)
	}
	for _, packet := range frames[xmpOwner] {
		f.readXMP([]byte(packet))
	}
	f.id3.Titles, f.id3.Creators = textsOf(frames.texts("TIT2", "TT2")...), textsOf(frames.texts("TPE1", "TP1")...)
	f.id3.Rights, f.id3.Descriptions = textsOf(frames.texts("TCOP", "TCR")...), textsOf(frames.texts("COMM", "COM", "TXXX:comment", "TXXX:description")...)
	f.id3.Keywords = keywordsIn(strings.Join(frames.texts("TXXX:keywords"), ""))
	f.id3.Date = firstDate(frames.texts("TDRC", "TYER", "TYE")...)
	if day := frames.texts("TDAT", "TDA"); len(day) > 0 && len(day[0]) == len("DDMM") {
		f.id3.Date = firstDate(f.id3.Date+day[0][2:]+day[0][:2], f.id3.Date)
	}
	return length
}

// id3Length returns the length of the ID3v2 tag that has this header or footer, or 0 if it is neither.
func id3Length(header []byte, mark string) int64 {
	const hasFooter = 0x10
	if len(header) < id3HeadBytes || string(header[:3]) != mark {
		return 0
	}
	length := id3HeadBytes + syncSafe(header[6:id3HeadBytes])
	if header[5]&hasFooter != 0 {
		length += id3HeadBytes
	}
	return length
}

// id3Frames holds the texts of the frames by their names.
type id3Frames map[string][]string

func (frames id3Frames) texts(names ...string) (texts []string) {
	for _, name := range names {
		texts = append(texts, frames[name]...)
	}
	return texts
}

// readOne returns what follows the frame. It passes over one that is packed, encrypted or grouped.
func (frames id3Frames) readOne(data []byte, version byte) (rest []byte) {
	name, size, flags, start := part(data, 0, 4), bigEndian(part(data, 4, 4)), bigEndian(part(data, 9, 1)), 10
	switch version {
	case 2:
		name, size, flags, start = part(data, 0, 3), bigEndian(part(data, 3, 3)), 0, 6
	case 4:
		size = syncSafe(part(data, 4, 4))
	}
	if int64(start)+size > int64(len(data)) {
		return nil
	}
	body, rest := part(data, start, int(size)), from(data, start+int(size))
	if version == 4 {
		const unsynchronised, hasLength = 2, 1
		if flags&unsynchronised != 0 {
			body = resynchronise(body)
		}
		if flags&hasLength != 0 {
			body = from(body, 4)
		}
		flags &^= unsynchronised | hasLength
	}
	switch name := string(name); {
	case flags != 0 || len(body) == 0 || len(frames[name]) > maxTexts:
	case (name == "PRIV" || name == "PRV") && bytes.HasPrefix(body, []byte(xmpOwner)):
		frames[xmpOwner] = []string{string(body[len(xmpOwner):])}
	case name == "TXXX" || name == "TXX":
		// FFmpeg writes comments and keywords under labels of its own.
		if texts := id3Texts(body[0], body[1:]); len(texts) > 1 {
			label := "TXXX:" + strings.ToLower(texts[0])
			frames[label] = texts[1:2]
		}
	case name[0] == 'T':
		frames[name] = append(frames[name], id3Texts(body[0], body[1:])...)
	case name == "COMM" || name == "COM":
		// After its language comes a label, which only programs give to their own notes.
		if texts := id3Texts(body[0], from(body, 4)); len(texts) > 1 && texts[0] == "" {
			frames[name] = append(frames[name], texts[1])
		}
	}
	return rest
}

func id3Texts(charset byte, data []byte) []string {
	const markedUTF16, bigUTF16 = 1, 2
	decoder := guessCharset(data) // what is called Latin-1 is often something else
	switch charset {
	case markedUTF16:
		decoder = utf16Little
		if bytes.Contains(part(data, 0, 4), []byte("\xFE\xFF")) {
			decoder = utf16Big
		}
	case bigUTF16:
		decoder = utf16Big
	}
	return strings.SplitN(decode(decoder, data), "\x00", maxTexts)
}

// readID3v1 reads the fixed tag that ends an old MP3, and returns its size, or zero if there is none.
func (f *findings) readID3v1(s source) int64 {
	const size = 128
	tag := s.at(s.size-size, size)
	if len(tag) < size || !bytes.HasPrefix(tag, []byte("TAG")) {
		return 0
	}
	f.own.Titles, f.own.Creators = textsOf(unmarked(tag[3:33])), textsOf(unmarked(tag[33:63]))
	f.own.Date, f.own.Descriptions = firstDate(string(tag[93:97])), textsOf(unmarked(tag[97:127]))
	return size
}

// syncSafe reads a number that has seven bits in each byte.
func syncSafe(data []byte) (n int64) {
	for _, b := range data {
		n = n<<7 | int64(b&0x7F)
	}
	return n
}

func resynchronise(data []byte) []byte { return bytes.ReplaceAll(data, []byte{0xFF, 0}, []byte{0xFF}) }
