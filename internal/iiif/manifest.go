package iiif

import (
	"fmt"
	"net/url"
	"strconv"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/publish"
	"claru/internal/route"
)

// Manifest describes a public record, as a part of its collection in the tree.
// A record with no image that can be shown has no manifest.
func (s Site) Manifest(record dc.Record, tree publish.Tree) (manifest Manifest, exists bool) {
	self, exists := s.manifestLink(record)
	if !exists {
		return Manifest{}, false
	}
	manifest = Manifest{Context: presentationContext, Description: s.describe(self, route.PublicRecord.Path(record.Number))}
	s.addRecord(&manifest.Description, record)
	in, _ := tree.Labelled(record.Collection)
	manifest.PartOf = []Link{s.collectionLink(tree, in)}
	copies := map[string]int{}
	for _, file := range record.Files {
		manifest.Rendering = append(manifest.Rendering, s.original(record.Number, file)...)
		copies[file.SHA256]++
		for i, page := range s.pagesOf(file) {
			// The id outlasts a reordering, so that other people's annotations stay on their page.
			id := fmt.Sprintf("%s%s/canvas/%.16s-%d-%d", s.Address, route.PublicRecord.Path(record.Number), file.SHA256, copies[file.SHA256], page.Number)
			canvas := s.canvas(id, record.Number, file, page)
			canvas.Label = plain(strconv.Itoa(len(manifest.Items) + 1))
			if i == 0 { // a transcription is of the whole file
				canvas.Annotations = transcribed(id, file.Transcript)
			}
			manifest.Items = append(manifest.Items, canvas)
		}
	}
	return manifest, len(manifest.Items) > 0
}

// manifestLink names a record's manifest, if it has one.
func (s Site) manifestLink(record dc.Record) (link Link, exists bool) {
	for _, file := range record.Files {
		if pages := s.pagesOf(file); len(pages) > 0 {
			p := s.Engine.ProfileOf(record)
			return Link{
				ID: s.Address + route.PublicManifest.Path(record.Number), Type: "Manifest", Label: titleOf(p, record),
				NavDate: navDateOf(p, record), Thumbnail: s.thumbnail(record.Number, file, pages[0]),
			}, true
		}
	}
	return Link{}, false
}

func (s Site) pagesOf(file dc.File) []asset.SizedPage {
	if asset.KindOf(file.MediaType) != asset.Image {
		return nil
	}
	return s.Files.Pages(file.SHA256)
}

func (s Site) canvas(id string, number int64, file dc.File, page asset.SizedPage) Canvas {
	service := serviceAt(s.Address + route.PublicImageService.Path(number, file.SHA256, page.Number))
	whole := Image{
		ID: service.ID + "/full/max/0/default.jpg", Type: "Image", Format: jpegType,
		Width: page.Size.X, Height: page.Size.Y, Service: []Service{service},
	}
	return Canvas{
		Link:  Link{ID: id, Type: "Canvas", Thumbnail: s.thumbnail(number, file, page)},
		Width: page.Size.X, Height: page.Size.Y,
		Rendering: s.original(number, file), Items: annotated(id, "painting", whole),
	}
}

func (s Site) thumbnail(number int64, file dc.File, page asset.SizedPage) []Image {
	address, size := s.Address+route.PublicThumbnail.Path(number, file.SHA256), asset.CardSize(page.Size)
	if page.Number != 1 {
		address += "?page=" + strconv.Itoa(page.Number)
	}
	return []Image{{ID: address, Type: "Image", Format: jpegType, Width: size.X, Height: size.Y}}
}

var resourceTypes = map[asset.Kind]string{
	asset.Image: "Image", asset.Audio: "Sound", asset.Video: "Video", asset.PDF: "Text", asset.Other: "Dataset",
}

// original links to a file's own bytes, unless strangers get only copies of it.
func (s Site) original(number int64, file dc.File) []Link {
	if file.ViewingOnly {
		return nil
	}
	path := route.WithQuery(route.PublicFile.Path(number, file.SHA256), url.Values{"name": {file.Name}})
	return []Link{{ID: s.Address + path, Type: resourceTypes[asset.KindOf(file.MediaType)], Label: plain(file.Name), Format: file.MediaType}}
}

func transcribed(canvas string, transcript dc.Transcript) []AnnotationPage[TextualBody] {
	if transcript.Text == "" {
		return nil
	}
	body := TextualBody{Type: "TextualBody", Value: transcript.Text, Format: "text/plain", Language: languageOf(transcript.Lang)}
	return annotated(canvas, "supplementing", body)
}
