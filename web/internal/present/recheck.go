package present

import (
	"time"

	"claru/internal/job"
	"claru/internal/msg"
	"claru/internal/ui"
)

// Recheck gives a small catalogue's recheck the moment that it needs, and returns a notice if it goes on after that.
func Recheck(started job.Started) []ui.Notice {
	const patience = time.Second
	if started.ID == 0 {
		return nil
	}
	select {
	case <-started.Ended:
		return nil
	case <-time.After(patience):
		return []ui.Notice{{Message: msg.New("recheck.running", msg.Args{})}}
	}
}
