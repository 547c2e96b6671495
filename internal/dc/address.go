package dc

import (
	"slices"
	"strings"
)

// IsUnsafeLink reports whether following an address could run a script or open the reader's own files.
// Such an address is only ever shown as text.
func IsUnsafeLink(address string) bool {
	scheme, _, found := strings.Cut(address, ":")
	scheme = strings.ToLower(strings.Join(strings.Fields(scheme), "")) // browsers skip tabs and line breaks
	return found && slices.Contains([]string{"javascript", "vbscript", "data", "blob", "file"}, scheme)
}
