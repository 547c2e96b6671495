package batch

import (
	"claru/internal/dc"
	"claru/internal/msg"
)

// Matcher returns a value as a vocabulary words it, with its scheme and URI. It returns any other value as it is.
type Matcher func(dc.Value) (dc.Value, error)

func (e edit) match() error {
	var out rewrite
	for _, v := range e.record.Values {
		if e.Field != "" && !e.isInField(v) || e.profile.FieldOf(v.Term).ReadOnly() {
			out.keep(v)
			continue
		}
		matched, err := e.rules.Match(v)
		switch {
		case err != nil:
			return err
		case matched == v:
			out.keep(v)
		default:
			out.put(matched)
		}
	}
	values, _ := out.withoutRepeats()
	// A name that was already there twice, as it may be in two languages, is no repeat of this change's making.
	before, after := countTexts(e.record.Values), countTexts(values)
	for _, v := range values {
		if after[termTextOf(v)] > max(1, before[termTextOf(v)]) {
			return msg.New("batch.cannot.twice", msg.Args{Text: quoted(v.Text)})
		}
	}
	e.record.Values = values
	return nil
}

func countTexts(values []dc.Value) map[termText]int {
	counts := make(map[termText]int, len(values))
	for _, v := range values {
		counts[termTextOf(v)]++
	}
	return counts
}
