package backup

import (
	"cmp"
	"context"
	"log/slog"
	"os"
	"path/filepath"
	"time"
)

const (
	retryAfter = time.Hour
	usualKeep  = 14 // for a catalogue whose own daily backups are turned off
)

func (s *Second) run(ctx context.Context, logger *slog.Logger, ticks <-chan time.Time) {
	s.copyIfDue(ctx, logger)
	for {
		select {
		case <-ticks:
			s.copyIfDue(ctx, logger)
		case tried := <-s.asked:
			s.attempt(ctx, logger)
			close(tried)
		case <-ctx.Done():
			return
		}
	}
}

func (s *Second) copyIfDue(ctx context.Context, logger *slog.Logger) {
	if s.due() {
		s.attempt(ctx, logger)
	}
}

// due asks the disk as well as the state, because it may be the other of two that take turns.
func (s *Second) due() bool {
	state, now := s.state.get(), s.db.Now()
	if state.Folder == "" {
		return false
	}
	away := s.reach(state) != nil
	today := now.Format(dailyNameLayout)
	_, err := os.Stat(filepath.Join(state.dir(), today))

	s.mu.Lock()
	defer s.mu.Unlock()
	switch {
	case away:
		s.failure = nil // so that the disk is tried as soon as it is back
		return false
	case s.failure != nil:
		return now.Sub(s.failure.When).Abs() >= retryAfter
	}
	return err != nil || state.Good.In(now.Location()).Format(dailyNameLayout) != today
}

// attempt makes a copy, and notes how that went.
func (s *Second) attempt(ctx context.Context, logger *slog.Logger) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	s.mu.Lock()
	s.cancel = cancel
	state, now := s.state.get(), s.db.Now()
	s.mu.Unlock()

	lacks, err := s.copyTo(ctx, logger, state, now)
	away := err != nil && s.reach(state) != nil

	s.mu.Lock()
	defer s.mu.Unlock()
	s.cancel, s.failure = nil, nil
	switch {
	case ctx.Err() != nil || state.Folder == "":
		return // stopped, or another folder was chosen
	case err == nil:
		err = s.state.change(func(state *secondState) { state.Good, state.Lacks = now, lacks })
	case !away:
		s.failure = &Failure{When: now, Cause: err}
	}
	if err != nil {
		logger.Error("copying to the second folder failed", "folder", state.Folder, "error", err)
	}
}

func (s *Second) copyTo(ctx context.Context, logger *slog.Logger, state secondState, now time.Time) (lacks int, err error) {
	if state.Folder == "" {
		return 0, nil
	}
	if err := s.reach(state); err != nil {
		return 0, err
	}
	lacks, err = newCopier(s.db, state.dir(), now).copy(ctx)
	if err != nil {
		return 0, err
	}
	if err := prune(state.dir(), cmp.Or(s.keep, usualKeep), now); err != nil {
		logger.Error("removing old copies from the second folder failed", "folder", state.Folder, "error", err)
	}
	return lacks, nil
}
