package main

import (
	"cmp"
	"errors"
	"fmt"

	"claru/internal/backup"
	"claru/internal/catalog"
	"claru/internal/msg"
	"claru/store"
)

// openCatalog opens the catalogue, creating it if need be.
func (c *console) openCatalog() (*catalog.Catalog, error) {
	dir, err := c.dataDir()
	if err != nil {
		return nil, err
	}
	if err := checkNotLost(dir); err != nil {
		return nil, err
	}
	isNew := !store.Exists(dir)
	opened, err := catalog.Open(c.ctx, dir)
	if err != nil {
		return nil, c.explainOpenError(dir, err)
	}
	if isNew { // which may be the only sign of a mistyped folder
		c.sayLine(c.translate("data.new", msg.Args{Name: dir}) + c.serviceAdvice(dir))
	}
	return opened, nil
}

// openWritableCatalog is for the server, which must not take someone's typing and then be unable to save it.
func (c *console) openWritableCatalog() (*catalog.Catalog, error) {
	dir, err := c.dataDir()
	if err != nil {
		return nil, err
	}
	if err := checkWritable(dir); err != nil {
		return nil, err
	}
	return c.openCatalog()
}

// openExistingCatalog does not create a catalogue, since an empty one would hide a mistyped folder.
func (c *console) openExistingCatalog() (*catalog.Catalog, error) {
	dir, err := c.dataDir()
	if err != nil {
		return nil, err
	}
	if !store.Exists(dir) {
		return nil, cmp.Or(checkNotLost(dir), fmt.Errorf("%w%s", msg.New("data.none", msg.Args{Name: dir}), c.serviceAdvice(dir)))
	}
	return c.openCatalog()
}

// checkNotLost refuses a folder that has backups but no catalogue.
// A new, empty catalogue's daily backups would in time replace the real ones.
func checkNotLost(dir string) error {
	if latest := backup.Latest(dir); latest != "" && !store.Exists(dir) {
		return msg.New("data.lost", msg.Args{Name: dir, Text: latest})
	}
	return nil
}

func (c *console) explainOpenError(dir string, err error) error {
	switch {
	case errors.Is(err, store.ErrNewer):
		return msg.New("data.newer", msg.Args{Name: dir})
	case store.IsDamage(err):
		return fmt.Errorf("%w (%w). %s", msg.New("data.damaged", msg.Args{Name: dir}), err, c.restoreAdvice())
	}
	return cmp.Or(checkWritable(dir), fmt.Errorf("%w: %w", msg.New("data.unopened", msg.Args{Name: dir}), err))
}

// restoreAdvice says how to replace a damaged catalogue, and with what.
func (c *console) restoreAdvice() string {
	dir, _ := c.dataDir() // it has been tried by now
	return c.translate("restore.advice", msg.Args{Name: backup.Latest(dir)})
}
