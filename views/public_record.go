package views

import (
	"net/url"
	"slices"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/route"
)

// PublicRecordPage holds nothing that a stranger may not see.
type PublicRecordPage struct {
	Record     dc.Record
	Profile    *profile.Profile
	Catalogue  string // its name
	Site       string // its address
	Address    string // of this page
	DublinCore string // meta and link tags, as the html format writes them
	Related    []RelatedRecord
}

// Picture returns the image that the page shows.
func (r PublicRecordPage) Picture() (dc.File, bool) { return r.firstOf(asset.Image) }

func (r PublicRecordPage) firstOf(kind asset.Kind) (dc.File, bool) {
	if i := slices.IndexFunc(r.Record.Files, func(file dc.File) bool { return asset.KindOf(file.MediaType) == kind }); i >= 0 {
		return r.Record.Files[i], true
	}
	return dc.File{}, false
}

func (r PublicRecordPage) filePath(file dc.File) string {
	return route.PublicFile.Path(r.Record.Number, file.SHA256) + "?name=" + url.QueryEscape(file.Name)
}

func (r PublicRecordPage) previewPath(file dc.File) string {
	return route.PublicPreview.Path(r.Record.Number, file.SHA256)
}
