package profile_test

import (
	"testing"

	"claru/internal/profile"
)

func TestNoMenuOffersTheSameWordTwice(t *testing.T) {
	for _, p := range profile.BuiltIn() {
		for _, field := range p.Fields {
			seen := map[string]bool{p.MenuLabelOf("en", field.Term): true}
			for _, refinement := range field.Refinements {
				label := p.MenuLabelOf("en", refinement.Term)
				if seen[label] {
					t.Errorf("%s: %s offers %q twice", p.ID, field.ID, label)
				}
				seen[label] = true
			}
		}
	}
}

func TestACountOfPagesSaysNothingElse(t *testing.T) {
	for _, p := range profile.BuiltIn() {
		for _, v := range p.DescribePages(2) {
			if v.Text != "2 pages" {
				t.Errorf("%s makes %q of two pages", p.ID, v.Text)
			}
		}
	}
}
