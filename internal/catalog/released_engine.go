package catalog

import (
	"context"
	"time"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/exporter"
	"claru/internal/format"
	"claru/internal/importer"
	"claru/internal/intake"
	"claru/internal/publicity"
	"claru/internal/publish"
	"claru/internal/summary"
	"claru/store"
)

// The first release reached these through web.New, so they stay. Each only forwards: new code uses the fields of Catalog.

// Engine is an [engine.Engine] with the methods that it had in the first release.
type Engine struct{ engine.Engine }

// Engine is [setup.Setup.Engine].
func (c *Catalog) Engine() *Engine {
	return &Engine{*c.Setup.Engine()}
}

// Summarise is [summary.Of].
func (e *Engine) Summarise(record dc.Record) store.Summary {
	return summary.Of(&e.Engine, record)
}

// Supplied is [engine.Engine.Supplied].
func (e *Engine) Supplied(saved store.Saved, site string, f format.Format) dc.Record {
	return e.Engine.Supplied(saved.Record, saved.Created, site, f)
}

// Outgoing is [exporter.Outgoing].
func (e *Engine) Outgoing(saved store.Saved, site string, f format.Format) Sourced {
	return exporter.Outgoing(&e.Engine, saved, site, f)
}

// StandingOf is [publicity.StandingOf].
func (e *Engine) StandingOf(saved store.Saved) Standing {
	return publicity.StandingOf(&e.Engine, saved.Record, saved.Binned)
}

// CheckPublishable is [publicity.Obstacle].
func (e *Engine) CheckPublishable(record dc.Record) error {
	return publicity.Obstacle(&e.Engine, record)
}

// PublicExport is [publicity.Export].
func (e *Engine) PublicExport(saved store.Saved, site string, f format.Format) Export {
	return publicity.Export(&e.Engine, saved.Record, saved.Created, site, f)
}

// PublicRecord is [publicity.Record].
func (e *Engine) PublicRecord(saved store.Saved) dc.Record {
	return publicity.Record(&e.Engine, saved.Record)
}

// Vet is [publish.Vet].
func (e *Engine) Vet(p store.Publication, now time.Time) store.Publication {
	return publish.Vet(&e.Engine, p, now)
}

// Survey is [importer.SurveyEmpty].
func (e *Engine) Survey(ctx context.Context, inputs []intake.Input, choices intake.Choices, watch Watcher) (*intake.Survey, error) {
	return importer.SurveyEmpty(ctx, &e.Engine, inputs, choices, watch)
}
