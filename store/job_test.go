package store

import (
	"testing"

	"claru/internal/msg"
)

func TestAJobWhoseWorkerDiedIsInterrupted(t *testing.T) {
	s, err := Open(t.Context(), t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	id, claim, err := s.ClaimJob(t.Context(), Job{Title: msg.New("job.list.heading", msg.Args{})})
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []JobState{Running, Interrupted, Interrupted} {
		if jobs, _, err := s.Jobs(t.Context(), 0, 1); err != nil || jobs[0].ID != id || jobs[0].State != want {
			t.Fatalf("the jobs are %+v (%v), want one that is %s", jobs, err, want)
		}
		_ = claim.lock.Close() // as the system does when a process ends
	}
}
