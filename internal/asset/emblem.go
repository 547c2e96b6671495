package asset

import (
	"bytes"
	"context"
	"image"
	"image/png"
	"io"

	"golang.org/x/image/draw"
)

// Emblem is a small PNG that keeps an image's transparency, and nothing else of its file but the pixels.
type Emblem struct {
	PNG  []byte
	Size image.Point
}

// NewEmblem shrinks and redraws an image. It may return [ErrUndecodable], or [ErrTooManyPixels] past the given limit.
func NewEmblem(ctx context.Context, file []byte, maxMegapixels int) (Emblem, error) {
	content := io.NewSectionReader(bytes.NewReader(file), 0, int64(len(file)))
	found, err := inspect(content, 1)
	if err != nil {
		return Emblem{}, err
	}
	if found.stored.X*found.stored.Y > maxMegapixels*1_000_000 {
		return Emblem{}, ErrTooManyPixels
	}
	leave, err := Page{}.awaitTurn(ctx)
	if err != nil {
		return Emblem{}, err
	}
	defer leave()
	decoded, err := decode(content, 1)
	if err != nil {
		return Emblem{}, err
	}
	size := within(decoded.size(), cardSide)
	canvas := image.NewRGBA(image.Rectangle{Max: size})
	decoded.paintOver(canvas, size, draw.BiLinear)
	var encoded bytes.Buffer
	err = png.Encode(&encoded, canvas)
	return Emblem{encoded.Bytes(), size}, err
}
