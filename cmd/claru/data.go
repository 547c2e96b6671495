package main

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"

	"claru/internal/catalog"
)

// dataDir returns the folder that --data names, or else the user's own.
func (c *console) dataDir() (string, error) {
	if c.dataFlag != "" {
		return c.dataFlag, nil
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

func (c *console) openCatalog() (*catalog.Catalog, error) {
	dir, err := c.dataDir()
	if err != nil {
		return nil, err
	}
	opened, err := catalog.Open(c.ctx, dir)
	if err != nil {
		return nil, fmt.Errorf("cannot open the catalogue in %s: %w", dir, err)
	}
	return opened, nil
}
