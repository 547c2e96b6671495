package batch

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestNumbersReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		numbers := rapid.SliceOf(rapid.Int64Range(1, 1<<31-1)).Draw(t, "numbers")
		got, err := UnpackNumbers(PackNumbers(numbers))
		if want := slices.Compact(slices.Sorted(slices.Values(numbers))); err != nil || !slices.Equal(got, want) {
			t.Fatalf("got %v (%v), want %v", got, err, want)
		}
	})
}

// A number of zero would have a job add a record.
func FuzzUnpackNumbers(f *testing.F) {
	for _, seed := range []string{"AQEB", "AA", "gA", "____________AQ", "!"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if numbers, _ := UnpackNumbers(text); !slices.IsSorted(numbers) || len(numbers) > 0 && numbers[0] < 1 {
			t.Errorf("%q gives %v", text, numbers)
		}
	})
}
