package backup

import (
	"context"
	"log/slog"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"testing"
	"time"

	"claru/internal/wholefile"
	"claru/store"
)

func april(day int) time.Time { return time.Date(2116, time.April, day, 9, 0, 0, 0, time.UTC) }

func newDaily(t *testing.T, keep int) *Daily {
	t.Helper()
	db, err := store.Open(t.Context(), t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { db.Close() })
	return &Daily{Store: db, Keep: keep}
}

// runOn starts the schedule on the first of the days, and ticks through the rest.
func runOn(t *testing.T, daily *Daily, days ...int) {
	ctx, stop := context.WithCancel(t.Context())
	ticks := make(chan time.Time)
	var running sync.WaitGroup
	running.Go(func() { daily.Run(ctx, slog.New(slog.DiscardHandler), april(days[0]), ticks) })
	// The last day ticks twice: a tick is taken only once the one before has been dealt with.
	for _, day := range append(days[1:], days[len(days)-1]) {
		ticks <- april(day)
	}
	stop()
	running.Wait()
}

func put(t *testing.T, daily *Daily, name string) string {
	t.Helper()
	path := filepath.Join(daily.Store.BackupDir(), name)
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte("as it was"), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func wantFiles(t *testing.T, daily *Daily, want ...string) {
	t.Helper()
	entries, _ := os.ReadDir(daily.Store.BackupDir())
	var names []string
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	if !slices.Equal(names, want) {
		t.Errorf("the folder holds %q, want %q", names, want)
	}
}

func TestDailyKeepsTheLatestAndLeavesOtherFiles(t *testing.T) {
	daily := newDaily(t, 2)
	put(t, daily, "before-upgrade.zip")
	put(t, daily, "daily-2999-01-01.zip")
	put(t, daily, wholefile.PartialPrefix+"from-a-crash")
	runOn(t, daily, 1, 1, 2, 9)
	wantFiles(t, daily, "before-upgrade.zip", "daily-2116-04-02.zip", "daily-2116-04-09.zip", "daily-2999-01-01.zip")

	latest := filepath.Join(daily.Store.BackupDir(), "daily-2116-04-09.zip")
	if _, err := Restore(t.Context(), latest, t.TempDir(), false); err != nil {
		t.Error(err)
	}
}

func TestRestartKeepsTheBackupOfTheDay(t *testing.T) {
	daily := newDaily(t, 2)
	path := put(t, daily, "daily-2116-04-01.zip")
	runOn(t, daily, 1)
	if content, _ := os.ReadFile(path); string(content) != "as it was" {
		t.Error("the backup was made again")
	}
}

func TestFailureIsKnownUntilMendedAndRemovesNothing(t *testing.T) {
	daily := newDaily(t, 1)
	obstacle := filepath.Dir(put(t, daily, "daily-2116-04-02.zip/in-the-way"))
	runOn(t, daily, 1, 2)
	if failure := daily.LastFailure(); failure == nil || !failure.When.Equal(april(2)) {
		t.Errorf("the last failure is %v", failure)
	}
	wantFiles(t, daily, "daily-2116-04-01.zip", "daily-2116-04-02.zip")

	if err := os.RemoveAll(obstacle); err != nil {
		t.Fatal(err)
	}
	runOn(t, daily, 2)
	if failure := daily.LastFailure(); failure != nil {
		t.Errorf("the last failure is still %v", failure)
	}
	wantFiles(t, daily, "daily-2116-04-02.zip")
}

func TestKeepingNoneTurnsItOff(t *testing.T) {
	daily := newDaily(t, 0)
	put(t, daily, "daily-2116-04-01.zip")
	daily.Run(t.Context(), nil, april(2), nil)
	wantFiles(t, daily, "daily-2116-04-01.zip")
}
