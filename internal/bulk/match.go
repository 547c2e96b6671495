package bulk

import (
	"context"
	"sync"

	"claru/internal/batch"
	"claru/internal/dc"
)

// mostRemembered bounds the memory of one preview or job, in values.
const mostRemembered = 50_000

// matcher matches values to the vocabularies. It remembers its answers, since records share most of their headings.
func (b *Batches) matcher(ctx context.Context) batch.Matcher {
	var mu sync.Mutex
	answers := map[dc.Value]dc.Value{}
	return func(v dc.Value) (dc.Value, error) {
		if len(b.vocabularies.For(ctx, v.Term)) == 0 {
			return v, nil
		}
		mu.Lock()
		defer mu.Unlock()
		if answer, known := answers[v]; known {
			return answer, nil
		}
		match, found, err := b.vocabularies.Match(ctx, v)
		if err != nil {
			return v, err
		}
		if len(answers) == mostRemembered {
			clear(answers)
		}
		answers[v] = v
		if found && match.Place == nil { // Clare is also a barony in Galway, so only a person can tell which place is meant
			answers[v] = match.Apply(v)
		}
		return answers[v], nil
	}
}
