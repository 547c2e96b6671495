package public

import (
	"context"
	"net/url"
	"slices"
	"strconv"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/publicity"
	"claru/internal/route"
	"claru/internal/ui"
)

// LeafParameter numbers a record's leaves from 1, in the address of its page.
const LeafParameter = "page"

const tiffMediaType = "image/tiff"

// Leaf is what the stage shows at one time: a file, or one page of a TIFF.
type Leaf struct {
	File *dc.File
	Page int // within the file, from 1
}

// Leaves are all that a visitor can turn through, in order.
type Leaves []Leaf

// LeavesOf lists the leaves of some files, the pictures first. Only a TIFF can have several pages, so no other is opened.
func LeavesOf(files []dc.File, outlook func(checksum string) asset.Outlook) Leaves {
	var pictures, others Leaves
	for i, file := range files {
		switch kind := asset.KindOf(file.MediaType); {
		case file.MediaType == tiffMediaType:
			for page := range max(1, outlook(file.SHA256).Pages) {
				pictures = append(pictures, Leaf{&files[i], page + 1})
			}
		case kind == asset.Image:
			pictures = append(pictures, Leaf{&files[i], 1})
		case kind != asset.Other:
			others = append(others, Leaf{&files[i], 1})
		}
	}
	return append(pictures, others...)
}

// firstSound returns the recording that is offered beneath a picture.
func (l Leaves) firstSound() (Leaf, bool) {
	i := slices.IndexFunc(l, func(leaf Leaf) bool { return leaf.Kind() == asset.Audio })
	if i < 0 {
		return Leaf{}, false
	}
	return l[i], true
}

// Kind says how the leaf is shown.
func (l Leaf) Kind() asset.Kind { return asset.KindOf(l.File.MediaType) }

// around returns the indexes of the leaves that the strip offers: the first, the last and those near the one shown.
func (l Leaves) around(shown int) []int {
	const most = 12
	first := max(0, min(shown-most/2, len(l)-most))
	indexes := []int{0}
	for i := first; i < min(first+most, len(l)); i++ {
		indexes = append(indexes, i)
	}
	return slices.Compact(append(indexes, len(l)-1))
}

// fileRoutes are the stranger's and the staff's way to one form of a file.
type fileRoutes struct {
	public route.ByNumberAndName
	staff  route.ByName
}

var (
	wholeFileRoutes = fileRoutes{route.PublicFile, route.File}
	previewRoutes   = fileRoutes{route.PublicPreview, route.FilePreview}
	thumbnailRoutes = fileRoutes{route.PublicThumbnail, route.FileThumbnail}
	fullSizeRoutes  = fileRoutes{route.PublicFullSize, route.FileFullSize}
	pyramidRoutes   = fileRoutes{route.PublicPyramid, route.FilePyramid}
	tileRoutes      = fileRoutes{route.PublicTile, route.FileTile}
)

// pathOf takes the staff's way in a rehearsal, since the file may not be in public yet.
func (r RecordPage) pathOf(routes fileRoutes, leaf Leaf) string {
	path := routes.public.Path(r.Record.Number, leaf.File.SHA256)
	if r.Rehearsal != nil {
		path = routes.staff.Path(leaf.File.SHA256)
	}
	if leaf.Page > 1 {
		path += "?page=" + strconv.Itoa(leaf.Page)
	}
	return path
}

func (r RecordPage) filePath(file dc.File) string {
	return r.pathOf(wholeFileRoutes, Leaf{File: &file}) + "?name=" + url.QueryEscape(file.Name)
}

// largestPath returns where a browser opens as much of a leaf as strangers get.
func (r RecordPage) largestPath(leaf Leaf) string {
	switch {
	case leaf.Kind() != asset.Image, !leaf.File.ViewingOnly && leaf.File.MediaType != tiffMediaType:
		return r.filePath(*leaf.File)
	case r.Site.Open:
		return r.pathOf(fullSizeRoutes, leaf)
	default:
		return r.pathOf(previewRoutes, leaf)
	}
}

// leafPath returns the path of this page with another leaf on the stage.
func (r RecordPage) leafPath(index int) string {
	query := url.Values{}
	if choice := r.fileChoice(); choice != publicity.FilesAsMarked {
		query.Set(publicity.FileChoiceInput, string(choice))
	}
	if index > 0 {
		query.Set(LeafParameter, strconv.Itoa(index+1))
	}
	if len(query) == 0 {
		return r.path()
	}
	return r.path() + "?" + query.Encode()
}

func (r RecordPage) path() string {
	if r.Rehearsal != nil {
		return route.PublicRehearsal.Path(r.Record.Number)
	}
	return route.PublicRecord.Path(r.Record.Number)
}

func (r RecordPage) fileChoice() publicity.FileChoice {
	if r.Rehearsal != nil {
		return r.Rehearsal.Files
	}
	return publicity.FilesAsMarked
}

// cover returns the picture that stands for the record when its address is shared.
func (r RecordPage) cover(ctx context.Context) (Leaf, bool) {
	i := slices.IndexFunc(r.Leaves, func(leaf Leaf) bool { return ui.HasPicture(ctx, *leaf.File) })
	if i < 0 {
		return Leaf{}, false
	}
	return r.Leaves[i], true
}

// transcribedElsewhere reports whether there is a transcription other than the one beside the stage.
func (r RecordPage) transcribedElsewhere() bool {
	return slices.ContainsFunc(r.Record.Files, func(file dc.File) bool {
		return file.Transcript.Text != "" && (len(r.Leaves) == 0 || file.ID() != r.Leaves[r.Shown].File.ID())
	})
}
