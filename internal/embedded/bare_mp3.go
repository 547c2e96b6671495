package embedded

import (
	"bufio"
	"bytes"
	"io"
)

// addMP3 keeps whole frames. It walks them all, since files that were joined have tags in the middle.
func (s *splice) addMP3(file *io.SectionReader) bool {
	const lookAhead, mostSkipped = 8 << 10, 1 << 20 // the first holds any three frames
	r := bufio.NewReaderSize(io.NewSectionReader(file, 0, file.Size()), 256<<10)
	var at, run, skipped int64
	for len(s.parts) < mostBareParts && skipped < mostSkipped {
		ahead, _ := r.Peek(lookAhead)
		step := frameOf(ahead).size
		if step > 0 && step <= len(ahead) && (run > 0 || startsFrames(ahead)) && !isCutByTag(ahead, step) {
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
		length := frameOf(data).size
		if length == 0 || length > len(data) {
			return false
		}
		data = data[length:]
	}
	return true
}

// isCutByTag reports whether a frame was cut short, so that the length in its header takes in the tag that follows.
func isCutByTag(data []byte, length int) bool {
	if length == len(data) || frameOf(data[length:]).size > 0 {
		return false
	}
	holds := func(mark string) bool { return bytes.Contains(data[:length], []byte(mark)) }
	return holds("ID3") || holds("TAG") || holds("LYRICSBEGIN") // an APE tag's mark has TAG in it
}
