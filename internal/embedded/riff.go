package embedded

import (
	"bytes"
	"iter"
	"regexp"
)

// A chunk is a named part of a RIFF or MP4 file. Its offset and size are those of its body.
type chunk struct {
	name         string
	offset, size int64
}

// riffChunks yields the chunks that follow an offset.
func riffChunks(s source, offset int64) iter.Seq[chunk] {
	return func(yield func(chunk) bool) {
		const seeDS64 = 0xFFFFFFFF
		var longSize int64 // of the sound, in a file of over 4 GB
		for head := s.at(offset, 8); len(head) == 8; head = s.at(offset, 8) {
			c := chunk{string(head[:4]), offset + 8, littleEndian(head[4:])}
			if c.name == "ds64" {
				longSize = littleEndian(s.at(c.offset+8, 8))
			}
			if c.size == seeDS64 && longSize > 0 {
				c.size = longSize
			}
			c.size = min(c.size, s.size-c.offset)
			if !yield(c) {
				return
			}
			offset = c.offset + c.size
			if c.size%2 == 1 && bigEndian(s.at(offset, 1)) == 0 { // some programs leave out the padding
				offset++
			}
		}
	}
}

// readRIFF reads WAV, with its broadcast and 64-bit forms, WebP and AVI.
func (f *findings) readRIFF(s source) {
	var bytesPerSecond, soundBytes int64
	var broadcast []byte
	for c := range riffChunks(s, 12) {
		switch c.name {
		case "fmt ":
			bytesPerSecond = littleEndian(s.at(c.offset+8, 4))
		case "data":
			soundBytes = c.size
		case "bext":
			broadcast = s.at(c.offset, c.size)
		case "LIST":
			if string(s.at(c.offset, 4)) == "INFO" {
				f.readInfo(s.over(s.at(c.offset, c.size)))
			}
		case "id3 ", "ID3 ":
			f.readID3(s.over(s.at(c.offset, c.size)))
		case "_PMX", "XMP ":
			f.readXMP(s.at(c.offset, c.size))
		case "EXIF":
			f.readEXIF(s, s.at(c.offset, c.size))
		}
	}
	f.own.Duration = runningTime(soundBytes, bytesPerSecond)
	f.readBroadcast(broadcast)
}

func (f *findings) readInfo(list source) {
	for c := range riffChunks(list, 4) {
		switch text := unmarked(list.at(c.offset, c.size)); c.name {
		case "INAM":
			f.own.Titles = textsOf(text)
		case "IART":
			f.own.Creators = namesIn(text)
		case "ICMT":
			f.own.Descriptions = textsOf(text)
		case "IKEY":
			f.own.Keywords = keywordsIn(text)
		case "ICOP":
			f.own.Rights = textsOf(text)
		case "ICRD":
			f.own.Date = firstDate(text)
		}
	}
}

// recorderSetting matches a line such as sSPEED=025.000-ND, with which field recorders fill the description.
var recorderSetting = regexp.MustCompile(`(?m)^[a-z][A-Z][A-Z0-9]+=.*\n?`)

// readBroadcast leaves out the originator, which is usually a program.
func (f *findings) readBroadcast(bext []byte) {
	const descriptionBytes, dateAt, dateBytes = 256, 320, 10
	description := recorderSetting.ReplaceAll(part(bext, 0, descriptionBytes), nil)
	f.own.Descriptions = append(textsOf(unmarked(bytes.TrimSpace(description))), f.own.Descriptions...)
	f.own.Date = firstDate(f.own.Date, string(part(bext, dateAt, dateBytes)))
}
