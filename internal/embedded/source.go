package embedded

import (
	"bytes"
	"compress/zlib"
	"errors"
	"io"
	"time"
)

// The limits on the work that one file can cause.
const (
	maxBlockBytes = 4 << 20  // of one packet, tag or stream
	maxBytes      = 64 << 20 // read or unpacked in all
	maxReads      = 100_000
)

var errSpent = errors.New("the file's headers are too large")

// A source is a file, or a part of one. Once the file's budget is spent it seems to be empty, which ends every loop over it.
type source struct {
	content io.ReaderAt
	size    int64
	left    *budget
}

type budget struct{ bytes, reads int }

func newSource(content io.ReaderAt, size int64) source {
	return source{content, size, &budget{maxBytes, maxReads}}
}

// over returns a source for bytes that came from this one.
func (s source) over(data []byte) source {
	return source{bytes.NewReader(data), int64(len(data)), s.left}
}

func (s source) spend(bytes int) bool {
	s.left.bytes -= bytes
	s.left.reads--
	return s.left.bytes >= 0 && s.left.reads >= 0
}

// ReadAt holds libraries to the budget too.
func (s source) ReadAt(p []byte, offset int64) (int, error) {
	if !s.spend(len(p)) {
		return 0, errSpent
	}
	return s.content.ReadAt(p, offset)
}

func (s source) reader() *io.SectionReader { return io.NewSectionReader(s, 0, s.size) }

// at returns up to size bytes, or fewer at the file's end or a limit.
func (s source) at(offset, size int64) []byte {
	if offset < 0 || offset >= s.size || size <= 0 {
		return nil
	}
	size = min(size, s.size-offset, maxBlockBytes)
	if !s.spend(int(size)) {
		return nil
	}
	data := make([]byte, size)
	n, _ := s.content.ReadAt(data, offset) // what was read before a fault still counts
	return data[:n]
}

// inflate unpacks as much of a zlib stream as is sound and within the limits.
func (s source) inflate(packed []byte) []byte {
	const unpackerBytes = 32 << 10
	if !s.spend(unpackerBytes) {
		return nil
	}
	unpacker, err := zlib.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil
	}
	data, _ := io.ReadAll(io.LimitReader(unpacker, maxBlockBytes))
	s.spend(len(data))
	return data
}

// from returns what follows an offset, or nothing if that is out of range.
func from(data []byte, offset int) []byte {
	if offset < 0 || offset > len(data) {
		return nil
	}
	return data[offset:]
}

// part returns as much of a range as the data has.
func part(data []byte, offset, size int) []byte {
	data = from(data, offset)
	return data[:max(0, min(size, len(data)))]
}

// bigEndian reads a number of any width.
func bigEndian(data []byte) (n int64) {
	for _, b := range data {
		n = n<<8 | int64(b)
	}
	return n
}

// littleEndian reads a number of any width.
func littleEndian(data []byte) (n int64) {
	for i, b := range data {
		n |= int64(b) << (8 * i)
	}
	return n
}

// runningTime returns how long some units last at a rate a second, or zero if that is past belief.
func runningTime(units, rate int64) time.Duration {
	const longest = 1000 * time.Hour
	if units <= 0 || rate <= 0 || float64(units)/float64(rate) > longest.Seconds() {
		return 0
	}
	return time.Duration(float64(units) / float64(rate) * float64(time.Second))
}
