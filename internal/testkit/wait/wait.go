// Package wait lets a test poll for something, with a deadline.
package wait

import (
	"testing"
	"time"
)

const (
	// timeout allows for a very busy machine. Only a failing test waits this long.
	timeout  = time.Minute
	interval = 10 * time.Millisecond
)

// Until calls done until it returns true. After a minute it fails the test, saying what it waited for.
func Until(t testing.TB, what string, done func() bool) {
	t.Helper()
	if !Within(timeout, done) {
		t.Fatalf("waited %v for %s", timeout, what)
	}
}

// Within calls done until it returns true, and reports whether it did so before the limit.
func Within(limit time.Duration, done func() bool) bool {
	deadline := time.Now().Add(limit)
	for !done() {
		if time.Now().After(deadline) {
			return false
		}
		time.Sleep(interval)
	}
	return true
}
