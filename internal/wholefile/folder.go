package wholefile

import (
	"os"
	"path/filepath"
	"strings"
	"time"
)

// SyncFolder makes the names in a folder outlast a power cut.
// It ignores failure, because Windows and some network drives cannot do it.
func SyncFolder(dir string) {
	if folder, err := os.Open(dir); err == nil {
		_ = folder.Sync()
		_ = folder.Close()
	}
}

// RemoveAbandoned clears a folder of what a crash left unfinished. Anything recent may still be under way.
func RemoveAbandoned(dir string, now time.Time) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		info, err := entry.Info()
		if err == nil && strings.HasPrefix(entry.Name(), PartialPrefix) && now.Sub(info.ModTime()) > 24*time.Hour {
			_ = os.Remove(filepath.Join(dir, entry.Name()))
		}
	}
}
