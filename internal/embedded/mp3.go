package embedded

import "time"

func (f *findings) readMP3(s source) {
	start := f.readID3(s)
	if string(s.at(start, int64(len(flacMark)))) == flacMark { // some programs put ID3 before FLAC too
		f.readFLAC(s, start)
		return
	}
	end := s.size - f.readID3v1(s)
	const searched = 64 << 10 // for the first frame, past any padding
	data := s.at(start, searched)
	for i := range data {
		// Two frames in a row are unlikely to be chance.
		if first := frameOf(data[i:]); first.size > 0 && frameOf(from(data, i+first.size)).sampleRate == first.sampleRate {
			f.own.Duration = first.runningTime(data[i:], end-start-int64(i))
			return
		}
	}
}

// frame is the header of a frame of MPEG layer II or III. Its size is zero if the bytes are not one.
type frame struct {
	size, sideBytes              int
	bitRate, sampleRate, samples int64
}

// The kilobits a second that a header can name.
var (
	mpeg1Layer2Rates = [16]int64{0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384}
	mpeg1Layer3Rates = [16]int64{0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320}
	mpeg2Rates       = [16]int64{0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160}
)

func frameOf(data []byte) frame {
	const mpeg25, mpeg2, mpeg1, layer3, layer2, singleChannel = 0, 2, 3, 1, 2, 3
	if len(data) < 4 || data[0] != 0xFF || data[1]&0xE0 != 0xE0 {
		return frame{}
	}
	version, layer := data[1]>>3&3, data[1]>>1&3
	rate, sampleRate := data[2]>>4, [4]int64{44100, 48000, 32000}[data[2]>>2&3]
	var f frame
	monoSideBytes := 9
	switch version {
	case mpeg1:
		f, monoSideBytes = frame{sideBytes: 32, bitRate: 1000 * mpeg1Layer3Rates[rate], sampleRate: sampleRate, samples: 1152}, 17
	case mpeg2:
		f = frame{sideBytes: 17, bitRate: 1000 * mpeg2Rates[rate], sampleRate: sampleRate / 2, samples: 576}
	case mpeg25:
		f = frame{sideBytes: 17, bitRate: 1000 * mpeg2Rates[rate], sampleRate: sampleRate / 4, samples: 576}
	}
	if f.bitRate == 0 || f.sampleRate == 0 || layer != layer2 && layer != layer3 {
		return frame{}
	}
	if layer == layer2 {
		f.samples = 1152
		if version == mpeg1 {
			f.bitRate = 1000 * mpeg1Layer2Rates[rate]
		}
	}
	if data[3]>>6 == singleChannel {
		f.sideBytes = monoSideBytes
	}
	f.size = int(f.samples/8*f.bitRate/f.sampleRate) + int(data[2]>>1&1)
	return f
}

// runningTime uses the count of frames that an encoder puts in the first one. Without it, the bit rate is taken to be constant.
func (f frame) runningTime(data []byte, soundBytes int64) time.Duration {
	const hasCount, vbriAt = 1, 36
	xing := from(data, 4+f.sideBytes)
	if mark := string(part(xing, 0, 4)); (mark == "Xing" || mark == "Info") && bigEndian(part(xing, 4, 4))&hasCount != 0 {
		return runningTime(bigEndian(part(xing, 8, 4))*f.samples, f.sampleRate)
	}
	if string(part(data, vbriAt, 4)) == "VBRI" {
		return runningTime(bigEndian(part(data, vbriAt+14, 4))*f.samples, f.sampleRate)
	}
	return runningTime(8*soundBytes, f.bitRate)
}
