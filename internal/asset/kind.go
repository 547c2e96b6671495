package asset

import (
	"strings"

	"claru/internal/dc"
)

// Kind says how a file can be shown.
type Kind int

// The kinds.
const (
	Other Kind = iota // only downloaded: HTML and SVG are here, because they can hold scripts
	Image             // shown through a preview
	Audio
	Video
	PDF
)

// KindOf returns how files of a media type are shown.
func KindOf(mediaType string) Kind {
	switch {
	case mediaType == tiffType, pictureFormats[mediaType].decode != nil:
		return Image
	case mediaType == "application/pdf":
		return PDF
	case strings.HasPrefix(mediaType, "audio/"):
		return Audio
	case strings.HasPrefix(mediaType, "video/"):
		return Video
	}
	return Other
}

// FirstPicture returns the first of some files that is an image, or else the zero file.
func FirstPicture(files []dc.File) dc.File {
	for _, file := range files {
		if KindOf(file.MediaType) == Image {
			return file
		}
	}
	return dc.File{}
}
