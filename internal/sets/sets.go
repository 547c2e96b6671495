// Package sets has the few operations on sets that the standard library lacks.
package sets

import "slices"

// Of returns the items as a set.
func Of[T comparable](items []T) map[T]bool {
	set := make(map[T]bool, len(items))
	for _, item := range items {
		set[item] = true
	}
	return set
}

// Union returns the first list, followed by the items of the second that it lacks.
func Union[T comparable](first, second []T) []T {
	all, inFirst := slices.Clone(first), Of(first)
	for _, item := range second {
		if !inFirst[item] {
			all = append(all, item)
		}
	}
	return all
}
