package store

import (
	"errors"
	"runtime"
	"syscall"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"

	"claru/internal/msg"
)

// FullDisk reports whether an error, SQLite's or the system's, came of having no room to write, and puts that into words.
func FullDisk(err error) (reason msg.Message, full bool) {
	var code int
	if failure, ok := errors.AsType[*sqlite.Error](err); ok {
		code = failure.Code()
	}
	errno, _ := errors.AsType[syscall.Errno](err)
	switch {
	case code == sqlite3.SQLITE_FULL || isNoRoom(errno):
		return msg.New("disk.full", msg.Args{}), true
	case code == sqlite3.SQLITE_IOERR_SHMOPEN || code == sqlite3.SQLITE_IOERR_SHMSIZE || code == sqlite3.SQLITE_IOERR_WRITE:
		// SQLite gives these for a faulty disk too, and keeps the system's own error to itself.
		return msg.New("disk.probably-full", msg.Args{}), true
	}
	return msg.Message{}, false
}

func isNoRoom(errno syscall.Errno) bool {
	if runtime.GOOS == "windows" {
		const handleDiskFull, diskFull, quotaExceeded = 39, 112, 1295
		return errno == handleDiskFull || errno == diskFull || errno == quotaExceeded
	}
	return errno == syscall.ENOSPC || errno == syscall.EDQUOT || errno == syscall.EFBIG
}
