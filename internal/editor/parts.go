package editor

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/position"
	"claru/internal/profile"
)

// postedParts returns the keys of the parts that have a box, for each row that has any.
func postedParts(post url.Values) map[string][]string {
	parts := map[string][]string{}
	for name := range post {
		row, control, _ := strings.Cut(name, "-")
		if key, isPart := strings.CutPrefix(control, partPrefix); isPart {
			parts[row] = append(parts[row], key)
		}
	}
	return parts
}

// readParts writes the posted boxes into the stored value. If no box was changed, the value keeps its exact text.
// Parts that have no box are always kept.
func (r rowReader) readParts(stored string, posted []string) {
	builder := r.Builder
	if builder == nil {
		builder = &profile.Builder{Scheme: r.Value.Scheme}
	}
	// Parts are written in the builder's order, and after them any that it no longer has.
	place := func(key string) int {
		if i := slices.IndexFunc(builder.Parts, func(p profile.Part) bool { return p.Key == key }); i >= 0 {
			return i
		}
		return len(builder.Parts)
	}
	slices.SortFunc(posted, func(a, b string) int {
		return cmp.Or(cmp.Compare(place(a), place(b)), cmp.Compare(a, b))
	})
	parts, touched := builder.Split(stored), false
	for _, key := range posted {
		typed := r.get(Control(partPrefix + key))
		if typed != ForInput(parts.Get(key)) {
			parts, touched = parts.With(key, typed), true
		}
	}
	if !touched {
		r.Value.Text = stored
		return
	}
	if builder.Scheme == profile.PointScheme || builder.Scheme == profile.GNISScheme {
		parts = r.spreadCoordinates(parts)
	}
	r.Value.Text, r.Value.Scheme = builder.Join(parts)
	r.Value.Text, _ = dc.Clean(r.Value.Text) // the parts' keys came with the post and are not clean yet
}

// spreadCoordinates puts a pair that was pasted into one box of a Point into its two boxes.
func (r rowReader) spreadCoordinates(parts dcsv.Parts) dcsv.Parts {
	for _, key := range []string{"north", "east", "name"} {
		if north, east, ok := position.Decimals(parts.Get(key)); ok && (key != "name" || !parts.HasAny("north", "east")) {
			r.reshaped = true
			return parts.With(key, "").With("north", north).With("east", east)
		}
	}
	return parts
}

// readCoordinates turns a place that is nothing but a pair of coordinates into a Point.
func (r rowReader) readCoordinates() {
	builder := r.Field.PointBuilder()
	if builder == nil || r.Field.IsOther() {
		return
	}
	if north, east, ok := position.Decimals(r.Value.Text); ok {
		r.Builder, r.reshaped = builder, true
		r.Value.Text = dcsv.Parts{{Key: "north", Value: north}, {Key: "east", Value: east}}.String()
		r.Value.Scheme, r.Value.Lang = profile.PointScheme, ""
	}
}
