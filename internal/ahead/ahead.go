// Package ahead lets one processor make the next part of a sequence while another uses the last.
package ahead

import "iter"

// Of runs a sequence in a goroutine of its own, no more than two items ahead of the loop that ranges over it.
// That goroutine has ended when the loop has, and a panic in it becomes the loop's.
func Of[T any](items iter.Seq[T]) iter.Seq[T] {
	return func(yield func(T) bool) {
		made, unwanted := make(chan T, 1), make(chan struct{})
		var fault any
		go func() {
			defer close(made)
			defer func() { fault = recover() }()
			for item := range items {
				select {
				case made <- item:
				case <-unwanted:
					return
				}
			}
		}()
		defer func() {
			close(unwanted)
			for range made { // wait for the goroutine
				continue
			}
			if fault != nil {
				panic(fault)
			}
		}()
		for item := range made {
			if !yield(item) {
				return
			}
		}
	}
}

// A bundle ends at either limit. Handing over each item alone would cost as much as it saves.
const (
	itemsInBundle = 100
	bytesInBundle = 256 << 10
)

// OfMany is [Of] for small items, which it hands over in bundles. The first error ends the sequence.
func OfMany[T any](items iter.Seq2[T, error], bytesIn func(T) int) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		for b := range Of(bundlesOf(items, bytesIn)) {
			for _, item := range b.items {
				if !yield(item, nil) {
					return
				}
			}
			if b.err != nil {
				var none T
				yield(none, b.err)
				return
			}
		}
	}
}

type bundle[T any] struct {
	items []T
	bytes int
	err   error // what came after the items
}

func bundlesOf[T any](items iter.Seq2[T, error], bytesIn func(T) int) iter.Seq[bundle[T]] {
	return func(yield func(bundle[T]) bool) {
		var b bundle[T]
		for item, err := range items {
			if err != nil {
				b.err = err
				break
			}
			b.items, b.bytes = append(b.items, item), b.bytes+bytesIn(item)
			if len(b.items) >= itemsInBundle || b.bytes >= bytesInBundle {
				if !yield(b) {
					return
				}
				b = bundle[T]{items: make([]T, 0, itemsInBundle)}
			}
		}
		yield(b)
	}
}
