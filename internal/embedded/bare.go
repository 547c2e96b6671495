package embedded

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"sort"
)

// ErrNotBared means that a file's sound cannot be told from its tags for certain.
var ErrNotBared = errors.New("the recording cannot be parted from its tags")

// mostBareParts bounds the work and the memory for one file, in chunks, blocks or unbroken runs of frames.
const mostBareParts = 10_000

// Bare returns an MP3, WAV or FLAC recording with its sound unchanged and none of its tags. It keeps only the parts that
// it knows to be sound, and reads them from content when they are asked for.
func Bare(content io.ReaderAt, size int64) (*io.SectionReader, error) {
	file := io.NewSectionReader(content, 0, size)
	start := afterLeadingTags(file, 0)
	var bare splice
	var whole bool
	switch head := string(bytesAt(file, start, 4)); head {
	case "RIFF", "RF64", "BW64":
		whole = bare.addWAV(io.NewSectionReader(file, start, size-start))
	case "fLaC":
		whole = bare.addFLAC(io.NewSectionReader(file, start, max(0, beforeTrailingTags(file)-start)))
	default:
		whole = bare.addMP3(io.NewSectionReader(file, start, max(0, beforeTrailingTags(file)-start)))
	}
	if !whole {
		return nil, ErrNotBared
	}
	return io.NewSectionReader(&bare, 0, bare.size), nil
}

// splice reads as its parts laid end to end.
type splice struct {
	parts []*io.SectionReader
	ends  []int64
	size  int64
}

func (s *splice) add(from io.ReaderAt, at, length int64) {
	s.size += length
	s.parts, s.ends = append(s.parts, io.NewSectionReader(from, at, length)), append(s.ends, s.size)
}

func (s *splice) addBytes(data []byte) { s.add(bytes.NewReader(data), 0, int64(len(data))) }

func (s *splice) ReadAt(p []byte, at int64) (n int, err error) {
	for i := sort.Search(len(s.ends), func(i int) bool { return s.ends[i] > at }); i < len(s.parts) && n < len(p); i++ {
		wanted := int(min(int64(len(p)-n), s.ends[i]-at))
		got, err := s.parts[i].ReadAt(p[n:n+wanted], at-s.ends[i]+s.parts[i].Size())
		n, at = n+got, at+int64(got)
		if got < wanted {
			return n, err
		}
	}
	if n < len(p) {
		return n, io.EOF
	}
	return n, nil
}

// bytesAt returns so many bytes, with zeros for any that the file lacks.
func bytesAt(file io.ReaderAt, at int64, count int) []byte {
	data := make([]byte, count)
	_, _ = file.ReadAt(data, at)
	return data
}

const id3HeaderLength = 10

// id3Length returns the length of the ID3v2 tag that has this header or footer, or 0 if it is neither.
func id3Length(header []byte, mark string) (length int64) {
	if len(header) < id3HeaderLength || string(header[:3]) != mark {
		return 0
	}
	for _, sevenBits := range header[6:id3HeaderLength] {
		length = length<<7 | int64(sevenBits&0x7f)
	}
	if hasFooter := header[5]&0x10 != 0; hasFooter {
		length += id3HeaderLength
	}
	return id3HeaderLength + length
}

func afterLeadingTags(file io.ReaderAt, at int64) int64 {
	for range mostBareParts {
		length := id3Length(bytesAt(file, at, id3HeaderLength), "ID3")
		if length == 0 {
			break
		}
		at += length
	}
	return at
}

// beforeTrailingTags returns where the ID3, APE and Lyrics3 tags at a file's end start.
func beforeTrailingTags(file *io.SectionReader) int64 {
	end := file.Size()
	for range mostBareParts {
		length := trailingTagLength(file, end)
		if length == 0 || length > end {
			break
		}
		end -= length
	}
	return end
}

func trailingTagLength(file io.ReaderAt, end int64) (length int64) {
	const id3v1, id3v1Extension, apeFooter, lyricsFooter = 128, 227, 32, 15
	if footer := bytesAt(file, end-apeFooter, apeFooter); string(footer[:8]) == "APETAGEX" {
		headers := int64(footer[23] >> 7)
		return int64(binary.LittleEndian.Uint32(footer[12:])) + headers*apeFooter
	}
	if footer := bytesAt(file, end-lyricsFooter, lyricsFooter); string(footer[6:]) == "LYRICS200" {
		for _, digit := range footer[:6] {
			length = length*10 + int64(digit&0x0f)
		}
		return length + lyricsFooter
	}
	if string(bytesAt(file, end-id3v1, 3)) == "TAG" {
		if string(bytesAt(file, end-id3v1-id3v1Extension, 4)) == "TAG+" {
			return id3v1 + id3v1Extension
		}
		return id3v1
	}
	return id3Length(bytesAt(file, end-id3HeaderLength, id3HeaderLength), "3DI")
}

// addWAV keeps the format, the count of samples and the samples, under a new header.
func (s *splice) addWAV(file *io.SectionReader) bool {
	const inDS64 = 0xffffffff // the length of what is too long for 32 bits
	le, head := binary.LittleEndian, bytesAt(file, 0, 36)
	if string(head[8:12]) != "WAVE" {
		return false
	}
	var format, fact []byte
	var dataAt, dataLength int64
	for at, chunks := int64(12), 0; at+8 <= file.Size() && chunks < mostBareParts; chunks++ {
		header := bytesAt(file, at, 8)
		length := int64(le.Uint32(header[4:]))
		switch id := string(header[:4]); {
		case id == "fmt " && format == nil && length >= 16 && length <= 1024:
			format = bytesAt(file, at, int(8+length+length%2))
		case id == "fact" && length == 4:
			fact = bytesAt(file, at, 12)
		case id == "data" && dataAt == 0:
			if length == inDS64 && string(head[12:16]) == "ds64" {
				length = int64(le.Uint64(head[28:]) & (1<<62 - 1))
			}
			dataAt, dataLength = at+8, min(length, file.Size()-at-8)
		}
		at += 8 + length + length%2
	}
	if format == nil || dataLength == 0 {
		return false
	}
	rest := int64(len("WAVE")+len(format)+len(fact)+8) + dataLength + dataLength%2
	header, stated := append(le.AppendUint32([]byte("RIFF"), uint32(rest)), "WAVE"...), uint32(dataLength)
	if rest >= inDS64 {
		const ds64Length = 28
		header = le.AppendUint32([]byte("RF64\xff\xff\xff\xffWAVEds64"), ds64Length)
		header = le.AppendUint64(le.AppendUint64(header, uint64(rest+8+ds64Length)), uint64(dataLength))
		header, stated = le.AppendUint32(append(header, bytesAt(file, 36, 8)...), 0), inDS64
	}
	s.addBytes(le.AppendUint32(bytes.Join([][]byte{header, format, fact, []byte("data")}, nil), stated))
	s.add(file, dataAt, dataLength)
	s.addBytes(make([]byte, dataLength%2))
	return true
}

// addFLAC keeps the stream's parameters and its frames. A player seeks without the table, by the frames' own numbers.
func (s *splice) addFLAC(file *io.SectionReader) bool {
	const lastBlock, streamInfo = 0x80, "\x00\x00\x22"
	head := bytesAt(file, 0, 42)
	if head[4]&^lastBlock != 0 || string(head[5:8]) != streamInfo {
		return false
	}
	head[4] = lastBlock
	at := int64(4)
	for range mostBareParts {
		header := bytesAt(file, at, 4)
		at += 4 + int64(binary.BigEndian.Uint32(header)&0xffffff)
		if header[0]&lastBlock != 0 {
			break
		}
	}
	if sync := binary.BigEndian.Uint16(bytesAt(file, at, 2)); sync&^1 != 0xfff8 {
		return false
	}
	s.addBytes(head)
	s.add(file, at, file.Size()-at)
	return true
}

// addMP3 keeps whole frames. It walks them all, since files that were joined have tags in the middle.
func (s *splice) addMP3(file *io.SectionReader) bool {
	const lookAhead, mostSkipped = 8 << 10, 1 << 20 // the first holds any three frames
	r := bufio.NewReaderSize(io.NewSectionReader(file, 0, file.Size()), 256<<10)
	var at, run, skipped int64
	for len(s.parts) < mostBareParts && skipped < mostSkipped {
		ahead, _ := r.Peek(lookAhead)
		step := mpegFrameLength(ahead)
		if step > 0 && step <= len(ahead) && (run > 0 || startsFrames(ahead)) {
			run += int64(step)
		} else {
			if run > 0 {
				s.add(file, at-run, run)
			}
			if len(ahead) == 0 {
				return s.size > 0 && at >= file.Size()
			}
			run, step, skipped = 0, max(1, int(id3Length(ahead, "ID3"))), skipped+1
		}
		_, _ = r.Discard(step)
		at += int64(step)
	}
	return false
}

// startsFrames asks for three frames in a row, since other bytes can look like one.
func startsFrames(data []byte) bool {
	for range 3 {
		length := mpegFrameLength(data)
		if length == 0 || length > len(data) {
			return false
		}
		data = data[length:]
	}
	return true
}

// mpegKilobits holds the bit rates of MPEG-1 and then of the later versions, each for layer III and then layer II.
var mpegKilobits = [2][2][16]int{
	{{0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320}, {0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384}},
	{{0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160}, {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160}},
}

// mpegFrameLength returns the length of the frame of layer II or III that starts here, or 0.
func mpegFrameLength(data []byte) int {
	if len(data) < 4 || data[0] != 0xff || data[1]&0xe0 != 0xe0 {
		return 0
	}
	version, layer := data[1]>>3&3, data[1]>>1&3
	hertz := [4]int{44100, 48000, 32000}[data[2]>>2&3] * [4]int{1, 0, 2, 4}[version] / 4
	if hertz == 0 || layer != 1 && layer != 2 {
		return 0
	}
	later, samples := 0, 1152
	if version != 3 {
		later, samples = 1, 576*int(layer)
	}
	kilobits := mpegKilobits[later][layer-1][data[2]>>4]
	if kilobits == 0 {
		return 0
	}
	return samples/8*kilobits*1000/hertz + int(data[2]>>1&1)
}
