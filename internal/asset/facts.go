package asset

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/gabriel-vasile/mimetype"

	"claru/internal/asset/tiff"
	"claru/internal/embedded"
	"claru/internal/profile"
)

// Facts returns a stored file's type, size and embedded details. A damaged file gives fewer details, not an error.
func (f *Folder) Facts(checksum string) (profile.FileFacts, error) {
	reading, err := f.Read(checksum)
	return reading.FileFacts, err
}

// Read returns a stored file's [Folder.Facts], and what it says of its content.
func (f *Folder) Read(checksum string) (profile.FileReading, error) {
	file, err := f.Open(checksum)
	if err != nil {
		return profile.FileReading{}, err
	}
	defer file.Close()
	content, err := contentOf(file)
	if err != nil {
		return profile.FileReading{}, err
	}
	mediaType, err := MediaType(content)
	if err != nil {
		err = fmt.Errorf("detect the type of file %s: %w", checksum, err)
	}
	picture := readPicture(content, mediaType)
	says := embedded.Read(content, content.Size())
	return profile.FileReading{Says: says, FileFacts: profile.FileFacts{
		MediaType: mediaType, SHA256: checksum, Size: content.Size(), Pages: max(picture.pages, says.Pages), Duration: says.Duration,
		Width: picture.width, Height: picture.height, PPI: cmp.Or(says.Capture.PPI, picture.ppi),
		Hardware: says.Capture.Hardware, Software: cmp.Or(says.Capture.Software, picture.software),
	}}, err
}

// MediaType detects a file's type from its content, not its name.
func MediaType(content io.ReaderAt) (string, error) {
	if tiff.IsBig(content) { // which the library does not know
		return tiffType, nil
	}
	if head := string(readAt(content, 0, 12)); strings.HasSuffix(head, "WAVE") && (strings.HasPrefix(head, "RF64") || strings.HasPrefix(head, "BW64")) {
		return "audio/wav", nil // nor these, the 64-bit forms of WAV
	}
	detected, err := mimetype.DetectReader(fromStart(content))
	mediaType, _, _ := strings.Cut(detected.String(), ";")
	return mediaType, err
}
