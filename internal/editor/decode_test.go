package editor_test

import (
	"maps"
	"net/url"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/profile"
)

func TestTypingBecomesValues(t *testing.T) {
	const period = "name=The Rising; start=1916-04-24; end=1916-04-29; scheme=W3C-DTF;"
	var (
		title  = dc.Value{Term: dc.Title, Text: "Quay", Lang: "en"}
		date   = dc.Value{Term: dc.Created, Text: "1916"}
		ranged = dc.Value{Term: dc.Created, Text: period, Scheme: profile.PeriodScheme}
		place  = dc.Value{Term: dc.Spatial, Text: "Galway", Lang: "en"}
		point  = dc.Value{Term: dc.Spatial, Text: "name=Quay;north=53.1;east=-9;zone=x", Scheme: profile.PointScheme}
	)
	for name, c := range map[string]struct {
		was   dc.Value
		typed map[editor.Control]string
		want  dc.Value
	}{
		"text is cleaned": {
			title, map[editor.Control]string{"text": " E\u0301ire\r\nóg "}, dc.Value{Term: dc.Title, Text: "Éire\nóg", Lang: "en"},
		},
		"a language by its name": {
			title, map[editor.Control]string{"lang": editor.OtherLanguage, "other-lang": "French"}, dc.Value{Term: dc.Title, Text: "Quay", Lang: "fr"},
		},
		"an unknown language is kept": {
			title, map[editor.Control]string{"lang": editor.OtherLanguage, "other-lang": "Our own"}, dc.Value{Term: dc.Title, Text: "Quay", Lang: "Our own"},
		},
		"a role": {
			dc.Value{Term: dc.Contributor, Text: "Burke"}, map[editor.Control]string{"role": "Photographer"}, dc.Value{Term: "marcrel:pht", Text: "Burke"},
		},
		"a date's wording alone": {
			date, map[editor.Control]string{"text": "ca 1935"}, dc.Value{Term: dc.Created, Text: "ca 1935"},
		},
		"a date's ends make a Period": {
			date, map[editor.Control]string{"text": "The Rising", "from": "24 April 1916", "to": "1916-04-29"}, ranged,
		},
		"emptied ends undo a Period": {
			ranged, map[editor.Control]string{"from": "", "to": ""}, dc.Value{Term: dc.Created, Text: "The Rising"},
		},
		"coordinates make a Point": {
			place, map[editor.Control]string{"text": "53.27° N, 9.05° W"}, dc.Value{Term: dc.Spatial, Text: "north=53.27; east=-9.05;", Scheme: profile.PointScheme},
		},
		"two years are not coordinates": {
			place, map[editor.Control]string{"text": "19, 22"}, dc.Value{Term: dc.Spatial, Text: "19, 22", Lang: "en"},
		},
		"untouched parts keep their spelling": {point, nil, point},
		"a part without a box is kept": {
			point, map[editor.Control]string{"part-north": "54"}, dc.Value{Term: dc.Spatial, Text: "name=Quay; north=54; east=-9; zone=x;", Scheme: profile.PointScheme},
		},
	} {
		t.Run(name, func(t *testing.T) {
			f := open(c.was)
			post := postOf(t, f)
			for control, text := range c.typed {
				id := f.Row("r1").ID(control)
				if !post.Has(id) {
					t.Fatalf("the page has no %s", id)
				}
				post.Set(id, text)
			}
			if diff := cmp.Diff([]dc.Value{c.want}, decode(t, post).Record().Values); diff != "" {
				t.Errorf("(-want +got):\n%s", diff)
			}
		})
	}
}

func TestAForbiddenCharacterMarksItsRow(t *testing.T) {
	post := postOf(t, open(dc.Value{Term: dc.Title, Text: "A"}, dc.Value{Term: dc.Title, Text: "B"}))
	post.Set("r2-text", "B\x00")
	f := decode(t, post)
	if first, second := f.Row("r1"), f.Row("r2"); first.Repaired || !second.Repaired || second.Value.Text != "B" {
		t.Errorf("got %+v and %+v", first, second)
	}
}

func TestAPostThatNoFormMadeIsRefused(t *testing.T) {
	for _, change := range []url.Values{
		{editor.TokenInput: nil},
		{editor.TokenInput: {"a/b"}},
		{editor.NumberInput: {"one"}},
		{editor.BaseInput: nil},
		{editor.RowInput: {"r1", "r1"}},
		{editor.RowInput: {"r-1"}},
		{editor.FileInput: {"name=a&size=big"}},
	} {
		post := postOf(t, open())
		maps.Copy(post, change)
		if _, err := editor.Decode(post, profile.BuiltIn(), options); err == nil {
			t.Errorf("a post with %v was taken", change)
		}
	}
}

// anyText joins pieces of the syntaxes that rows read, which finds their corners sooner than random characters do.
var anyText = rapid.OneOf(rapid.String(), rapid.Map(
	rapid.SliceOfN(rapid.SampledFrom([]string{
		"1916", "ca ", "-02", "/", "name=a\nb;", "start=1916;", "end=x;", "north=53.1;", "East=-9;", "53.27, -9.05",
		"StillImage", "\n", " ", `"`, "&amp;", "</textarea>", ";", `\`,
	}), 1, 4),
	func(pieces []string) string { return strings.Join(pieces, "") },
))

func anyRecord(p *profile.Profile) *rapid.Generator[dc.Record] {
	terms := []dc.Term{dc.Spatial, dc.Temporal, dc.Created, "marcrel:pht", "local:shelf"}
	for _, field := range p.Fields {
		terms = append(terms, field.Term)
	}
	value := rapid.Custom(func(t *rapid.T) dc.Value {
		v, _ := dc.Value{
			Term:    rapid.SampledFrom(terms).Draw(t, "term"),
			Text:    anyText.Draw(t, "text"),
			Lang:    rapid.SampledFrom([]string{"", "en", "fr", "Irish"}).Draw(t, "lang"),
			Scheme:  rapid.SampledFrom([]string{"", "Period", "Point", "LCSH"}).Draw(t, "scheme"),
			URI:     rapid.SampledFrom([]string{"", "http://example.org/?a&b"}).Draw(t, "uri"),
			Private: rapid.Bool().Draw(t, "private"),
		}.Clean()
		return v
	}).Filter(func(v dc.Value) bool { return !v.Blank() })
	file := rapid.Custom(func(t *rapid.T) dc.File {
		return dc.File{
			Name: anyText.Draw(t, "name"), SHA256: strings.Repeat("a", 64), MediaType: "image/png",
			Size: rapid.Int64Min(0).Draw(t, "size"), Public: rapid.Bool().Draw(t, "public"),
		}
	})
	return rapid.Custom(func(t *rapid.T) dc.Record {
		return dc.Record{
			Number: rapid.Int64Range(0, 9).Draw(t, "number"), Profile: p.ID,
			Values: rapid.SliceOfN(value, 4, 16).Draw(t, "values"),
			Files:  rapid.SliceOfNDistinct(file, 0, 3, func(f dc.File) string { return f.Name }).Draw(t, "files"),
		}
	})
}

func TestARecordComesBackFromItsForm(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := rapid.SampledFrom(profile.BuiltIn()).Draw(t, "profile")
		record := anyRecord(p).Draw(t, "record")
		back := decode(t, postOf(t, editor.New(p, record, options))).Record()

		// The form groups values by field, and keeps their order within each.
		want, byField := record, p.ByField(record)
		want.Values = nil
		for _, field := range p.AllFields() {
			want.Values = append(want.Values, byField[field]...)
		}
		if diff := cmp.Diff(want, back, cmpopts.EquateEmpty()); diff != "" {
			t.Fatalf("(-before +after):\n%s", diff)
		}
	})
}

// FuzzDecode checks that any post which is taken, and any button pressed on it, gives clean values and a page that can be posted again.
func FuzzDecode(f *testing.F) {
	const head = "token=t&number=0&base=0&row=r1&"
	for _, action := range []string{"", "remove:r1", "add:subject", "choose:r1:text=a", "fix:r1:uninverted-name:0", "add-point:r1"} {
		f.Add(head+"r1-field=creator&r1-text=Mary+Burke&r1-role=Author&r1-point=north%3D1", action)
		f.Add(head+"r1-text=a&r1-from=1916&r1-to=&row=r2&r2-builder=point&r2-part-north=1.5,2.5&file=size%3D1", action)
	}
	f.Fuzz(func(t *testing.T, body, action string) {
		post, _ := url.ParseQuery(body)
		form, err := editor.Decode(post, profile.BuiltIn(), options)
		if err != nil {
			return
		}
		form.Apply(editor.ParseAction(action))
		values := form.Record().Values
		for _, v := range values {
			if _, repaired := v.Clean(); repaired {
				t.Errorf("%#v holds a character that XML forbids", v)
			}
		}
		if again := decode(t, postOf(t, form)).Record().Values; len(again) != len(values) {
			t.Errorf("%#v came back as %#v", values, again)
		}
	})
}
