package certificate

import (
	"errors"
	"time"

	"golang.org/x/crypto/acme"

	"claru/internal/msg"
)

// A pause follows a failed try.
type pause struct {
	Failures uint // in a row
	Until    time.Time
	Reason   msg.Message
}

// waits follow the first failure, the second and so on. Let's Encrypt allows five failed challenges
// and then one every 12 minutes, and a try can fail two.
var waits = []time.Duration{5 * time.Minute, 15 * time.Minute, 30 * time.Minute, time.Hour, 2 * time.Hour, 6 * time.Hour}

const longestWait = 7 * 24 * time.Hour

// after returns the pause that follows one more failure.
func (p pause) after(err error, reason msg.Message, now time.Time) pause {
	wait := waits[min(p.Failures, uint(len(waits)-1))]
	if _, problem := problemIn(err); problem != nil {
		asked, _ := acme.RateLimit(problem)
		wait = min(max(wait, asked), longestWait)
	}
	if errors.Is(err, errBornOld) {
		wait = 48 * time.Hour // a name may have only five certificates in a week
	}
	// Without its monotonic reading, the time is compared by the calendar, and so passes while the computer sleeps.
	return pause{Failures: p.Failures + 1, Until: now.Add(wait).Round(0), Reason: reason}
}

// holds disregards a pause that is too far off, which a wrong clock must have set.
func (p pause) holds(now time.Time) bool {
	return now.Before(p.Until) && p.Until.Sub(now) <= longestWait
}
