package bulk

import (
	"context"
	"slices"

	"claru/internal/asset"
	"claru/internal/batch"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/publicity"
	"claru/internal/revision"
	"claru/internal/search"
	"claru/store"
)

// Selection is the records that a preview showed, and so all that its change may touch.
type Selection struct {
	Changing []int64
	Refused  []int64
	// Disclosing are those in which the change would show what is hidden. They are refused unless that is agreed to.
	Disclosing []int64
}

// Preview says what a batch change would do.
type Preview struct {
	Selection
	Revisions   map[int64]int64 // of the records that would change, by number
	Unchanged   int
	Spoiled     int          // ready records that would no longer be
	Examples    []Pair       // the first few that would change
	Refusals    []store.Skip // the first few that cannot
	Disclosures []store.Skip // what would be shown, in as many records as a page can list

	// When publishing: what strangers get of the files of the records that would change, and what their originals carry.
	Files    publicity.FileCount
	Embedded publicity.Embedded
}

// Pair is a record before and after a change.
type Pair struct{ Before, After dc.Record }

// Preview tries a change on every record of a search, just as the job will, and saves nothing.
func (b *Batches) Preview(ctx context.Context, request search.Request, change batch.Change) (preview Preview, err error) {
	numbers, err := b.candidates(ctx, request, change)
	if err != nil {
		return preview, err
	}
	preview.Revisions = map[int64]int64{}
	e, revise := b.current.Engine(), b.reviser(ctx, change, 0)
	forecast, numbered := b.store.Forecast(nil), change.Action == batch.Number
	if numbered {
		numbers = slices.Sorted(slices.Values(numbers))
	}
	const recordsAtOnce = 200
	for some := range slices.Chunk(numbers, recordsAtOnce) {
		records, err := b.store.Numbered(ctx, some)
		if err != nil {
			return preview, err
		}
		for _, latest := range records {
			step := revision.Step{Number: latest.Record.Number, Revise: revise, Consent: consentOf(change), Numbered: numbered}
			result, err := b.try(ctx, forecast, step, latest)
			if err != nil {
				return preview, err
			}
			preview.add(e, latest, result)
			if change.Action == batch.Publish && result.Changed && !result.Skipped() {
				preview.addFiles(b.store.Attached, result.Change.Record.Files)
			}
		}
	}
	return preview, nil
}

// candidates returns the records that a change may touch. For a merge, those are only the ones with one of its spellings.
func (b *Batches) candidates(ctx context.Context, request search.Request, change batch.Change) (numbers []int64, err error) {
	if change.Action != batch.Merge {
		return b.finder.Matching(request).All(ctx)
	}
	for _, text := range append([]string{change.Text}, change.Find...) {
		found, err := b.finder.Matching(request.With(search.Filter{Kind: search.Kind(change.Field), Text: text})).All(ctx)
		if err != nil {
			return nil, err
		}
		numbers = append(numbers, found...)
	}
	slices.Sort(numbers)
	return slices.Compact(numbers), nil
}

func (p *Preview) addFiles(folder *asset.Folder, files []dc.File) {
	const mostRead = 2_000
	p.Files.Add(files)
	p.Embedded.Add(folder, slices.DeleteFunc(publicity.Files(files), func(file dc.File) bool { return file.ViewingOnly }), mostRead)
}

func (p *Preview) add(e *engine.Engine, latest store.Saved, result revision.Result) {
	const mostExamples, mostRefusals, mostDisclosures = 5, 10, 500
	switch number := latest.Record.Number; {
	case result.Discloses && len(p.Disclosures) < mostDisclosures:
		p.Disclosing, p.Disclosures = append(p.Disclosing, number), append(p.Disclosures, result.Skip)
		p.Revisions[number] = latest.Revision
	case result.Skipped():
		p.Refused = append(p.Refused, number)
		if len(p.Refusals) < mostRefusals {
			p.Refusals = append(p.Refusals, result.Skip)
		}
	case !result.Changed:
		p.Unchanged++
	default:
		p.Changing, p.Revisions[number] = append(p.Changing, number), latest.Revision
		if len(p.Examples) < mostExamples {
			p.Examples = append(p.Examples, Pair{latest.Record, result.Change.Record})
		}
		if result.Change.Summary.Needed > 0 && dc.Ready(e.Check(latest.Record)) {
			p.Spoiled++
		}
	}
}
