package ahead_test

import (
	"errors"
	"io"
	"testing"
	"testing/synctest"

	"claru/internal/ahead"
)

func weightless(int) int { return 0 }

func TestItemsComeInOrderAndThenTheError(t *testing.T) {
	for _, count := range []int{0, 1, 99, 100, 101, 1000} {
		items := func(yield func(int, error) bool) {
			for i := range count {
				if !yield(i, nil) {
					return
				}
			}
			yield(0, io.ErrUnexpectedEOF)
		}
		got := 0
		var last error
		for item, err := range ahead.OfMany(items, weightless) {
			if last != nil || err == nil && item != got {
				t.Fatalf("item %d of %d is %d, after the error %v", got, count, item, last)
			}
			last = err
			got++
		}
		if got != count+1 || !errors.Is(last, io.ErrUnexpectedEOF) {
			t.Errorf("%d items gave %d, ending in %v", count, got, last)
		}
	}
}

func TestLargeItemsDoNotPileUpAndTheirMakerEndsWithTheLoop(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		made, ended := 0, false
		endless := func(yield func(int, error) bool) {
			defer func() { ended = true }()
			for made++; yield(made, nil); {
				made++
			}
		}
		for _, err := range ahead.OfMany(endless, func(int) int { return 1 << 20 }) {
			synctest.Wait()
			if err != nil || made != 3 {
				t.Errorf("%d items were made while the first was in use, with the error %v", made, err)
			}
			break
		}
		if !ended {
			t.Error("the sequence outlived its loop")
		}
	})
}

func TestAPanicBecomesTheLoops(t *testing.T) {
	defer func() {
		if cause := recover(); cause != "fault" {
			t.Errorf("recovered %v", cause)
		}
	}()
	for item := range ahead.Of(func(func(int) bool) { panic("fault") }) {
		t.Errorf("got %d", item)
	}
}
