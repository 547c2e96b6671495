package backup

import (
	"errors"
	"io/fs"
	"runtime"
	"syscall"

	"claru/internal/msg"
	"claru/store"
)

func problem(kind, folder string) msg.Message {
	return msg.New("second.problem."+kind, msg.Args{Name: folder})
}

// explain says why a copy cannot be made in a folder.
func explain(folder string, err error) msg.Message {
	const windowsWriteProtected = syscall.Errno(19)
	worded, isWorded := errors.AsType[msg.Message](err)
	_, full := store.FullDisk(err)
	_, fromFile := errors.AsType[syscall.Errno](err) // and so not from SQLite, which writes only on the catalogue's disk
	switch {
	case errors.Is(err, errMisread):
		return problem("misread", folder)
	case isWorded:
		return worded
	case errors.Is(err, syscall.EFBIG):
		return problem("too-large", folder)
	case full && fromFile:
		return problem("full", folder)
	case errors.Is(err, fs.ErrPermission), errors.Is(err, syscall.EROFS), runtime.GOOS == "windows" && errors.Is(err, windowsWriteProtected):
		return problem("read-only", folder)
	}
	return msg.New("second.problem.other", msg.Args{Name: folder, Detail: err.Error()})
}
