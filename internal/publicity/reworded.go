package publicity

import (
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/search"
)

// reworded returns the newly shared values that may be hidden ones in other words. Such a value resembles a hidden one of
// its term, takes the place of one, or resembles one that has gone from elsewhere.
func reworded(before, after State, hidden map[string]bool) (items []Item) {
	if len(hidden) == 0 {
		return nil
	}
	present, kept := wordingsOf(before.Record), wordingsOf(after.Record)
	var secrets []dc.Value
	for _, record := range append(slices.Clip(before.Earlier), before.Record) {
		for _, v := range record.Values {
			if hidden[wording(v)] && !slices.Contains(secrets, v) {
				secrets = append(secrets, v)
			}
		}
	}
	for position, withheld := range after.Engine.Profiles.Withheld(after.Record) {
		v := after.Record.Values[position]
		if withheld || present[wording(v)] {
			continue
		}
		gone := func(secret dc.Value) bool { return present[wording(secret)] && !kept[wording(secret)] }
		like := slices.IndexFunc(secrets, func(secret dc.Value) bool {
			return (secret.Term == v.Term || gone(secret)) && Resembles(wording(secret), wording(v))
		})
		if like < 0 && !rewordedInPlace(before, after, v.Term) {
			like = slices.IndexFunc(secrets, func(secret dc.Value) bool { return secret.Term == v.Term && gone(secret) })
		}
		if like >= 0 {
			items = append(items, Item{Value: v, Like: secrets[like]})
		}
	}
	return items
}

// rewordedInPlace reports whether a term's hidden values have given way to hidden ones, and its shared values to
// shared ones, as when both are matched to a vocabulary. No shared value has then taken the place of a hidden one.
func rewordedInPlace(before, after State, term dc.Term) bool {
	gone, come := before.missingFrom(after.Record, term), after.missingFrom(before.Record, term)
	return slices.Contains(gone, true) && slices.Equal(gone, come)
}

// missingFrom says, of each of a term's values whose wording another record lacks, whether it is withheld.
func (s State) missingFrom(other dc.Record, term dc.Term) (withheld []bool) {
	inOther := wordingsOf(other)
	for position, isWithheld := range s.Engine.Profiles.Withheld(s.Record) {
		if v := s.Record.Values[position]; v.Term == term && !inOther[wording(v)] {
			withheld = append(withheld, isWithheld)
		}
	}
	return withheld
}

func wordingsOf(record dc.Record) map[string]bool {
	wordings := make(map[string]bool, len(record.Values))
	for _, v := range record.Values {
		wordings[wording(v)] = true
	}
	return wordings
}

// Resembles reports whether one text could be the other after a correction: one holds the other, or their
// starts and ends agree for most of the shorter. Case, accents and punctuation make no difference.
func Resembles(a, b string) bool {
	a, b = strings.ReplaceAll(search.Fold(a), " ", ""), strings.ReplaceAll(search.Fold(b), " ", "")
	if len(a) > len(b) {
		a, b = b, a
	}
	const shortest = 4 // anything shorter is found in too many texts by chance
	if len(a) < shortest {
		return a == b
	}
	start, end := 0, 0
	for start < len(a) && a[start] == b[start] {
		start++
	}
	for start+end < len(a) && a[len(a)-1-end] == b[len(b)-1-end] {
		end++
	}
	return 3*(start+end) >= 2*len(a) || strings.Contains(b, a)
}
