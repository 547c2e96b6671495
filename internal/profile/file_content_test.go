package profile

import (
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/embedded"
)

func TestFillFromFiles(t *testing.T) {
	photo := FileReading{FileFacts{MediaType: "image/jpeg"}, embedded.Details{
		Titles: []embedded.Text{{Text: "Báid\nbheaga", Lang: "ga"}, {Text: "Small boats", Lang: "en"}}, Rights: []embedded.Text{{Text: "Open"}},
		Date: "2010", Position: &embedded.Position{North: 53, East: -9},
	}}
	sidecar := FileReading{FileFacts{MediaType: "text/plain"}, embedded.Details{Titles: []embedded.Text{{Text: "Hookers"}}, Sidecar: true}}
	title, kind := &Field{Term: dc.Title, Single: true}, &Field{Term: dc.Type}
	p := &Profile{other: &Field{ID: OtherID}, byTerm: map[dc.Term]*Field{
		dc.Title: title, dc.Type: kind, dc.Rights: {Term: dc.Rights, PublicIf: []string{"Open"}},
	}}
	image := dc.Value{Term: dc.Type, Text: "StillImage"}
	for name, c := range map[string]struct {
		record dc.Record
		files  []FileReading
		want   []dc.Value
	}{
		"one line, and no say in what is public": {dc.Record{}, []FileReading{photo}, []dc.Value{{Term: dc.Title, Text: "Báid bheaga", Lang: "ga"}, image}},
		"a sidecar wins, and has no type":        {dc.Record{}, []FileReading{photo, sidecar}, []dc.Value{{Term: dc.Title, Text: "Hookers"}, image}},
		"typed or not available": {
			dc.Record{Values: []dc.Value{{Term: dc.Title, Text: "Mine"}}, Unavailable: []dc.Term{dc.Type}}, []FileReading{photo}, nil,
		},
	} {
		if diff := cmp.Diff(c.want, p.FillFromFiles(c.record, c.files...)); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
	if offers := p.OfferFromFiles(dc.Record{}, photo); offers != nil {
		t.Errorf("a profile without their fields is offered %v", offers)
	}
}

func TestTheExtentOfAFile(t *testing.T) {
	for want, facts := range map[string]FileFacts{
		"":                   {},
		"1 second":           {Duration: time.Millisecond},
		"2 minutes":          {Duration: 119600 * time.Millisecond},
		"1 hour 5 seconds":   {Duration: 3605 * time.Second},
		"1 page":             {Pages: 1},
		"1,200 pages":        {Pages: 1200, Width: 3, Height: 2},
		"3000 x 2000 pixels": {Pages: 1, Width: 3000, Height: 2000},
	} {
		if got := facts.text("extent"); got != want {
			t.Errorf("%+v has the extent %q, want %q", facts, got, want)
		}
	}
}
