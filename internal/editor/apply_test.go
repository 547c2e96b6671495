package editor_test

import (
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/profile"
)

func TestButtonsChangeRows(t *testing.T) {
	invertsNames := profile.BuiltIn().Of("curatend")
	creators := []dc.Value{{Term: dc.Creator, Text: "Mary Burke"}, {Term: dc.Creator, Text: "B"}, {Term: dc.Creator, Text: "C"}}
	for _, c := range []struct {
		pressed string // buttons' values, with spaces between
		want    string // the record's texts, with bars between
		focus   string
	}{
		{"up:r2", "B|Mary Burke|C", "r2-up"},
		{"up:r1", "Mary Burke|B|C", "r1-up"},
		{"remove:r2", "Mary Burke|C", "r3-text"},
		{"remove:r3", "Mary Burke|B", "r2-text"},
		{"remove:r2 down:r1", "C|Mary Burke", "r1-down"},
		{"remove:r2 undo:r2", "Mary Burke|B|C", "r2-text"},
		{"remove:r1 remove:r2 remove:r3", "", "r3-undo"},
		{"expand:r2", "Mary Burke|B|C", "r2-uri"},
		{"choose:r2:text=D", "Mary Burke|D|C", "r2-text"},
		{"choose:r2:uri=urn%3Ax", "Mary Burke|B|C", "r2-text"},
		{"fix:r1:uninverted-name:0", "Burke, Mary|B|C", "r1-text"},
		{"fix:r1:uninverted-name:9 fix:r1:uninverted-name:-1 fix:r2:uninverted-name:0", "Mary Burke|B|C", "r2-text"},
		{"remove:gone choose:gone:text=D fix:gone:a:0 file-up:gone add:gone reshape:r1 save", "Mary Burke|B|C", ""},
	} {
		f := editor.New(invertsNames, dc.Record{Values: creators}, options)
		for value := range strings.FieldsSeq(c.pressed) {
			f.Apply(editor.ParseAction(value))
		}
		if got := strings.Join(texts(f), "|"); got != c.want || f.Focus != c.focus {
			t.Errorf("%s: got %q with the focus on %q, want %q and %q", c.pressed, got, f.Focus, c.want, c.focus)
		}
	}
}

func TestAnAddedRowTakesTheFocusAndIsDroppedIfRemovedBlank(t *testing.T) {
	f := open(dc.Value{Term: dc.Title, Text: "Quay"})
	title := f.Profile.FieldOf(dc.Title)
	changed := f.Do(editor.AddRow{Field: title.ID})
	rows := f.Rows(title)
	if len(rows) != 2 || f.Focus != rows[1].FirstControl() || !slices.Equal(changed, []*profile.Field{title}) {
		t.Fatalf("got %d rows, the focus on %q and %d changed fields", len(rows), f.Focus, len(changed))
	}
	f.Do(editor.ChangeRow{Verb: editor.Remove, Row: rows[1].Key})
	if left := len(f.Rows(title)); left != 1 {
		t.Errorf("%d rows are left", left)
	}
}

func TestNotKnownIsSaidOnce(t *testing.T) {
	f := open()
	field := f.Profile.Fields[slices.IndexFunc(f.Profile.Fields, func(field *profile.Field) bool { return field.Unknown != "" })]
	f.Do(editor.MarkNotKnown{Field: field.ID})
	f.Do(editor.MarkNotKnown{Field: field.ID})
	if got := texts(f); !slices.Equal(got, []string{field.Unknown}) {
		t.Errorf("got %q", got)
	}
}

func TestAChosenPlaceOffersItsPointOnce(t *testing.T) {
	f := open(dc.Value{Term: dc.Spatial, Text: "Gal", Private: true})
	f.Do(editor.ChooseOffer{Row: "r1", Offer: editor.Offer{Text: "Galway", URI: "urn:galway", Point: "north=53; east=-9"}})
	f = decode(t, postOf(t, f))
	f.Do(editor.ChangeRow{Verb: editor.AddPoint, Row: "r1"})
	f.Do(editor.ChangeRow{Verb: editor.AddPoint, Row: "r1"})
	want := []dc.Value{
		{Term: dc.Spatial, Text: "Galway", URI: "urn:galway", Private: true},
		{Term: dc.Spatial, Text: "north=53; east=-9", Scheme: profile.PointScheme, Private: true},
	}
	if got := f.Record().Values; !slices.Equal(got, want) {
		t.Errorf("got %+v", got)
	}
}

func TestButtonsChangeFiles(t *testing.T) {
	for _, c := range []struct {
		verbs       []editor.Verb // pressed on the file b
		kept, shown string
	}{
		{nil, "abc", "a"},
		{[]editor.Verb{editor.MoveFileUp, editor.MoveFileUp}, "bac", "a"},
		{[]editor.Verb{editor.MoveFileDown}, "acb", "a"},
		{[]editor.Verb{editor.ShowFile}, "abc", "b"},
		{[]editor.Verb{editor.ShowFile, editor.RemoveFile}, "ac", "a"},
		{[]editor.Verb{editor.RemoveFile, editor.UndoFile}, "abc", "a"},
	} {
		f := open()
		for _, name := range []string{"a", "b", "c", "b"} {
			f.Attach(name, profile.FileFacts{SHA256: strings.Repeat(name, 64), Size: 1, MediaType: "image/png"})
		}
		key := f.Files()[1].Key
		for _, verb := range c.verbs {
			f = decode(t, postOf(t, f))
			f.Do(editor.ChangeFile{Verb: verb, File: key})
		}
		kept := ""
		for _, file := range f.Record().Files {
			kept += file.Name
		}
		if shown := f.ShownFile().Name; kept != c.kept || shown != c.shown {
			t.Errorf("%v: kept %s and showed %s, want %s and %s", c.verbs, kept, shown, c.kept, c.shown)
		}
	}
}
