package embedded

import (
	"io"
	"time"

	"github.com/bep/imagemeta"
)

// readHEIF reads HEIC and AVIF, in which the library finds the blocks.
func (f *findings) readHEIF(s source) {
	var tags imagemeta.Tags
	// What was read before any fault still counts.
	_, _ = imagemeta.Decode(imagemeta.Options{
		R: s.reader(), ImageFormat: imagemeta.HEIF, Sources: imagemeta.EXIF | imagemeta.XMP, Timeout: 5 * time.Second,
		HandleTag: func(tag imagemeta.TagInfo) error { tags.Add(tag); return nil },
		HandleXMP: func(r io.Reader) error {
			packet, err := io.ReadAll(io.LimitReader(r, maxBlockBytes))
			f.readXMP(packet)
			return err
		},
	})
	text := func(name string) string {
		value, _ := tags.EXIF()[name].Value.(string)
		return value
	}
	f.exif.Creators, f.exif.Descriptions, f.exif.Rights = namesIn(text("Artist")), textsOf(text("ImageDescription")), textsOf(text("Copyright"))
	var resolution float64
	if fraction, is := tags.EXIF()["XResolution"].Value.(imagemeta.Rat[uint32]); is {
		resolution = float64(fraction.Num()) / float64(max(fraction.Den(), 1))
	}
	unit, _ := tags.EXIF()["ResolutionUnit"].Value.(uint16)
	f.exif.Capture = captureOf([]byte(text("Make")), []byte(text("Model")), []byte(text("Software")), resolution, int64(unit))
	f.exif.Date = firstDate(text("DateTimeOriginal"))
	if north, east, err := tags.GetLatLong(); err == nil {
		f.exif.Position = positionAt(north, east)
	}
}
