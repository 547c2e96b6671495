package web

import "net/http"

func (s *server) importRoutes() []route {
	return []route{
		{http.MethodGet, "/import", cataloguers, s.showImport},
		{http.MethodPost, "/import", cataloguers, s.receiveFiles},
		{http.MethodPost, "/import/pasted", cataloguers, withinFormLimit(s.receivePasted)},
		{http.MethodGet, "/import/uploads/:token", cataloguers, s.previewImport},
		{http.MethodPost, "/import/uploads/:token", cataloguers, withinFormLimit(s.updatePreview)},
		{http.MethodPost, "/import/uploads/:token/start", cataloguers, withinFormLimit(s.startImport)},
		{http.MethodPost, "/import/uploads/:token/discard", cataloguers, withinFormLimit(s.discardUpload)},
	}
}
