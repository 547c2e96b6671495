package batch

import (
	"cmp"
	"slices"

	"claru/internal/dc"
)

// rewrite gathers a record's next values, and remembers which of them the change made.
type rewrite struct {
	values  []dc.Value
	changed []int
}

func (r *rewrite) keep(v dc.Value) { r.values = append(r.values, v) }

func (r *rewrite) put(values ...dc.Value) {
	for _, v := range values {
		r.changed, r.values = append(r.changed, len(r.values)), append(r.values, v)
	}
}

// withoutRepeats joins each changed value to one of the same term and text, in the earlier of their places.
// Where joining would lose a language, scheme, URI or private mark, both stay, and their text is returned.
func (r *rewrite) withoutRepeats() (values []dc.Value, twice string) {
	for _, i := range r.changed {
		v := r.values[i]
		twin := func(j int) bool {
			return j != i && r.values[j].Text == v.Text && r.values[j].Term.Plain() == v.Term.Plain()
		}
		joined, repeated := v == dc.Value{}, false
		for j := 0; j < len(r.values) && !joined; j++ {
			if other := r.values[j]; twin(j) {
				if repeated, joined = true, joinable(v, other); joined {
					r.values[min(i, j)], r.values[max(i, j)] = join(other, v), dc.Value{}
				}
			}
		}
		if repeated && !joined {
			twice = v.Text
		}
	}
	return slices.DeleteFunc(r.values, func(v dc.Value) bool { return v == dc.Value{} }), twice
}

func joinable(a, b dc.Value) bool {
	return a.Private == b.Private && agree(a.Lang, b.Lang) && agree(a.Scheme, b.Scheme) && agree(a.URI, b.URI) && agree(a.Was, b.Was)
}

func agree[T ~string](a, b T) bool { return a == b || a == "" || b == "" }

func join(a, b dc.Value) dc.Value {
	a.Lang, a.Scheme, a.URI, a.Was = cmp.Or(a.Lang, b.Lang), cmp.Or(a.Scheme, b.Scheme), cmp.Or(a.URI, b.URI), cmp.Or(a.Was, b.Was)
	return a
}
