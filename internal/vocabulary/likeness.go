package vocabulary

import (
	"context"

	"claru/internal/msg"
	"claru/store"
)

const (
	// A vocabulary with fewer concepts is a hand-made list, which may well be rewritten whole.
	guardedFrom = 50
	// sampleSize is how many of the old concepts are looked for in a new edition.
	sampleSize = 200
)

// checkLikeness refuses a new edition that has less than half of the old one's concepts, since it is probably the wrong file.
func (l *Library) checkLikeness(ctx context.Context, old Vocabulary, next store.Edition, concepts int) error {
	if old.Concepts < guardedFrom {
		return nil
	}
	unlike := msg.New("library.load.unlike", msg.Args{Name: old.Name, From: figure(old.Concepts), To: figure(concepts)})
	if 2*concepts < old.Concepts {
		return unlike
	}
	ids := make([]int64, min(sampleSize, old.Concepts))
	for i := range ids {
		ids[i] = old.edition.Concept(1 + i*old.Concepts/len(ids))
	}
	sample, err := l.store.Concepts().ByID(ctx, ids...)
	if err != nil {
		return err
	}
	var shared int
	for _, concept := range sample {
		kept, err := l.keeps(ctx, next, concept)
		if err != nil {
			return err
		}
		if kept {
			shared++
		}
	}
	if 2*shared < len(sample) {
		return unlike
	}
	return nil
}

// keeps reports whether an edition has a concept's URI or one of its preferred labels. A maker may change either.
func (l *Library) keeps(ctx context.Context, edition store.Edition, concept store.Concept) (bool, error) {
	kept, err := l.store.Concepts().HasURI(ctx, edition, concept.URI)
	for _, label := range concept.Preferred {
		if kept || err != nil {
			break
		}
		kept, err = l.has(ctx, edition, store.DroppedTerm{Label: label.Text})
	}
	return kept, err
}

// figure writes a count with separators, which are the same in English and Irish.
func figure(count int) string { return msg.English().Format("job.figure", msg.Args{Count: count}) }
