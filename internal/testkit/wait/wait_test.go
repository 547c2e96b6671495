package wait_test

import (
	"testing"
	"testing/synctest"
	"time"

	"claru/internal/testkit/wait"
)

func TestPollingEndsAtSuccessOrAtTheLimit(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		calls := 0
		wait.Until(t, "the third call", func() bool {
			calls++
			return calls == 3
		})
		if calls != 3 {
			t.Errorf("the condition was tried %d times, want 3", calls)
		}
		if wait.Within(time.Second, func() bool { return false }) {
			t.Error("a condition that never held was reported as met")
		}
	})
}
