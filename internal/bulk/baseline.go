package bulk

import (
	"context"
	"maps"
	"slices"

	"claru/internal/batch"
	"claru/internal/msg"
	"claru/internal/revision"
	"claru/internal/search"
	"claru/internal/sets"
	"claru/store"
)

// Baseline is how a preview found the records that it would change. Without one, each is changed as it stands.
type Baseline struct {
	Revisions map[int64]int64 `json:"revisions,omitempty"` // by the record's number
	Strayed   map[int64]bool  `json:"strayed,omitempty"`   // those that the search had stopped finding when the change was asked for
}

// BaselineOf returns the baseline of a preview of a search, given the revisions that it saw.
func (b *Batches) BaselineOf(ctx context.Context, request search.Request, revisions map[int64]int64) (Baseline, error) {
	found, err := b.finder.Matching(request).All(ctx)
	strayed := sets.Of(slices.Collect(maps.Keys(revisions)))
	for _, number := range found {
		delete(strayed, number)
	}
	return Baseline{Revisions: revisions, Strayed: strayed}, err
}

// ifAsPreviewed leaves a record alone, with the reason, if it has since been changed in a way that matters.
func (b *Batches) ifAsPreviewed(ctx context.Context, order Order, revise revision.Reviser) revision.Reviser {
	return func(latest *store.Saved) error {
		number := latest.Record.Number
		seen, known := order.Baseline.Revisions[number]
		if !known || seen == latest.Revision {
			return revise(latest)
		}
		previewed, err := b.store.Revision(ctx, number, seen)
		if err != nil {
			return err
		}
		restsOnCollection := order.Change.Action == batch.Move || order.Change.Action == batch.Number
		if restsOnCollection && previewed.CollectionID != latest.CollectionID {
			return msg.New("batch.meanwhile.moved", msg.Args{})
		}
		if err := order.Change.CheckUnchanged(b.current.Engine().Profiles, previewed.Record, latest.Record); err != nil {
			return err
		}
		if order.Baseline.Strayed[number] {
			return msg.New("batch.meanwhile.strayed", msg.Args{})
		}
		return revise(latest)
	}
}
