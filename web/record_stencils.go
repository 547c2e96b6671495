package web

import (
	"slices"

	"claru/internal/catalog"
	"claru/internal/editor"
	"claru/views/form"
)

// stencils belong to one engine, which is replaced whenever a profile or a setting changes.
type stencils struct {
	form.Stencils
	engine *catalog.Engine
}

func (s *server) stencilsFor(engine *catalog.Engine, f *editor.Form) *form.Stencils {
	if !slices.Equal(f.Options.Languages, engine.Settings.Languages) {
		return nil // the settings changed during this request
	}
	kept := s.stencils.Load()
	if kept == nil || kept.engine != engine {
		kept = &stencils{engine: engine}
		s.stencils.Store(kept)
	}
	return &kept.Stencils
}
