package embedded

import "bytes"

// What the segments that hold details start with.
const (
	exifMark      = "Exif\x00\x00"
	xmpMark       = xmpSpace + "\x00"
	photoshopMark = "Photoshop 3.0\x00"
)

func (f *findings) readJPEG(s source) {
	const padding, startOfScan, application1, application13 = 0xFF, 0xDA, 0xE1, 0xED
	var exif, photoshop []byte
	for offset := int64(2); ; {
		head := s.at(offset, 4)
		if len(head) < 4 || head[0] != 0xFF || head[1] == startOfScan {
			break
		}
		if head[1] == padding {
			offset++
			continue
		}
		size := bigEndian(head[2:])
		if head[1] == application1 || head[1] == application13 {
			switch body := s.at(offset+4, size-2); {
			case bytes.HasPrefix(body, []byte(exifMark)) && exif == nil:
				exif = body
			case bytes.HasPrefix(body, []byte(xmpMark)):
				f.readXMP(body[len(xmpMark):])
			case bytes.HasPrefix(body, []byte(photoshopMark)) && len(photoshop) < maxBlockBytes:
				photoshop = append(photoshop, body[len(photoshopMark):]...) // it may run over several segments
			}
		}
		offset += 2 + size
	}
	f.readEXIF(s, exif)
	f.readPhotoshop(photoshop)
}
