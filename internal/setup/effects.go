package setup

import (
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"slices"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/publicity"
	"claru/internal/recheck"
)

// mostOpenings is how many records a page lists.
const mostOpenings = 50

// Effects is what adding, replacing or removing a profile would do that an administrator should agree to first.
type Effects struct {
	Unlike     *profile.Profile // the profile that would be replaced, if it has another name or fields that the new one lacks
	LostFields []*profile.Field // those fields

	Withdrawn int // the records in public that the new version would take out of it

	Opened   int             // the records in which something hidden would be shown
	Openings []Opening       // the first of them
	Terms    map[dc.Term]int // how many values of each term would be shown; whole records are counted under ""

	// Checksum changes whenever the effects do, so that agreeing to it agrees to nothing more.
	Checksum string
}

// Opening is what would be shown of one record.
type Opening struct {
	Record dc.Record
	Items  []publicity.Item
}

// NeedsAgreement reports whether there is anything to ask about.
func (e Effects) NeedsAgreement() bool { return e.Unlike != nil || e.Opened > 0 || e.Withdrawn > 0 }

// EffectsOf works out what giving an id to a profile would do, or with nil, removing the one that has it. It changes nothing.
func (s *Setup) EffectsOf(ctx context.Context, id string, next *profile.Profile) (Effects, error) {
	return s.effectsOf(ctx, id, next, func(_, _ publicity.State) {})
}

// effectsOf also shows each record concerned to a visitor, as it is and as it would be.
func (s *Setup) effectsOf(ctx context.Context, id string, next *profile.Profile, visit func(was, will publicity.State)) (Effects, error) {
	before, hash := s.Engine(), sha256.New()
	after := before.WithProfile(id, next)
	effects := Effects{Terms: map[dc.Term]int{}}
	var versions []*profile.Profile
	present, replaces := before.Profiles.Lookup(id)
	if replaces {
		versions = append(versions, present)
		hash.Write(present.File())
	}
	if next != nil {
		versions = append(versions, next)
	}
	if replaces && next != nil {
		effects.compare(present, next)
	}
	numbers, err := s.store.Summaries().Concerned(ctx, recheck.OfProfile(id, versions...))
	if err != nil {
		return effects, err
	}
	const recordsAtOnce = 200
	for some := range slices.Chunk(numbers, recordsAtOnce) {
		records, err := s.store.Numbered(ctx, some)
		if err != nil {
			return effects, err
		}
		for _, saved := range records {
			was := publicity.State{Engine: before, Record: saved.Record, Binned: saved.Binned}
			will := publicity.State{Engine: after, Record: saved.Record, Binned: saved.Binned}
			effects.add(hash, Opening{saved.Record, publicity.Disclosed(was, will, s.store.Now())})
			if next != nil && publicity.Withdrawn(was, will, s.store.Now()) {
				effects.Withdrawn++
			}
			visit(was, will)
		}
	}
	fmt.Fprint(hash, effects.Withdrawn)
	effects.Checksum = fmt.Sprintf("%.12x", hash.Sum(nil))
	return effects, nil
}

func (e *Effects) compare(present, next *profile.Profile) {
	for _, field := range present.Fields {
		if !next.Knows(field.Term) {
			e.LostFields = append(e.LostFields, field)
		}
	}
	if len(e.LostFields) > 0 || present.Name.English != next.Name.English {
		e.Unlike = present
	}
}

func (e *Effects) add(checksum io.Writer, opening Opening) {
	if len(opening.Items) == 0 {
		return
	}
	e.Opened++
	if len(e.Openings) < mostOpenings {
		e.Openings = append(e.Openings, opening)
	}
	for _, item := range opening.Items {
		e.Terms[item.Value.Term]++
		fmt.Fprint(checksum, opening.Record.Number, item.Key())
	}
}
