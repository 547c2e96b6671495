package web

import "net/http"

func (s *server) fileRoutes() []route {
	return []route{
		{http.MethodGet, "/files/:checksum", viewers, s.sendFile},
		{http.MethodGet, "/files/:checksum/preview", viewers, s.sendPreview},
		{http.MethodGet, "/files/allowed", cataloguers, s.allowUpload},
		{http.MethodPost, "/files", cataloguers, s.uploadFile},
		{http.MethodGet, "/records/from-file", cataloguers, s.showStartUpload},
		{http.MethodPost, "/records/from-file", cataloguers, s.startFromFiles},
		{http.MethodGet, "/drafts/:token/files", cataloguers, s.showDraftUpload},
		{http.MethodPost, "/drafts/:token/files", cataloguers, s.attachToDraft},
	}
}
