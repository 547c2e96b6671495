package iiif

import (
	"fmt"
	"image"
	"strconv"
	"strings"

	"claru/internal/asset"
)

const (
	imageContext = "http://iiif.io/api/image/3/context.json"
	jpegType     = "image/jpeg"
)

// InfoType is the media type of an [Info].
const InfoType = `application/ld+json;profile="` + imageContext + `"`

// Service names the image service of one page.
type Service struct {
	ID      string `json:"id"`
	Type    string `json:"type"`
	Profile string `json:"profile"`
}

func serviceAt(address string) Service {
	return Service{ID: address, Type: "ImageService3", Profile: "level0"}
}

// Info says which parts of a page can be asked for.
type Info struct {
	Context string `json:"@context"`
	Service
	Protocol string `json:"protocol"`
	Size
	Sizes []Size  `json:"sizes"`
	Tiles []Tiles `json:"tiles"`
}

// Size is in pixels.
type Size struct {
	Width  int `json:"width"`
	Height int `json:"height"`
}

// Tiles gives the size of a tile, and the scales at which there are tiles.
type Tiles struct {
	Size
	ScaleFactors []int `json:"scaleFactors"`
}

// InfoOf describes the service at an address. Its one listed size is the topmost tile: OpenSeadragon may take the
// list for the sizes of the levels, so it must hold nothing else.
func InfoOf(address string, p asset.Pyramid) Info {
	tiles, top := Tiles{Size: Size{p.TileSize, p.TileSize}}, p.Bounds(asset.Tile{})
	for level := p.MaxLevel; level >= 0; level-- {
		tiles.ScaleFactors = append(tiles.ScaleFactors, p.Step(level))
	}
	return Info{
		Context: imageContext, Service: serviceAt(address), Protocol: "http://iiif.io/api/image",
		Size: Size{p.Width, p.Height}, Sizes: []Size{{top.Dx(), top.Dy()}}, Tiles: []Tiles{tiles},
	}
}

// Request is the region and the size in the address of an image.
type Request struct{ Region, Size string }

// IsWhole reports whether the request is for all of a page's pixels.
func (r Request) IsWhole(p asset.Pyramid) bool {
	whole := image.Rect(0, 0, p.Width, p.Height)
	return r.names(whole, whole, whole.Size())
}

// Tile returns the tile that the request is for, if there is one.
func (r Request) Tile(p asset.Pyramid) (tile asset.Tile, exists bool) {
	whole, corner := image.Rect(0, 0, p.Width, p.Height), r.corner()
	if !corner.In(whole) {
		return asset.Tile{}, false
	}
	for level := range p.MaxLevel + 1 {
		step := p.Step(level)
		tile = asset.Tile{Level: level, Column: corner.X / (step * p.TileSize), Row: corner.Y / (step * p.TileSize)}
		bounds := p.Bounds(tile)
		region := image.Rectangle{Min: bounds.Min.Mul(step), Max: bounds.Max.Mul(step)}.Intersect(whole)
		if r.names(region, whole, bounds.Size()) {
			return tile, true
		}
	}
	return asset.Tile{}, false
}

// corner returns where the region starts. What is not a number gives zero, and then fails to match in names.
func (r Request) corner() (corner image.Point) {
	left, rest, _ := strings.Cut(r.Region, ",")
	top, _, _ := strings.Cut(rest, ",")
	corner.X, _ = strconv.Atoi(left)
	corner.Y, _ = strconv.Atoi(top)
	return corner
}

// names reports whether the request is a way to write a region at a size. Older viewers leave out the height.
func (r Request) names(region, whole image.Rectangle, size image.Point) bool {
	sameRegion := r.Region == "full" && region == whole ||
		r.Region == fmt.Sprintf("%d,%d,%d,%d", region.Min.X, region.Min.Y, region.Dx(), region.Dy())
	sameSize := r.Size == "max" && size == region.Size() ||
		r.Size == fmt.Sprintf("%d,%d", size.X, size.Y) || r.Size == fmt.Sprintf("%d,", size.X)
	return sameRegion && sameSize
}
