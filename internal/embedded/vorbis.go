package embedded

import (
	"bytes"
	"strings"
)

const flacMark = "fLaC"

func (f *findings) readFLAC(s source, start int64) {
	const streamInfo, comments, last = 0, 4, 0x80
	for offset := start + int64(len(flacMark)); ; {
		head := s.at(offset, 4)
		if len(head) < 4 {
			return
		}
		size := bigEndian(head[1:])
		switch head[0] &^ last {
		case streamInfo:
			// The rate has 20 bits, and the count of samples the last 36 of the same eight bytes.
			packed := s.at(offset+4+10, 8)
			f.own.Duration = runningTime(bigEndian(from(packed, 3))&(1<<36-1), bigEndian(part(packed, 0, 3))>>4)
		case comments:
			f.readComments(s.at(offset+4, size))
		}
		if head[0]&last != 0 {
			return
		}
		offset += 4 + size
	}
}

// readOgg reads Vorbis, Opus and FLAC. Their headers fill the pages before any sound, and the last page counts the samples.
func (f *findings) readOgg(s source) {
	const headBytes, maxPageBytes, opusRate = 27, 65307, 48000
	var headers []byte
	for offset := int64(0); len(headers) < maxBlockBytes; {
		head := s.at(offset, headBytes)
		if len(head) < headBytes || littleEndian(head[6:14]) > 0 {
			break
		}
		var size int64
		for _, segment := range s.at(offset+headBytes, int64(head[26])) {
			size += int64(segment)
		}
		offset += headBytes + int64(head[26])
		headers = append(headers, s.at(offset, size)...)
		offset += size
	}
	var rate int64
	var comments []byte
	switch {
	case bytes.HasPrefix(headers, []byte("\x01vorbis")):
		rate = littleEndian(part(headers, 12, 4))
		_, comments, _ = bytes.Cut(headers, []byte("\x03vorbis"))
	case bytes.HasPrefix(headers, []byte("OpusHead")):
		rate = opusRate
		_, comments, _ = bytes.Cut(headers, []byte("OpusTags"))
	case bytes.HasPrefix(headers, []byte("\x7FFLAC")):
		const rateAt, commentsAt = 27, 55
		rate, comments = bigEndian(part(headers, rateAt, 3))>>4, from(headers, commentsAt)
	default:
		return
	}
	f.readComments(comments)
	tail := s.at(max(0, s.size-maxPageBytes), maxPageBytes)
	f.own.Duration = runningTime(littleEndian(part(from(tail, bytes.LastIndex(tail, []byte("OggS\x00"))), 6, 8)), rate)
}

// readComments reads the encoder's name, a count, and that many texts of the form NAME=value.
func (f *findings) readComments(data []byte) {
	next := func() []byte {
		size := int(min(littleEndian(part(data, 0, 4)), maxBlockBytes))
		text := part(data, 4, size)
		data = from(data, 4+size)
		return text
	}
	next()
	count := min(littleEndian(part(data, 0, 4)), 5*maxTexts)
	data = from(data, 4)
	for range count {
		name, text, _ := strings.Cut(unmarked(next()), "=")
		switch strings.ToUpper(name) {
		case "TITLE":
			f.own.Titles = append(f.own.Titles, Text{Text: text})
		case "ARTIST":
			f.own.Creators = append(f.own.Creators, Text{Text: text})
		case "DESCRIPTION", "COMMENT":
			f.own.Descriptions = append(f.own.Descriptions, Text{Text: text})
		case "KEYWORDS":
			f.own.Keywords = append(f.own.Keywords, keywordsIn(text)...)
		case "COPYRIGHT":
			f.own.Rights = append(f.own.Rights, Text{Text: text})
		case "DATE":
			f.own.Date = firstDate(f.own.Date, text)
		}
	}
}
