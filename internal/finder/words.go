package finder

import (
	"context"

	"claru/internal/search"
)

// foundWords is what the store's index of words made of a text, once the index in memory had taken in a change.
type foundWords struct {
	text             string
	change           int64
	wanted, unwanted []int32
}

// findWords remembers its last answer until a record changes, since a list is followed by its counts and its next page.
func (f *Finder) findWords(ctx context.Context, text string, query search.Query) (*foundWords, error) {
	index, err := f.Index(ctx)
	if err != nil || text == "" {
		return &foundWords{}, err
	}
	found := &foundWords{text: text, change: index.Change()}
	if last := f.lastFound.Load(); last != nil && last.text == text && last.change == found.change {
		return last, nil
	}
	found.wanted, err = f.source.WithAll(ctx, query.Wanted)
	if err != nil {
		return nil, err
	}
	found.unwanted, err = f.source.WithAny(ctx, query.Unwanted)
	if err != nil {
		return nil, err
	}
	f.lastFound.Store(found)
	// Words that were saved meanwhile must not meet an older card, which may not know of an embargo.
	_, err = f.Index(ctx)
	return found, err
}
