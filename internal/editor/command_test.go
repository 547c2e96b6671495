package editor_test

import (
	"strings"
	"testing"

	"claru/internal/editor"
)

// buttonValues are posted by pages that are already open and by other programs, so they must not change.
var buttonValues = map[string]editor.Command{
	"save":                     editor.Save,
	"file-choose":              editor.ChooseFiles,
	"add:subject":              editor.AddRow{Field: "subject"},
	"add:place:point":          editor.AddRow{Field: "place", Builder: "point"},
	"not-known:date":           editor.MarkNotKnown{Field: "date"},
	"cite:citation:APA":        editor.AddCitation{Field: "citation", Style: "APA"},
	"up:r2":                    editor.ChangeRow{Verb: editor.MoveUp, Row: "r2"},
	"reshape:r2":               editor.ChangeRow{Verb: editor.Reshape, Row: "r2"},
	"fix:r1:uninverted-name:1": editor.FixRow{Row: "r1", Code: "uninverted-name", Index: 1},
	"file-show:f01":            editor.ChangeFile{Verb: editor.ShowFile, File: "f01"},
	"save-and-open:12":         editor.OpenRecord{Number: 12},
	"save-and-relate:r3":       editor.AddInverse{Row: "r3"},
	"save-over:7":              editor.OverwriteRecord{Number: 7},
	"download:dri":             editor.DownloadAs{Format: "dri"},
	"profile:ipsms":            editor.ChangeProfile{ID: "ipsms"},
	"profile:ipsms:confirmed":  editor.ChangeProfile{ID: "ipsms", Confirmed: true},
	"collection":               editor.ChangeCollection{},
	"collection:Maps%3A+1900":  editor.ChangeCollection{Name: "Maps: 1900"},
	"look-up:r4:7:2":           editor.LookUpRow{Row: "r4", Browsing: editor.Browsing{Term: 7, Only: 2}},
	"look-up:r4":               editor.LookUpRow{Row: "r4"},
	"discard:TOKEN":            editor.DropDraft{Token: "TOKEN"},
	"choose:r1:lang=ga&point=north%3D53&scheme=S&text=a%3Ab&uri=urn%3Ax": editor.ChooseOffer{
		Row: "r1", Offer: editor.Offer{Text: "a:b", Scheme: "S", URI: "urn:x", Lang: "ga", Point: "north=53"},
	},
}

func TestCommandsKeepTheirButtonValues(t *testing.T) {
	for value, command := range buttonValues {
		if got := command.Action().String(); got != value {
			t.Errorf("%#v is written as %q, want %q", command, got, value)
		}
		if got := editor.ParseCommand(value); got != command {
			t.Errorf("%q is read as %#v, want %#v", value, got, command)
		}
	}
}

func TestDamagedButtonValues(t *testing.T) {
	for value, want := range map[string]editor.Command{
		"":                                   editor.Save,
		"dance:r1":                           editor.Verb("dance"),
		"save-and-open:twelve":               editor.OpenRecord{},
		"save-and-open:99999999999999999999": editor.OpenRecord{},
		"fix:r1:code":                        editor.FixRow{Row: "r1", Code: "code", Index: -1},
		"profile:ipsms:perhaps":              editor.ChangeProfile{ID: "ipsms"},
		"collection:100%":                    editor.ChangeCollection{Name: "100%"},
		"choose:r1:text=+a%00+&uri=%":        editor.ChooseOffer{Row: "r1", Offer: editor.Offer{Text: "a"}},
	} {
		if got := editor.ParseCommand(value); got != want {
			t.Errorf("%q is read as %#v, want %#v", value, got, want)
		}
	}
}

func FuzzParseAction(f *testing.F) {
	for value := range buttonValues {
		f.Add(value)
	}
	f.Fuzz(func(t *testing.T, value string) {
		value = strings.TrimRight(value, ":") // empty parts at the end are not written
		if again := editor.ParseAction(value).String(); again != value {
			t.Errorf("%q is written again as %q", value, again)
		}
		command := editor.ParseCommand(value)
		if again := editor.ParseCommand(command.Action().String()); again != command {
			t.Errorf("%#v is read again as %#v", command, again)
		}
	})
}
