package embedded

import "math"

func (f *findings) readAIFF(s source) {
	const headBytes = 8
	for offset := int64(len("FORM....AIFF")); ; {
		head := s.at(offset, headBytes)
		if len(head) < headBytes {
			return
		}
		size := bigEndian(head[4:])
		body := func() []byte { return s.at(offset+headBytes, size) }
		switch string(head[:4]) {
		case "COMM":
			// The rate is a floating-point number of 80 bits, of which the first 32 of the mantissa are enough.
			const bias = 16383 + 31
			common := body()
			rate := math.Ldexp(float64(bigEndian(part(common, 10, 4))), int(bigEndian(part(common, 8, 2)))-bias)
			f.own.Duration = runningTime(bigEndian(part(common, 2, 4)), int64(min(rate, math.MaxInt32)))
		case "NAME":
			f.own.Titles = textsOf(unmarked(body()))
		case "AUTH":
			f.own.Creators = namesIn(unmarked(body()))
		case "ANNO":
			f.own.Descriptions = textsOf(unmarked(body()))
		case "(c) ":
			f.own.Rights = textsOf(unmarked(body()))
		case "ID3 ":
			f.readID3(s.over(body()))
		}
		offset += headBytes + size + size%2
	}
}
