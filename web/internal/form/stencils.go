package form

import (
	"slices"
	"sync"

	"claru/internal/editor"
	"claru/internal/engine"
	formview "claru/views/form"
)

// stencils belong to one engine, which is replaced whenever a profile or a setting changes.
type stencils struct {
	formview.Stencils
	kits   sync.Map // a *precompressed.File for each kitKey
	engine *engine.Engine
}

func (h *viewer) stencilsFor(e *engine.Engine, f *editor.Form) *formview.Stencils {
	if !slices.Equal(f.Options.Languages, e.Settings.Languages) {
		return nil // the settings changed during this request
	}
	return &h.stencilsOf(e).Stencils
}

func (h *viewer) stencilsOf(e *engine.Engine) *stencils {
	kept := h.stencils.Load()
	if kept == nil || kept.engine != e {
		kept = &stencils{engine: e}
		h.stencils.Store(kept)
	}
	return kept
}
