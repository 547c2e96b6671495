package batch

import (
	"cmp"
	"slices"

	"claru/internal/dc"
)

// rewrite gathers a record's next values, and remembers which of them the change made.
type rewrite struct {
	values []rewritten
	made   map[termText]bool
}

type rewritten struct {
	dc.Value
	isNew bool
}

// termText is what makes two values the same to a reader.
type termText struct {
	term dc.Term
	text string
}

func termTextOf(v dc.Value) termText { return termText{v.Term.Plain(), v.Text} }

func (r *rewrite) keep(v dc.Value) { r.values = append(r.values, rewritten{Value: v}) }

func (r *rewrite) put(values ...dc.Value) {
	if r.made == nil {
		r.made = map[termText]bool{}
	}
	for _, v := range values {
		r.values = append(r.values, rewritten{v, true})
		r.made[termTextOf(v)] = true
	}
}

// withoutRepeats merges each value that the change made with any others of the same term and text, keeping the first place.
// Values stay apart if merging would lose a language, scheme, URI or private mark. If one of those is new, its text is returned.
func (r *rewrite) withoutRepeats() (values []dc.Value, repeated string) {
	var kept []rewritten
	places := map[termText][]int{}
	for _, v := range r.values {
		w := termTextOf(v.Value)
		if i := slices.IndexFunc(places[w], func(at int) bool { return joinable(kept[at].Value, v.Value) }); i >= 0 {
			first := &kept[places[w][i]]
			*first = rewritten{join(first.Value, v.Value), first.isNew && v.isNew}
			continue
		}
		if r.made[w] {
			places[w] = append(places[w], len(kept))
		}
		kept = append(kept, v)
	}
	for _, v := range kept {
		values = append(values, v.Value)
		if v.isNew && len(places[termTextOf(v.Value)]) > 1 {
			repeated = v.Text
		}
	}
	return values, repeated
}

func joinable(a, b dc.Value) bool {
	return a.Private == b.Private && agree(a.Lang, b.Lang) && agree(a.Scheme, b.Scheme) && agree(a.URI, b.URI) && agree(a.Was, b.Was)
}

func agree[T ~string](a, b T) bool { return a == b || a == "" || b == "" }

func join(a, b dc.Value) dc.Value {
	a.Lang, a.Scheme, a.URI, a.Was = cmp.Or(a.Lang, b.Lang), cmp.Or(a.Scheme, b.Scheme), cmp.Or(a.URI, b.URI), cmp.Or(a.Was, b.Was)
	return a
}
