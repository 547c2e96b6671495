package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"

	"claru/internal/catalog"
	"claru/internal/msg"
	"claru/store"
)

// dataDir returns the folder that --data names, or else the service's if this user runs that, or else the user's own.
func (c *console) dataDir() (string, error) {
	dir, err := c.chooseDataDir()
	if err != nil {
		return "", err
	}
	if err := c.refuseRoot(dir); err != nil {
		return c.dataFlag, err // commands that need no catalogue go on without one, unless it was named
	}
	return dir, nil
}

func (c *console) chooseDataDir() (string, error) {
	if c.dataFlag != "" {
		return c.dataFlag, nil
	}
	if c.runsService() {
		return c.serviceDir, nil
	}
	parent, err := userDataDir()
	if err != nil {
		return "", fmt.Errorf("name a data folder with --data: %w", err)
	}
	return filepath.Join(parent, "claru"), nil
}

func userDataDir() (string, error) {
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		return os.UserConfigDir()
	}
	if dir := os.Getenv("XDG_DATA_HOME"); dir != "" {
		return dir, nil
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".local", "share"), err
}

// openCatalog opens the catalogue, creating it if need be.
func (c *console) openCatalog() (*catalog.Catalog, error) {
	dir, err := c.dataDir()
	if err != nil {
		return nil, err
	}
	opened, err := catalog.Open(c.ctx, dir)
	switch {
	case err == nil:
		return opened, nil
	case errors.Is(err, store.ErrNewer):
		return nil, msg.New("data.newer", msg.Args{Name: dir})
	case store.IsDamage(err):
		return nil, fmt.Errorf("%w (%w)", msg.New("data.damaged", msg.Args{Name: dir}), err)
	}
	return nil, cmp.Or(checkWritable(dir), fmt.Errorf("cannot open the catalogue in %s: %w", dir, err))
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

// openExistingCatalog is for commands to which an empty catalogue would only hide a mistyped folder.
func (c *console) openExistingCatalog() (*catalog.Catalog, error) {
	dir, err := c.dataDir()
	if err != nil {
		return nil, err
	}
	if !store.Exists(dir) {
		return nil, msg.New("data.none", msg.Args{Name: dir})
	}
	return c.openCatalog()
}
