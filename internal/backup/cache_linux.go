package backup

import (
	"os"

	"golang.org/x/sys/unix"
)

// dropFromCache asks that a file's next reading come from the disk, and not from the system's memory of writing it.
func dropFromCache(file *os.File) { _ = unix.Fadvise(int(file.Fd()), 0, 0, unix.FADV_DONTNEED) }
