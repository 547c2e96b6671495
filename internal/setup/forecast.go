package setup

import (
	"context"
	"crypto/sha256"
	"fmt"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/publicity"
)

// mostExamples is how many of the records that would no longer be ready are named.
const mostExamples = 5

// Forecast is all that saving a profile would do to the records. Its checksum also covers the profile and the counts.
type Forecast struct {
	Effects
	Records          int             // those in the profile, outside the bin
	Unready, Readied int             // how many would stop being ready, and start
	Examples         []dc.Record     // the first that would stop
	Unplaced         map[dc.Term]int // how many values of each term would lose their field
}

// ForecastOf works out what saving a profile would do. It changes nothing.
func (s *Setup) ForecastOf(ctx context.Context, next *profile.Profile) (Forecast, error) {
	f := Forecast{Unplaced: map[dc.Term]int{}}
	effects, err := s.effectsOf(ctx, next.ID, next, func(was, will publicity.State) {
		if was.Record.Profile == next.ID && !was.Binned {
			f.count(was, will)
		}
	})
	f.Effects = effects
	f.Checksum = fmt.Sprintf("%.12x", sha256.Sum256(fmt.Append(next.File(), effects.Checksum, f.Unready, f.Unplaced)))
	return f, err
}

func (f *Forecast) count(was, will publicity.State) {
	record := was.Record
	f.Records++
	switch before, after := isReady(was), isReady(will); {
	case after && !before:
		f.Readied++
	case before && !after:
		f.Unready++
		if len(f.Examples) < mostExamples {
			f.Examples = append(f.Examples, record)
		}
	}
	present, next := was.Engine.ProfileOf(record), will.Engine.ProfileOf(record)
	for _, v := range record.Values {
		if present.Knows(v.Term) && !next.Knows(v.Term) {
			f.Unplaced[present.FieldOf(v.Term).Term]++
		}
	}
}

func isReady(state publicity.State) bool { return dc.Ready(state.Engine.Check(state.Record)) }
