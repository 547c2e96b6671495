package setup

import (
	"context"
	"errors"

	"claru/internal/authority"
	"claru/internal/setting"
)

const tilesName = "tiles"

// Tiles returns the choice of a tile service. It is in memory, because every page's headers depend on it.
func (s *Setup) Tiles() authority.Tiles { return *s.tiles.Load() }

// SetTiles stores the choice of a tile service, and puts it to use.
func (s *Setup) SetTiles(ctx context.Context, tiles authority.Tiles) error {
	if err := errors.Join(tiles.CheckAddress(), tiles.CheckCredit()); err != nil {
		return err
	}
	s.changing.Lock()
	defer s.changing.Unlock()
	if err := setting.Write(ctx, s.store, tilesName, tiles); err != nil {
		return err
	}
	s.tiles.Store(&tiles)
	return nil
}

func (s *Setup) loadTiles(ctx context.Context) error {
	var tiles authority.Tiles
	err := setting.Read(ctx, s.store, tilesName, &tiles)
	s.tiles.Store(&tiles)
	return err
}
