package backup

import (
	"context"
	"errors"
	"log/slog"
	"slices"
	"strconv"
	"sync/atomic"
	"time"

	"claru/internal/asset"
	"claru/internal/backup/archive"
	"claru/store"
)

// A round has a part for each first byte of a checksum. Those are spread evenly, so the work is too.
const (
	roundDays   = 28
	roundLength = roundDays * 24 * time.Hour
	roundParts  = 256
)

// FileCheck reads every attached file once in each round, and mends those that it finds lost.
type FileCheck struct {
	db        *store.Store
	second    *Second
	round     keptState[Round]
	lostCount atomic.Int64
}

// Round is how far the checking has come.
type Round struct {
	Began    time.Time `json:"began"`
	Parts    int       `json:"parts"`             // how many are done
	After    string    `json:"after,omitzero"`    // the last checksum that was read
	Finished time.Time `json:"finished,omitzero"` // when the last whole round ended
}

// Percent says how much of the round is done.
func (r Round) Percent() int { return 100 * r.Parts / roundParts }

// Round returns how far the checking has come.
func (f *FileCheck) Round() Round { return f.round.get() }

func (f *FileCheck) audit() asset.Audit { return asset.Audit{Folder: f.db.Attached} }

func (f *FileCheck) run(ctx context.Context, logger *slog.Logger, ticks <-chan time.Time) {
	var failed time.Time
	for {
		if now := f.db.Now(); now.Sub(failed).Abs() >= retryAfter {
			err := f.checkDue(ctx, logger, now)
			if err != nil && ctx.Err() == nil {
				failed = now
				logger.Error("checking attached files failed", "error", err)
			}
		}
		_ = f.recount() // a command may have found or mended some; the page reports a failure
		select {
		case <-ticks:
		case <-ctx.Done():
			return
		}
	}
}

// recount brings the warning up to date.
func (f *FileCheck) recount() error {
	lost, err := f.audit().Lost()
	f.lostCount.Store(int64(len(lost)))
	return err
}

// checkDue reads the parts whose time has come, which are many if the computer has been off.
func (f *FileCheck) checkDue(ctx context.Context, logger *slog.Logger, now time.Time) error {
	round := f.round.get()
	switch {
	case round.Began.IsZero(), round.Parts >= roundParts && now.Sub(round.Began) >= roundLength:
		round = Round{Began: now, Finished: round.Finished}
	case now.Before(round.Began): // the clock was wrong
		round.Began = now
	}
	due := min(roundParts, 1+int(now.Sub(round.Began)/(roundLength/roundParts)))
	if round.Parts >= due {
		if round.Began.Equal(f.round.get().Began) {
			return nil
		}
		return f.save(round)
	}
	named, err := f.db.NamedFiles(ctx)
	if err != nil {
		return err
	}
	if err := f.reviewLost(ctx, named); err != nil {
		return err
	}
	return f.checkParts(ctx, logger, round, named, due)
}

// checkParts carries a round on until the given number of parts are done. It notes its place as it goes.
func (f *FileCheck) checkParts(ctx context.Context, logger *slog.Logger, round Round, named []string, parts int) error {
	const betweenNotes = 30 * time.Second
	noted := time.Now()
	for _, checksum := range named {
		part := partOf(checksum)
		if checksum <= round.After || part < round.Parts || part >= parts {
			continue
		}
		if err := f.checkFile(ctx, logger, checksum); err != nil {
			return errors.Join(err, f.save(round))
		}
		round.Parts, round.After = part, checksum
		if time.Since(noted) >= betweenNotes {
			noted = time.Now()
			_ = errors.Join(f.save(round), f.recount()) // both are done again at the end
		}
	}
	round.Parts = parts
	if parts == roundParts {
		round.Finished = f.db.Now()
	}
	return f.save(round)
}

func (f *FileCheck) save(round Round) error { return f.round.change(func(r *Round) { *r = round }) }

func partOf(checksum string) int {
	part, _ := strconv.ParseUint(checksum[:min(2, len(checksum))], 16, 8) // what is no checksum is found missing in part 0
	return int(part)
}

// checkFile reads a file, and the daily backups' copy of it. It fails only if it is stopped.
func (f *FileCheck) checkFile(ctx context.Context, logger *slog.Logger, checksum string) error {
	err := f.audit().Check(ctx, checksum)
	if err == nil {
		err = f.mendBackupCopy(ctx, checksum)
	}
	if err != nil && ctx.Err() == nil {
		logger.Error("an attached file failed its check", "sha256", checksum, "error", err)
	}
	return ctx.Err()
}

// mendBackupCopy replaces the daily backups' copy of a sound file, if that copy has been altered.
func (f *FileCheck) mendBackupCopy(ctx context.Context, checksum string) error {
	shared := archive.SharedFiles(f.db.BackupDir())
	if errors.Is(shared.Check(ctx, checksum), asset.ErrAltered) {
		return shared.CopyFrom(ctx, f.db.Attached, checksum)
	}
	return nil
}

// reviewLost looks again at the lost files: one may have been put back by hand, or be needed no longer.
func (f *FileCheck) reviewLost(ctx context.Context, named []string) error {
	lost, err := f.audit().Lost()
	for _, checksum := range lost {
		if _, needed := slices.BinarySearch(named, checksum); !needed {
			err = errors.Join(err, f.audit().Forget(checksum))
		} else if finding := f.audit().Check(ctx, checksum); !asset.IsLost(finding) {
			err = errors.Join(err, finding)
		}
	}
	return err
}
