package asset

import (
	"bytes"
	"encoding/binary"
	"io"
	"math"

	"golang.org/x/text/encoding/charmap"

	"claru/internal/dc"
)

// header is what JPEG and PNG say outside EXIF. Many scanners write nothing else.
type header struct {
	ppi      int
	software string
	// sequential marks a JPEG that is known not to be progressive, and so needs far less memory.
	sequential bool
}

const (
	maxSegments     = 1_000
	maxSegmentBytes = 512 // how much of each segment is read
)

// readAt returns up to size bytes, or fewer where the file ends.
func readAt(content io.ReaderAt, offset, size int64) []byte {
	data := make([]byte, max(0, min(size, maxSegmentBytes)))
	n, _ := content.ReadAt(data, offset)
	return data[:n]
}

func readJPEGHeader(content io.ReaderAt) (h header) {
	const baseline, extended, progressive, application0 = 0xC0, 0xC1, 0xC2, 0xE0
	offset := int64(len("\xFF\xD8"))
	for range maxSegments {
		head := readAt(content, offset, 4)
		if len(head) < 4 || head[0] != 0xFF {
			break
		}
		size := int64(binary.BigEndian.Uint16(head[2:]))
		switch head[1] {
		case baseline, extended, progressive:
			h.sequential = head[1] != progressive
			return h
		case application0:
			if body := readAt(content, offset+4, size-2); len(body) >= 10 && bytes.HasPrefix(body, []byte("JFIF\x00")) {
				perInch := map[byte]float64{1: 1, 2: centimetresPerInch}[body[7]]
				h.ppi = int(math.Round(float64(binary.BigEndian.Uint16(body[8:])) * perInch))
			}
		}
		offset += 2 + size
	}
	return h
}

func readPNGHeader(content io.ReaderAt) (h header) {
	const perMetre, headBytes, checkBytes = 1, 8, 4
	offset := int64(len("\x89PNG\r\n\x1A\n"))
	for range maxSegments {
		head := readAt(content, offset, headBytes)
		if len(head) < headBytes {
			break
		}
		size := int64(binary.BigEndian.Uint32(head))
		switch body := readAt(content, offset+headBytes, size); string(head[4:]) {
		case "pHYs":
			if len(body) == 9 && body[8] == perMetre {
				h.ppi = int(math.Round(float64(binary.BigEndian.Uint32(body)) * centimetresPerInch / 100))
			}
		case "tEXt":
			if latin1, found := bytes.CutPrefix(body, []byte("Software\x00")); found {
				text, _ := charmap.ISO8859_1.NewDecoder().Bytes(latin1) // every byte is a character
				h.software = dc.OneLine(string(text))
			}
		}
		offset += headBytes + size + checkBytes
	}
	return h
}
