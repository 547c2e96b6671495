package main

import (
	"errors"
	"net/url"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

func TestKilledServerLosesNoAcknowledgedSave(t *testing.T) {
	const kills = 100
	enterWorkspace(t)
	staff := addCataloguers(t, 4)
	var saves ledger
	for round := range kills {
		// The delay varies so that the kill finds the saves at different stages.
		killWhileSaving(t, staff, &saves, time.Duration(round)*300*time.Microsecond)
		if t.Failed() {
			t.Fatalf("after %d kills", round)
		}
	}
	t.Logf("%d saves were acknowledged", len(saves.soFar()))
	wantIntact(t, "data", saves.soFar())
}

// killWhileSaving starts a server, and kills it a delay after it has acknowledged its first save.
func killWhileSaving(t *testing.T, staff []cataloguer, saves *ledger, delay time.Duration) {
	t.Helper()
	address, kill := startServer(t)
	underWay := make(chan struct{})
	begin := sync.OnceFunc(func() { close(underWay) })
	var killed atomic.Bool
	var working sync.WaitGroup
	for _, c := range staff {
		working.Go(func() {
			defer begin()
			var err error
			for err == nil {
				err = c.createAndRevise(address, func(r receipt) {
					saves.add(r)
					begin()
				})
			}
			if _, cutOff := errors.AsType[*url.Error](err); !cutOff || !killed.Load() {
				t.Errorf("%s: %v", c.name, err)
			}
		})
	}
	<-underWay
	time.Sleep(delay)
	killed.Store(true)
	kill()
	working.Wait()
}
