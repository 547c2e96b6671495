package natural_test

import (
	"slices"
	"strings"
	"testing"

	"claru/internal/natural"
)

func TestNumbersSortByTheirSize(t *testing.T) {
	want := strings.Fields("Árainn boat p_000 p_000_2 p_001 P_2 p_2_0 p_2_1 p_10 p_100")
	got := slices.Clone(want)
	slices.Reverse(got)
	natural.Sort(got, func(text string) string { return text })
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
