package exporter

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"claru/internal/engine"
	"claru/internal/msg"
	"claru/internal/search"
	"claru/internal/sets"
)

// Review is what a [Bundle] would leave out, to be shown before it is written.
type Review struct {
	Refused int
	// Doubtful counts the records that would be accepted, but have something to check in their own profile.
	Doubtful int
	// Mendable says that some of these problems are the records' own, and so are shown in the overview.
	Mendable bool

	Reasons []Tally   // why records would be refused
	Losses  []Tally   // what the other records would lose
	First   []Verdict // of the refused records

	// Restricted counts the records that say that they are closed or under embargo, and FirstRestricted names them.
	Restricted      int
	FirstRestricted []Named

	// Repeats counts the records whose first identifier is that of an earlier one, and FirstRepeats numbers the first few.
	Repeats      int
	FirstRepeats []int32
}

// Named is a record as a list names it.
type Named struct {
	Number int64
	Title  string
}

// Tally counts the records of which something is true.
type Tally struct {
	Text    string
	Records int
}

const reviewedAtMost, repeatsAtMost, restrictedAtMost = 20, 200, 200

// Review judges records without writing them.
func (b Bundle) Review(ctx context.Context, records iter.Seq2[Sourced, error]) (Review, error) {
	var review Review
	reasons, losses := map[string]int{}, map[string]int{}
	identifiers := sets.Seen{}
	b.Force = true // what a refused record would lose matters to someone who takes it anyway
	for v, err := range b.verdicts(ctx, records) {
		if err != nil {
			return Review{}, err
		}
		repeated := identifiers.Add(search.Fold(engine.FirstIdentifier(v.Record)))
		if repeated {
			review.Repeats++
			if review.Repeats <= repeatsAtMost {
				review.FirstRepeats = append(review.FirstRepeats, int32(v.Record.Number)) //nolint:gosec // a search holds numbers so
			}
		}
		if v.restricted {
			review.Restricted++
			if review.Restricted <= restrictedAtMost {
				review.FirstRestricted = append(review.FirstRestricted, Named{v.Record.Number, v.Title()})
			}
		}
		countOnce(reasons, v.reasons())
		countOnce(losses, b.losses(v))
		review.Mendable = review.Mendable || v.Export.AtHome && (v.doubtful || len(v.Refusals) > 0)
		if len(v.Refusals) == 0 {
			if v.Export.AtHome && v.doubtful {
				review.Doubtful++
			}
			continue
		}
		review.Refused++
		if len(review.First) < reviewedAtMost {
			review.First = append(review.First, v)
		}
	}
	review.Reasons, review.Losses = commonest(reasons), commonest(losses)
	return review, nil
}

func (v Verdict) reasons() (texts []string) {
	for _, refusal := range v.Refusals {
		texts = append(texts, refusal.Place+": "+refusal.Text)
	}
	return texts
}

func (b Bundle) losses(v Verdict) (texts []string) {
	own := b.Engine.ProfileOf(v.Record).Among(b.Engine.Profiles)
	for _, term := range v.Export.Unplaced() {
		texts = append(texts, b.Locale.Format("bundle.no-place", msg.Args{Field: own.LabelOf(b.Locale.Lang(), term)}))
	}
	for _, warning := range v.warnings {
		texts = append(texts, b.Locale.Format(warning.ID, warning.Args))
	}
	return texts
}

func countOnce(counts map[string]int, texts []string) {
	slices.Sort(texts)
	for _, text := range slices.Compact(texts) {
		counts[text]++
	}
}

func commonest(counts map[string]int) (tallies []Tally) {
	for text, records := range counts {
		tallies = append(tallies, Tally{text, records})
	}
	slices.SortFunc(tallies, func(a, b Tally) int { return cmp.Or(b.Records-a.Records, cmp.Compare(a.Text, b.Text)) })
	return tallies[:min(len(tallies), reviewedAtMost)]
}
