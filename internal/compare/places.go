package compare

import (
	"context"
	"slices"

	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/profile"
	"claru/internal/thesaurus"
	"claru/internal/vocabulary"
)

// pointName returns the name in a Point, or "" for any other value.
func pointName(v dc.Value) string {
	if v.Scheme != profile.PointScheme {
		return ""
	}
	return dcsv.Parse(v.Text).Get("name")
}

// rowsOfPlace returns the positions of a named Point, of the value that is its name, and of the other name that follows that.
func rowsOfPlace(values []dc.Value, point int) []int {
	named := pointName(values[point])
	name := slices.IndexFunc(values, func(v dc.Value) bool { return v.Text == named && v.Term == values[point].Term })
	if name < 0 {
		return nil
	}
	if other := name + 1; other < len(values) && isOtherName(values[name], values[other], other+1 == point) {
		return []int{name, other, point}
	}
	return []int{name, point}
}

func isOtherName(name, other dc.Value, beforePoint bool) bool {
	return other.Term == name.Term && other.Scheme == name.Scheme && other.URI == name.URI && name.Scheme != "" && (beforePoint || other.Lang != name.Lang)
}

// findHalfPrivatePlaces finds the shared rows that give away a place which another row keeps private.
func findHalfPrivatePlaces(record dc.Record) (findings []Finding) {
	values, seen := record.Values, 0
	for point, v := range values {
		if pointName(v) == "" {
			continue
		}
		seen++
		if seen > mostTermsChecked {
			break
		}
		rows := rowsOfPlace(values, point)
		if !slices.ContainsFunc(rows, func(i int) bool { return values[i].Private }) {
			continue
		}
		for _, i := range rows {
			if !values[i].Private && !slices.ContainsFunc(findings, func(f Finding) bool { return f.Position == i }) {
				findings = append(findings, Finding{Code: HalfPrivateCode, Position: i, Value: values[i]})
			}
		}
	}
	return findings
}

// findOrphanedPlaces finds the other name and the Point that came with a gazetteer's name, once that has been typed over.
func (c *Comparer) findOrphanedPlaces(ctx context.Context, record dc.Record, changed []int) (findings []Finding, err error) {
	values, seen := record.Values, 0
	for point := 1; point < len(values) && seen < mostTermsChecked; point++ {
		named, before := pointName(values[point]), values[point-1]
		if named == "" || !slices.ContainsFunc(changed, func(i int) bool { return values[i].Term == values[point].Term }) {
			continue
		}
		seen++
		if rowsOfPlace(values, point) != nil {
			continue
		}
		matches, err := c.vocabularies.Suggest(ctx, vocabulary.Query{Text: named, Field: values[point].Term})
		if err != nil {
			return findings, err
		}
		i := slices.IndexFunc(matches, func(m vocabulary.Match) bool { return isNamed(m.Term, named) && isAt(m.Term, values[point]) })
		if i < 0 {
			continue
		}
		gone := dc.Value{Text: named}
		if before.Term == values[point].Term && isNamed(matches[i].Term, before.Text) {
			findings = append(findings, Finding{Code: OrphanCode, Position: point - 1, Value: gone})
		}
		findings = append(findings, Finding{Code: OrphanCode, Position: point, Value: gone})
	}
	return findings, nil
}

func isNamed(term vocabulary.Term, name string) bool {
	return slices.ContainsFunc(term.Preferred, func(label thesaurus.Label) bool { return label.Text == name })
}

// isAt reports whether a Point has the very numbers that choosing the place gave it.
func isAt(term vocabulary.Term, point dc.Value) bool {
	parts := dcsv.Parse(point.Text)
	north, east := term.Degrees()
	return north != "" && parts.Get("north") == north && parts.Get("east") == east
}
