package asset

import (
	"archive/zip"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"io"
	"io/fs"

	"golang.org/x/image/draw"
)

// An image's tiles are kept in one zip, so that they appear and are swept together.
const (
	tileSide    = 512
	pyramidName = "pyramid.json"
)

// ErrNoTile is the error for a tile that lies outside its image.
var ErrNoTile = errors.New("the image has no such tile")

// Pyramid describes an image's tiles. Level 0 is one tile, and each level is twice as wide as the one before.
type Pyramid struct {
	Width    int `json:"width"`
	Height   int `json:"height"`
	TileSize int `json:"tileSize"`
	MaxLevel int `json:"maxLevel"` // the level that has the image's own pixels
}

// PyramidOf describes the tiles of a page of some size, whether or not they have been cut.
func PyramidOf(size image.Point) Pyramid {
	p := Pyramid{Width: size.X, Height: size.Y, TileSize: tileSide}
	for tileSide<<p.MaxLevel < max(size.X, size.Y) {
		p.MaxLevel++
	}
	return p
}

// Step returns how many of the image's pixels lie along one pixel of a level.
func (p Pyramid) Step(level int) int { return 1 << (p.MaxLevel - level) }

// Bounds returns where a tile lies among the pixels of its level. They are empty for a tile beyond the edge.
func (p Pyramid) Bounds(t Tile) image.Rectangle {
	step := p.Step(t.Level)
	level := image.Rect(0, 0, (p.Width+step-1)/step, (p.Height+step-1)/step)
	return image.Rect(0, 0, tileSide, tileSide).Add(image.Pt(t.Column, t.Row).Mul(tileSide)).Intersect(level)
}

// Tile is a place in a pyramid.
type Tile struct{ Level, Column, Row int }

func (t Tile) name() string { return fmt.Sprintf("%d/%d_%d.jpg", t.Level, t.Column, t.Row) }

// Pyramid describes a page's tiles, and cuts them if that has not been done.
func (p Page) Pyramid(ctx context.Context) (Pyramid, error) {
	var pyramid Pyramid
	data, err := p.readFromTiles(ctx, pyramidName)
	if err == nil {
		err = json.Unmarshal(data, &pyramid)
	}
	return pyramid, err
}

// Tile returns a part of a page, upright, as a JPEG.
func (p Page) Tile(ctx context.Context, tile Tile) ([]byte, error) {
	return p.readFromTiles(ctx, tile.name())
}

func (p Page) readFromTiles(ctx context.Context, name string) ([]byte, error) {
	file, err := p.derive(ctx, tilesSuffix, writeTiles)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	content, err := contentOf(file)
	if err != nil {
		return nil, err
	}
	archive, err := zip.NewReader(content, content.Size())
	if err != nil {
		return nil, fmt.Errorf("read the tiles of file %s: %w", p.checksum, err)
	}
	data, err := fs.ReadFile(archive, name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, ErrNoTile
	}
	return data, err
}

func writeTiles(w io.Writer, source upright) error {
	c := cutter{Pyramid: PyramidOf(source.size()), source: source, archive: zip.NewWriter(w)}
	for range c.MaxLevel + 1 {
		c.canvases = append(c.canvases, image.NewRGBA(image.Rect(0, 0, tileSide, tileSide)))
	}
	if _, err := c.cut(Tile{}); err != nil {
		return err
	}
	entry, err := c.archive.Create(pyramidName)
	if err != nil {
		return err
	}
	return errors.Join(json.NewEncoder(entry).Encode(c.Pyramid), c.archive.Close())
}

// cutter makes each tile from the four beneath it, so it holds only one tile of each level beside the image.
type cutter struct {
	Pyramid
	source   upright
	archive  *zip.Writer
	canvases []*image.RGBA // by level
}

// cut writes a tile and all those beneath it. The pixels that it returns last until the next cut at that level.
func (c *cutter) cut(t Tile) (*image.RGBA, error) {
	canvas := c.canvases[t.Level]
	canvas.Rect = c.Bounds(t)
	if t.Level == c.MaxLevel {
		c.source.copyTo(canvas)
	} else if err := c.joinQuarters(canvas, t); err != nil {
		return nil, err
	}
	entry, err := c.archive.CreateHeader(&zip.FileHeader{Name: t.name(), Method: zip.Store})
	if err != nil {
		return nil, err
	}
	return canvas, jpeg.Encode(entry, canvas, &jpeg.Options{Quality: closeQuality})
}

func (c *cutter) joinQuarters(canvas *image.RGBA, t Tile) error {
	for i := range 4 {
		quarter := Tile{Level: t.Level + 1, Column: 2*t.Column + i%2, Row: 2*t.Row + i/2}
		if c.Bounds(quarter).Empty() {
			continue
		}
		pixels, err := c.cut(quarter)
		if err != nil {
			return err
		}
		halved := image.Rectangle{Min: pixels.Rect.Min.Div(2), Max: pixels.Rect.Max.Add(image.Pt(1, 1)).Div(2)}
		draw.ApproxBiLinear.Scale(canvas, halved, pixels, pixels.Rect, draw.Src, nil)
	}
	return nil
}
