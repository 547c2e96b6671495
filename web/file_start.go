package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/views"
)

func (s *server) showStartUpload(c echo.Context) error {
	return s.render(c, http.StatusOK, views.Upload(views.UploadForm{Action: "/records/from-file", MaxBytes: s.maxFileBytes()}))
}

// startFromFiles opens a new form on the files that the post holds, or that the script has just uploaded.
func (s *server) startFromFiles(c echo.Context) error {
	stored, refusals := s.storeUploads(c)
	f := s.openForm(dc.Record{Profile: s.catalog.Engine().DefaultProfile().ID}, 0)
	return s.continueWith(c, f, append(stored, arrivedFiles(c)...), refusals)
}
