package embedded

import (
	"bytes"
	"encoding/binary"
	"io"
	"regexp"
)

// addWAV keeps the format, the count of samples and the samples, under a new header.
func (s *splice) addWAV(file *io.SectionReader) bool {
	const inDS64 = 0xffffffff // the length of what is too long for 32 bits
	le, in := binary.LittleEndian, newSource(file, file.Size())
	if string(in.at(8, 4)) != "WAVE" {
		return false
	}
	var format, fact []byte
	var data chunk
	sampleCount := make([]byte, 8)
	for c := range riffChunks(in, 12) {
		switch {
		case c.name == "ds64":
			copy(sampleCount, in.at(c.offset+16, 8))
		case c.name == "fmt " && format == nil && c.size >= 16 && c.size <= 1024:
			format = append(le.AppendUint32([]byte(c.name), uint32(c.size)), bytesAt(file, c.offset, int(c.size))...)
			format = append(format, make([]byte, c.size%2)...)
		case c.name == "fact" && c.size == 4:
			fact = bytesAt(file, c.offset-8, 12)
		case c.name == "data" && data.name == "":
			data = c
		}
	}
	dataLength := soundLength(file, data)
	if format == nil || dataLength == 0 {
		return false
	}
	rest := int64(len("WAVE")+len(format)+len(fact)+8) + dataLength + dataLength%2
	header, stated := append(le.AppendUint32([]byte("RIFF"), uint32(rest)), "WAVE"...), uint32(dataLength)
	if rest >= inDS64 {
		const ds64Length = 28
		header = le.AppendUint32([]byte("RF64\xff\xff\xff\xffWAVEds64"), ds64Length)
		header = le.AppendUint64(le.AppendUint64(header, uint64(rest+8+ds64Length)), uint64(dataLength))
		header, stated = le.AppendUint32(append(header, sampleCount...), 0), inDS64
	}
	s.addBytes(le.AppendUint32(bytes.Join([][]byte{header, format, fact, []byte("data")}, nil), stated))
	s.add(file, data.offset, dataLength)
	s.addBytes(make([]byte, dataLength%2))
	return true
}

// tagChunk matches the start of a chunk of tags. The four bytes of its length may read as fewer characters.
var tagChunk = regexp.MustCompile(`(?s)LIST.{1,4}(?:INFO|adtl)|(?:id3|ID3) .{1,4}ID3|(?:_PMX|iXML).{1,4}<`)

// soundLength returns how much of a data chunk is sound. A program that streams a WAV cannot go back to state
// the length, so the chunk seems to run on over any tags at the file's end.
func soundLength(file *io.SectionReader, data chunk) int64 {
	const searched = 64 << 10
	stated := littleEndian(bytesAt(file, data.offset-4, 4))
	if data.offset+data.size < file.Size() || stated == data.size {
		return data.size
	}
	tail := min(data.size, searched)
	if found := tagChunk.FindIndex(bytesAt(file, file.Size()-tail, int(tail))); found != nil {
		return data.size - tail + int64(found[0])
	}
	return data.size
}
