package backup

import (
	"context"
	"errors"
	"log/slog"
	"path/filepath"
	"sync"
	"time"

	"claru/internal/msg"
)

// Safeguards are what guards a catalogue against its own disk: a copy on another, and the checking of attached files.
type Safeguards struct {
	Second *Second
	Files  *FileCheck
}

// AddSafeguards reads the state of a catalogue's safeguards, and makes them known to a site that is given daily.
// Offered returns the folders in which the operator allows a second copy.
// If their state cannot be read, they start afresh, and the error says why.
func AddSafeguards(daily *Daily, offered func() []string) (*Safeguards, error) {
	dataDir := filepath.Dir(daily.Dir())
	second := &Second{
		db: daily.Store, keep: daily.Keep, offered: offered, asked: make(chan chan struct{}, 1),
		state: keptState[secondState]{path: filepath.Join(dataDir, "second-folder.json")},
	}
	files := &FileCheck{db: daily.Store, second: second, round: keptState[Round]{path: filepath.Join(dataDir, "file-check.json")}}
	safeguards := &Safeguards{Second: second, Files: files}
	err := errors.Join(second.state.load(), files.round.load(), files.recount())
	daily.safeguards.Store(safeguards)
	return safeguards, err
}

// SafeguardsOf returns what [AddSafeguards] added, or nil. It is no method, because those of Daily are promised for ever.
func SafeguardsOf(daily *Daily) *Safeguards { return daily.safeguards.Load() }

// Run does whatever is due, at the start and then at each interval, until ctx ends.
func (s *Safeguards) Run(ctx context.Context, logger *slog.Logger, interval time.Duration) {
	var running sync.WaitGroup
	running.Go(func() { s.Second.run(inBackground(ctx), logger, time.Tick(interval)) })
	running.Go(func() { s.Files.run(inBackground(ctx), logger, time.Tick(interval)) })
	running.Wait()
}

// Warnings returns what administrators must be told. It reads only memory, since each of their pages asks.
func Warnings(daily *Daily) (warnings []msg.Message) {
	s := SafeguardsOf(daily)
	if s == nil {
		return nil
	}
	if warning, old := s.Second.Warning(); old {
		warnings = append(warnings, warning)
	}
	if count := s.Files.lostCount.Load(); count > 0 {
		warnings = append(warnings, msg.New("safeguard.warning.damaged", msg.Args{Count: int(count)}))
	}
	return warnings
}
