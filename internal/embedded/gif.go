package embedded

import "bytes"

const gifXMPMark = "\x21\xFF\x0BXMP DataXMP"

// readGIF searches for the packet, which is stored whole and not in GIF's blocks.
func (f *findings) readGIF(s source) {
	_, rest, _ := bytes.Cut(s.at(0, maxBlockBytes), []byte(gifXMPMark))
	packet, _, _ := bytes.Cut(rest, []byte("\x01\xFF\xFE")) // the start of its trailer
	f.readXMP(packet)
}
