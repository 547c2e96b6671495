package embedded

import (
	"bytes"
	"maps"
	"slices"
)

// What the segments that hold details start with.
const (
	exifMark      = "Exif\x00\x00"
	xmpMark       = xmpSpace + "\x00"
	extendedMark  = "http://ns.adobe.com/xmp/extension/\x00"
	photoshopMark = "Photoshop 3.0\x00"
)

func (f *findings) readJPEG(s source) {
	const padding, startOfScan, application1, application13 = 0xFF, 0xDA, 0xE1, 0xED
	var exif, xmp, photoshop []byte
	var extensions [][]byte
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
				xmp = body[len(xmpMark):]
				f.readXMP(xmp)
			case bytes.HasPrefix(body, []byte(extendedMark)):
				extensions = append(extensions, body[len(extendedMark):])
			case bytes.HasPrefix(body, []byte(photoshopMark)) && len(photoshop) < maxBlockBytes:
				photoshop = append(photoshop, body[len(photoshopMark):]...) // it may run over several segments
			}
		}
		offset += 2 + size
	}
	f.readXMP(extendedXMP(xmp, extensions))
	f.readEXIF(s, exif)
	f.readPhotoshop(photoshop)
}

// extendedXMP joins what did not fit in the main packet. Pieces come in any order, and those that it does not name are stale.
func extendedXMP(main []byte, segments [][]byte) (packet []byte) {
	const nameBytes, offsetAt, pieceAt = 32, 36, 40
	if len(segments) == 0 {
		return nil
	}
	name := propertiesOf(main).first(noteSpace, "HasExtendedXMP")
	pieces := map[int64][]byte{}
	for _, segment := range segments {
		if string(part(segment, 0, nameBytes)) == name {
			pieces[bigEndian(part(segment, offsetAt, 4))] = from(segment, pieceAt)
		}
	}
	for _, offset := range slices.Sorted(maps.Keys(pieces)) {
		if offset != int64(len(packet)) || offset > maxBlockBytes {
			break
		}
		packet = append(packet, pieces[offset]...)
	}
	return packet
}
