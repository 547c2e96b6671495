package main

import (
	"os"
	"path/filepath"
	"slices"

	"claru/internal/backup"
	"claru/internal/msg"
)

// backupFolders returns what lists the folders that may take a second copy. They need not be there yet.
func (cmd *serveCommand) backupFolders() (func() []string, error) {
	given := cmd.BackupTo
	// Only the variable is a list, so that the flag can name any folder.
	if list := os.Getenv("CLARU_BACKUP_TO"); slices.Equal(given, []string{list}) {
		given = filepath.SplitList(list)
	}
	var folders []string
	for _, folder := range given {
		absolute, err := filepath.Abs(folder)
		if err != nil {
			return nil, err
		}
		if folder != "" && !slices.Contains(folders, absolute) {
			folders = append(folders, absolute)
		}
	}
	if len(folders) == 0 && cmd.onDesktop {
		return backup.PluggedInDisks, nil
	}
	return func() []string { return folders }, nil
}

// warnOfAbsentFolders does not refuse them, since a disk may only be unplugged.
func warnOfAbsentFolders(c *console, folders []string) {
	for _, folder := range folders {
		if info, err := os.Stat(folder); err != nil || !info.IsDir() {
			c.say("serve.backup-folder-absent", msg.Args{Name: folder})
		}
	}
}
