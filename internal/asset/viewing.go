package asset

import (
	"context"
	"errors"
	"io"
	"slices"

	"claru/internal/embedded"
)

// ErrNoViewingCopy is the error for a file whose content cannot be given without its embedded data.
var ErrNoViewingCopy = errors.New("the file has no viewing copy")

// bareTypes are the recordings whose tags can be dropped exactly. A film can hold positions among its very frames.
var bareTypes = []string{"audio/mpeg", "audio/wav", "audio/flac"}

// HasViewingCopy reports whether files of a media type can be shown without their embedded data.
func HasViewingCopy(mediaType string) bool {
	return KindOf(mediaType) == Image || slices.Contains(bareTypes, mediaType)
}

// ViewingCopy is a file's content without its embedded data.
type ViewingCopy struct {
	*io.SectionReader
	io.Closer
}

// ViewingCopy opens an image's preview, or a recording without its tags. It goes by the bytes, whatever a record calls them.
func (f *Folder) ViewingCopy(ctx context.Context, checksum string) (viewing ViewingCopy, err error) {
	file, err := f.Open(checksum)
	if err != nil {
		return viewing, err
	}
	mediaType, err := MediaType(file)
	if err != nil || !HasViewingCopy(mediaType) {
		return viewing, errors.Join(ErrNoViewingCopy, err, file.Close())
	}
	isImage := KindOf(mediaType) == Image
	if isImage {
		_ = file.Close()
		file, err = f.Preview(ctx, checksum)
		if err != nil {
			return viewing, err
		}
	}
	content, err := contentOf(file)
	if err == nil && !isImage {
		content, err = embedded.Bare(content, content.Size())
	}
	if err != nil {
		return viewing, errors.Join(ErrNoViewingCopy, err, file.Close())
	}
	return ViewingCopy{content, file}, nil
}
