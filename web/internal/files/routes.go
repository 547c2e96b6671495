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
	r.Handle(route.FilePreview, h.SendPreview)
	r.Handle(route.FileThumbnail, h.sendThumbnail)
	r.Handle(route.FileFullSize, h.sendFullSize)
	r.Handle(route.FilePyramid, h.sendPyramid)
	r.Handle(route.FileTile, h.sendTile)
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
