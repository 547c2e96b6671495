// Package files sends and receives the bytes of attached files.
package files

import (
	"claru/internal/asset"
	"claru/internal/route"
	"claru/web/internal/router"
)

// Sender sends attached files and their previews.
type Sender struct {
	Files *asset.Folder
}

// Register binds the handler's routes.
func (h *Sender) Register(r *router.Router) {
	r.Handle(route.File, h.sendFile)
	r.Handle(route.FilePreview, h.anyPage(SendPreview))
	r.Handle(route.FileThumbnail, h.sendThumbnail)
	r.Handle(route.FileFullSize, h.anyPage(SendFullSize))
	r.Handle(route.FilePyramid, h.anyPage(SendPyramid))
	r.Handle(route.FileTile, h.anyPage(SendTile))
}

// Receiver stores uploaded files.
type Receiver struct {
	Files    *asset.Folder
	MaxBytes int64 // the largest file
}

// Register binds the handler's routes.
func (h *Receiver) Register(r *router.Router) {
	r.Handle(route.AllowUpload, h.allowUpload)
	r.Handle(route.UploadFile, h.uploadFile)
}
