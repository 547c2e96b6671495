package main

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"

	"claru/internal/msg"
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
		return "", fmt.Errorf("%w (%w)", msg.New("data.unnamed", msg.Args{}), err)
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
