package collection

import (
	"context"
	"errors"
	"slices"

	"claru/store"
)

// Levels returns the levels that a collection can have, as EAD 2002 names them, the broadest first.
func Levels() []string {
	return []string{"collection", "fonds", "subfonds", "recordgrp", "subgrp", "class", "series", "subseries", "file", "item", "otherlevel"}
}

// ErrUnknownLevel means that a level is not one of [Levels].
var ErrUnknownLevel = errors.New("no such level of description")

// Placing is where a collection stands among the others, and which record describes it.
type Placing = store.Placing

// Arrange stores a collection's whole placing; [store.Collection.Placing] gives the present one to change. It may return
// [ErrUnknownLevel], [store.ErrCollectionCycle], [store.ErrRecordElsewhere] or [store.ErrNotFound]. No record is changed.
func (c *Collections) Arrange(ctx context.Context, id int64, p Placing) error {
	if err := CheckLevel(p.Level); err != nil {
		return err
	}
	return c.store.Arrangement().Place(ctx, id, p)
}

// CheckLevel returns [ErrUnknownLevel] unless a level is one of [Levels], or "" for none.
func CheckLevel(level string) error {
	if level != "" && !slices.Contains(Levels(), level) {
		return ErrUnknownLevel
	}
	return nil
}
