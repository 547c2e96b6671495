package embedded

import (
	"encoding/binary"
	"errors"
	"io"
)

// errInseparable means that a file's sound cannot be told from its tags for certain.
var errInseparable = errors.New("the recording cannot be parted from its tags")

// mostBareParts bounds the work and the memory for one file, in chunks, blocks or unbroken runs of frames.
const mostBareParts = 10_000

// Bare returns an MP3, WAV or FLAC recording with its sound unchanged and none of its tags. It keeps only the parts that
// it knows to be sound, and reads them from content when they are asked for.
func Bare(content io.ReaderAt, size int64) (*io.SectionReader, error) {
	file := io.NewSectionReader(content, 0, size)
	start := afterLeadingTags(file)
	inner := io.NewSectionReader(file, start, max(0, beforeTrailingTags(file)-start))
	var bare splice
	var whole bool
	switch string(bytesAt(inner, 0, 4)) {
	case "RIFF", "RF64", "BW64":
		whole = bare.addWAV(inner)
	case flacMark:
		whole = bare.addFLAC(inner)
	default:
		whole = bare.addMP3(inner)
	}
	if !whole {
		return nil, errInseparable
	}
	return io.NewSectionReader(&bare, 0, bare.size), nil
}

// bytesAt returns so many bytes, with zeros for any that the file lacks.
func bytesAt(file io.ReaderAt, at int64, count int) []byte {
	data := make([]byte, count)
	_, _ = file.ReadAt(data, at)
	return data
}

func afterLeadingTags(file io.ReaderAt) (at int64) {
	for range mostBareParts {
		length := id3Length(bytesAt(file, at, id3HeadBytes), "ID3")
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
	return id3Length(bytesAt(file, end-id3HeadBytes, id3HeadBytes), "3DI")
}
