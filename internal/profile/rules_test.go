package profile_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
)

func itemsOf(list string) []string {
	return strings.FieldsFunc(list, func(r rune) bool { return r == '¦' })
}

func withCode(problems []dc.Problem, code string) (dc.Problem, bool) {
	if i := slices.IndexFunc(problems, func(p dc.Problem) bool { return p.Code == code }); i >= 0 {
		return problems[i], true
	}
	return dc.Problem{}, false
}

// caught words what a rule made of a text, as ruleCases does.
func caught(text string, problem dc.Problem) string {
	if len(problem.Fixes) == 0 {
		return text
	}
	var texts []string
	for _, v := range problem.Fixes[0].Values {
		texts = append(texts, v.Text)
	}
	return text + "→" + strings.Join(texts, " + ")
}

func TestInputRules(t *testing.T) {
	for _, test := range ruleCases {
		p := builtIn(t, test.profile)
		for _, want := range itemsOf(test.catches) {
			text, _, _ := strings.Cut(want, "→")
			record := recordOf(p.ID, test.term+" "+text)
			problem, found := withCode(adviceOn(p, record.Values...), test.code)
			if got := caught(text, problem); !found || got != want || problem.Severity == dc.Needed {
				t.Errorf("%s in %s: caught %t, %q; want %q", test.code, p.ID, found, got, want)
			} else if said := p.Describe(msg.English(), record, []dc.Problem{problem})[0]; strings.Contains(said.Text, "problem.") {
				t.Errorf("%s has no wording", test.code)
			}
		}
		for _, text := range itemsOf(test.leaves) {
			if problem, found := withCode(adviceOn(p, valueOf(test.term+" "+text)), test.code); found {
				t.Errorf("%s in %s fires on %q", test.code, p.ID, caught(text, problem))
			}
		}
	}
}

func TestArticlesFollowTheLanguageOfTheTitle(t *testing.T) {
	for v, want := range map[dc.Value]bool{
		{Text: "Die Zauberflöte", Lang: "de"}: true, {Text: "Les Misérables", Lang: "fre"}: true,
		{Text: "The dead", Lang: "en-IE"}: true, {Text: "An áit", Lang: "ga"}: false, {Text: "A chara", Lang: "Irish"}: false,
	} {
		v.Term = dc.Title
		if _, got := withCode(adviceOn(builtIn(t, "curatend"), v), "initial-article"); got != want {
			t.Errorf("%q in %s: advice %t, want %t", v.Text, v.Lang, got, want)
		}
	}
}

func TestRepeats(t *testing.T) {
	problems := adviceOn(builtIn(t, "curatend"), recordOf("", "dc:title One", "dc:title Two", "dc:type Map", "dc:type Map").Values...)
	if len(problems) != 2 || problems[0].Code != "not-repeatable" || problems[1].Code != "repeated" || problems[1].Position != 3 {
		t.Errorf("got %+v", problems)
	}
}

func TestAFixClearsItsAdvice(t *testing.T) {
	for _, test := range ruleCases {
		p, texts := builtIn(t, test.profile), itemsOf(strings.ReplaceAll(test.catches, "→", "¦")+"¦"+test.leaves)
		piece := rapid.OneOf(rapid.SampledFrom(texts), rapid.SampledFrom([]string{"The ", "A ", ".", ",", "; ", "|", " ", "-", "?", "("}))
		rapid.Check(t, func(t *rapid.T) {
			v, _ := valueOf(test.term + " " + strings.Join(rapid.SliceOfN(piece, 1, 3).Draw(t, "pieces"), "")).Clean()
			for _, problem := range adviceOn(p, v) {
				for _, fix := range problem.Fixes {
					if _, again := withCode(adviceOn(p, fix.Values...), problem.Code); again {
						t.Fatalf("%s is still there after %q became %q", problem.Code, v.Text, linesOf(fix.Values))
					}
				}
			}
		})
	}
}

func TestAFixKeepsTheRestOfItsValue(t *testing.T) {
	for _, test := range ruleCases {
		for _, want := range itemsOf(test.catches) {
			text, _, _ := strings.Cut(want, "→")
			plain := dc.Value{Term: dc.Term(test.term), Text: text, Lang: "en", Scheme: "Local", Was: "local:old"}
			private, linked := plain, plain
			private.Private, linked.URI = true, "https://example.org/1"
			for _, v := range []dc.Value{plain, private, linked} {
				problem, _ := withCode(adviceOn(builtIn(t, test.profile), v), test.code)
				for _, fix := range problem.Fixes {
					requireOnlyTextChanged(t, v, fix)
				}
			}
		}
	}
}

func requireOnlyTextChanged(t *testing.T, v dc.Value, fix dc.Fix) {
	t.Helper()
	if len(fix.Values) == 0 && v.URI != "" {
		t.Errorf("%s removes %+v with its address", fix.Code, v)
	}
	for _, made := range fix.Values {
		added := len(fix.Values) > 1 && slices.Contains(fix.Values, v)
		made.Text = v.Text
		if fix.Code == "move" {
			made.Term, made.Was = v.Term, v.Was
		}
		if made.Private != v.Private || made != v && !added {
			t.Errorf("%s makes %+v of %+v", fix.Code, fix.Values, v)
		}
	}
}

func TestGNISRoundTrips(t *testing.T) {
	builder := builtIn(t, "western-states").FieldOf(dc.Spatial).Builder("gnis")
	if got := builder.Split("385322N0770208W"); got.Get("north") != "38.88944" || got.Get("east") != "-77.03556" {
		t.Errorf("read as %v", got)
	}
	for point, want := range map[string]string{
		"north=-33.85678; east=151.2153": "335124S1511255E", "north=9.99999; east=-0.00001": "100000N0000000E",
		"north=90; east=-180": "900000N1800000W",
	} {
		if got, scheme := builder.Join(builder.Split(point)); got != want || scheme != profile.GNISScheme {
			t.Errorf("%s is written %s %s, want %s", point, scheme, got, want)
		}
	}
	for _, point := range []string{"north=91; east=0", "north=38", "north=x; east=1", "name=Pier; north=1; east=1"} {
		if got, scheme := builder.Join(builder.Split(point)); scheme != profile.PointScheme || strings.TrimSuffix(got, ";") != point {
			t.Errorf("%s is written %s %s, want it kept as a Point", point, scheme, got)
		}
	}
	pairs := rapid.StringMatching(`[0-8]\d[0-5]\d[0-5]\d[NS](0\d|1[0-7])\d[0-5]\d[0-5]\d[EW]`).Filter(func(pair string) bool {
		return !strings.Contains(pair, "000000S") && !strings.Contains(pair, "0000000W") // zero has no side
	})
	rapid.Check(t, func(t *rapid.T) {
		pair := pairs.Draw(t, "pair")
		if got, _ := builder.Join(builder.Split(pair)); got != pair {
			t.Fatalf("%s came back as %s", pair, got)
		}
	})
}
