//go:build !linux

package backup

import "os"

// dropFromCache does nothing, since only Linux can be asked to forget a file that it has read or written.
func dropFromCache(*os.File) {}
