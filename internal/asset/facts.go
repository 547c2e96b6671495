package asset

import (
	"fmt"
	"io"
	"strings"

	"github.com/gabriel-vasile/mimetype"

	"claru/internal/asset/tiff"
	"claru/internal/profile"
)

// Facts returns a stored file's type, size and embedded details. A damaged file gives fewer details, not an error.
func (f *Folder) Facts(checksum string) (profile.FileFacts, error) {
	file, err := f.Open(checksum)
	if err != nil {
		return profile.FileFacts{}, err
	}
	defer file.Close()
	content, err := contentOf(file)
	if err != nil {
		return profile.FileFacts{}, err
	}
	mediaType, err := MediaType(content)
	if err != nil {
		err = fmt.Errorf("detect the type of file %s: %w", checksum, err)
	}
	picture := readPicture(content, mediaType)
	return profile.FileFacts{
		MediaType: mediaType, SHA256: checksum, Size: content.Size(),
		Width: picture.width, Height: picture.height, PPI: picture.ppi, Hardware: picture.hardware, Software: picture.software,
		Pages: picture.pages,
	}, err
}

// MediaType detects a file's type from its content, not its name.
func MediaType(content io.ReaderAt) (string, error) {
	if tiff.IsBig(content) { // which the library does not know
		return tiffType, nil
	}
	detected, err := mimetype.DetectReader(fromStart(content))
	mediaType, _, _ := strings.Cut(detected.String(), ";")
	return mediaType, err
}
