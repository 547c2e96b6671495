package backup

import (
	"os"
	"path/filepath"
	"strings"
)

// PluggedInDisks returns the drives other than the system's own.
func PluggedInDisks() (disks []string) {
	for letter := 'C'; letter <= 'Z'; letter++ {
		if root := string(letter) + `:\`; !sameDisk(root, systemFolder()) && isFolder(root) {
			disks = append(disks, root)
		}
	}
	return disks
}

func sameDisk(one, other string) bool {
	return strings.EqualFold(filepath.VolumeName(one), filepath.VolumeName(other))
}

func systemFolder() string { return os.Getenv("SystemRoot") }
