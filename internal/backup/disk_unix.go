//go:build unix

package backup

import (
	"os"
	"path/filepath"
	"slices"
	"syscall"
)

// PluggedInDisks returns the folders at which a desktop has mounted other disks.
func PluggedInDisks() (disks []string) {
	user := os.Getenv("USER")
	for _, parent := range []string{"/Volumes", "/media", filepath.Join("/media", user), filepath.Join("/run/media", user)} {
		disks = append(disks, disksIn(parent)...)
	}
	return slices.Compact(slices.Sorted(slices.Values(disks)))
}

func disksIn(parent string) (disks []string) {
	entries, _ := os.ReadDir(parent) // each system has only some of these
	for _, entry := range entries {
		if path := filepath.Join(parent, entry.Name()); entry.IsDir() && !sameDisk(path, parent) {
			disks = append(disks, path)
		}
	}
	return disks
}

func sameDisk(one, other string) bool {
	var first, second syscall.Stat_t
	return syscall.Stat(one, &first) == nil && syscall.Stat(other, &second) == nil && first.Dev == second.Dev
}

func systemFolder() string { return "/" }
