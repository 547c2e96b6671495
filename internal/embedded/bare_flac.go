package embedded

import (
	"encoding/binary"
	"io"
)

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
	if !onlyFLACFrames(io.NewSectionReader(file, at, file.Size()-at)) {
		return false
	}
	s.addBytes(head)
	s.add(file, at, file.Size()-at)
	return true
}

// onlyFLACFrames reports whether nothing lies between or after the frames. Only decoding a frame gives its length, but
// each ends with its own checksum, which brings a running checksum back to zero.
func onlyFLACFrames(frames io.Reader) bool {
	var sum flacSum
	_, err := io.CopyBuffer(&sum, frames, make([]byte, 256<<10))
	return err == nil && sum == 0
}

// flacSum is the CRC-16 of what has been written to it.
type flacSum uint16

// Write takes eight bytes at a step, since the whole recording is read each time that a player seeks.
func (s *flacSum) Write(data []byte) (int, error) {
	sum, t, d := *s, &flacSums, data
	for ; len(d) >= 8; d = d[8:] {
		sum = t[7][byte(sum>>8)^d[0]] ^ t[6][byte(sum&0xff)^d[1]] ^ t[5][d[2]] ^ t[4][d[3]] ^ t[3][d[4]] ^ t[2][d[5]] ^ t[1][d[6]] ^ t[0][d[7]]
	}
	for _, b := range d {
		sum = sum<<8 ^ t[0][byte(sum>>8)^b]
	}
	*s = sum
	return len(data), nil
}

// flacSums holds the checksum of each byte, when from none to seven zeros follow it.
var flacSums = func() (sums [8][256]flacSum) {
	const polynomial = 0x8005
	for b := range flacSum(256) {
		sum := b << 8
		for zeros := range sums {
			for range 8 {
				sum = sum<<1 ^ (sum>>15)*polynomial
			}
			sums[zeros][b] = sum
		}
	}
	return sums
}()
