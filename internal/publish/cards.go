package publish

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"claru/internal/asset"
	"claru/store"
)

// MakeCards makes the gallery's picture of each published record before a visitor asks for it, until the context ends.
// It looks for changes at each tick. While the public catalogue is off it sleeps until the settings change.
func (p *Publisher) MakeCards(ctx context.Context, logger *slog.Logger, ticks <-chan time.Time) {
	maker := cardMaker{store: p.store}
	for ctx.Err() == nil {
		open, err := p.CatalogueOpen(ctx)
		if open && err == nil {
			err = maker.makeNext(ctx)
		}
		if err != nil && !errors.Is(err, asset.ErrBusy) && ctx.Err() == nil {
			logger.Error("making a picture for the public catalogue failed", "error", err)
		}
		switch {
		case err == nil && !open:
			p.rest(ctx, nil)
		case err != nil || len(maker.waiting) == 0:
			p.rest(ctx, ticks)
		}
	}
}

func (p *Publisher) rest(ctx context.Context, ticks <-chan time.Time) {
	select {
	case <-ticks:
	case <-p.settingsChanged:
	case <-ctx.Done():
	}
}

func (p *Publisher) wakeCardMaker() {
	select {
	case p.settingsChanged <- struct{}{}:
	default: // it has yet to take the last call
	}
}

// cardMaker follows the changes to the public catalogue.
type cardMaker struct {
	store   *store.Store
	seen    int64   // the last change number
	waiting []int64 // records, the newest last
}

// makeNext makes the card of the newest record that waits, if any does.
func (m *cardMaker) makeNext(ctx context.Context) error {
	changed, seen, err := m.store.Public().PicturedSince(ctx, m.seen)
	if err != nil {
		return err
	}
	m.seen, m.waiting = seen, append(m.waiting, changed...)
	if len(m.waiting) == 0 {
		return nil
	}
	last := len(m.waiting) - 1
	err = m.makeCard(ctx, m.waiting[last])
	if !errors.Is(err, asset.ErrBusy) { // after any other failure the card is left for a visitor to ask for
		m.waiting = m.waiting[:last]
	}
	return err
}

// makeCard passes over the pictures that cannot be shown, as a gallery does.
func (m *cardMaker) makeCard(ctx context.Context, number int64) error {
	files, err := m.store.Public().Files(ctx, number)
	if errors.Is(err, store.ErrNotFound) {
		return nil
	}
	if err != nil {
		return err
	}
	for _, file := range files {
		if asset.KindOf(file.MediaType) != asset.Image {
			continue
		}
		card, err := m.store.Attached.Page(file.SHA256, 1).ForStranger().Card(ctx)
		if err == nil {
			return card.Close()
		}
		if m.store.Attached.Outlook(file.SHA256).Fault == nil {
			return fmt.Errorf("record %d: %w", number, err)
		}
	}
	return nil
}
