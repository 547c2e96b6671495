package publicity

import (
	"time"

	"claru/internal/dc"
	"claru/internal/engine"
)

// Restricted reports whether a record says that it is closed, or under an embargo that has not ended.
// It does not say what, since the value that says so may be private.
func Restricted(e *engine.Engine, record dc.Record, now time.Time) bool {
	embargo := embargoOf(e.ProfileOf(record), record)
	return restriction(e, record, embargo.dated) != nil || embargo.unread != "" || now.Before(embargo.ends)
}
