package editor_test

import (
	"slices"
	"testing"

	"claru/internal/dc"
	"claru/internal/editor"
)

func TestDefaultsAreNotTyping(t *testing.T) {
	f := open(dc.Value{Term: dc.Rights, Text: "Ours"})
	f.Begin()
	post := postOf(t, f)
	if !decode(t, post).Untouched() {
		t.Error("a form with only its defaults counts as typed in")
	}
	post.Set("r1-text", "Theirs")
	if decode(t, post).Untouched() {
		t.Error("a changed default does not count as typing")
	}
}

func TestOnlyPinnedFieldsAreKeptAndNeverAnIdentifier(t *testing.T) {
	f := open()
	f.Pinned = []string{f.Profile.FieldOf(dc.Creator).ID, f.Profile.FieldOf(dc.Identifier).ID}
	f.KeepPinned(dc.Record{Values: []dc.Value{{Term: dc.Title, Text: "Quay"}, {Term: dc.Creator, Text: "Burke"}, {Term: dc.Identifier, Text: "1"}}})
	if got := texts(f); !slices.Equal(got, []string{"Burke"}) {
		t.Errorf("got %q", got)
	}
}

func TestAnotherCollectionReplacesOnlyUnchangedDefaults(t *testing.T) {
	values := func(creator, rights string) []dc.Value {
		return []dc.Value{{Term: dc.Creator, Text: creator}, {Term: dc.Rights, Text: rights}}
	}
	for number, want := range [][]string{{"Typed", "New rights"}, {"Typed", "Old rights"}} {
		p := open().Profile
		f := editor.New(p, dc.Record{Number: int64(number), Profile: p.ID, Values: values("Typed", "Old rights")}, options)
		f.MoveTo(dc.Record{Collection: "New", Values: values("New creator", "New rights")}, dc.Record{Values: values("Old creator", "Old rights")})
		if got := texts(f); !slices.Equal(got, want) || f.Collection() != "New" {
			t.Errorf("record %d: got %q in %q, want %q", number, got, f.Collection(), want)
		}
	}
}
