package form

import (
	"slices"

	"claru/internal/catalog"
	"claru/internal/editor"
	formview "claru/views/form"
)

// stencils belong to one engine, which is replaced whenever a profile or a setting changes.
type stencils struct {
	formview.Stencils
	engine *catalog.Engine
}

func (h *viewer) stencilsFor(engine *catalog.Engine, f *editor.Form) *formview.Stencils {
	if !slices.Equal(f.Options.Languages, engine.Settings.Languages) {
		return nil // the settings changed during this request
	}
	kept := h.stencils.Load()
	if kept == nil || kept.engine != engine {
		kept = &stencils{engine: engine}
		h.stencils.Store(kept)
	}
	return &kept.Stencils
}
