package profileedit

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/profile"
)

// commented has comments in every place that the editor changes, keys that it does not show, and an alias.
const commented = `# c01 The parish's own profile.
id: parish # c02
extends: dri-qualified
name: Parish photographs # c03
guidance: >-
  Ask the lender first.

    Then ask again.
sections: # c04
  - {id: loan, label: The loan} # c05
fields: # c06
  # c07
  - {id: creator, label: Photographer} # c08
  - {id: publisher, remove: true}
  - id: loan-number # c09
    section: loan
    term: parish:loanNumber
    refines: dc:identifier # c10
    # c11
    label: &loan Loan number # c12
    help: # c13
    examples: [L-0042] # c14
    rules: [{name: pattern, with: '^L-\d{4}$'}] # c15
    # c16

  - id: mount
    after: loan-number # c17
    term: parish:mount
    refines: none
    label: {en: Mount, ga: Gléas} # c18
    more: *loan # c19
    help: | # c20
      Look at the back.
      Then the front.
    choices: # c21
      # c22
      - Card # c23
      - {value: Glass, label: {en: Glass plate, ga: Gloine}, uri: "http://example.org/glass"} # c24
    rules:
      - closed-list # c25
# c26
`

const standalone = `
id: maps
name: {en: Maps, ga: Léarscáileanna}
fields:
  - {id: title, term: "dc:title", label: Title, obligation: required}
  - {id: scale, term: "local:scale", refines: "dcterms:extent", label: Scale}
  - {id: made, term: "dcterms:created", label: Made, kind: date}
`

var awkwardTexts = []string{
	"Lender", "Ó Súilleabháin", "yes", "null", "~", "1916", "0x10", "a: b", "# no comment", "- dash", "[x], {y}", "*star", "&amp", "<<",
	`"quoted"`, "it's", `back\slash`, "|", ">", "%", "@", "? what", "---", "日本語", "🙂", "unlisted", "Title",
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func load(file string) *profile.Profile { return must(engine.ReadProfileFile([]byte(file))) }

func pick[T any](r *rand.Rand, from []T) T { return from[r.IntN(len(from))] }

func saved(t *testing.T, d *Draft) *profile.Profile {
	t.Helper()
	p, faults := d.Profile(engine.Default())
	if len(faults) > 0 {
		t.Fatalf("refused: %v\n%s", faults[0].Cause, must(d.write("refused")))
	}
	return p
}

// posted returns the draft as it comes back from a browser.
func posted(d *Draft) *Draft {
	post := d.Carried()
	for _, name := range d.names() {
		post.Set(string(name.Setting), *name.value)
	}
	for _, f := range d.Fields {
		for _, text := range f.texts() {
			post.Set(f.Input(text.Setting), strings.ReplaceAll(*text.value, "\n", "\r\n"))
		}
		for _, tick := range f.ticks() {
			if *tick.value {
				post.Set(f.Input(tick.Setting), "on")
			}
		}
	}
	return must(Read(post))
}

func editAtRandom(r *rand.Rand, d *Draft) {
	f, text := pick(r, d.Fields), func() string { return pick(r, awkwardTexts) }
	pick(r, []func(){
		func() { f.Label = profile.Text{English: text(), Irish: pick(r, []string{"", text()})} },
		func() {
			f.Help = profile.Text{English: pick(r, []string{"", text() + "\n  " + text()}), Irish: pick(r, []string{"", text()})}
		},
		func() { f.Obligation, f.Kind = pick(r, f.Obligations()), pick(r, f.Kinds()) },
		func() { f.Section = pick(r, d.Sections()).ID; d.groupBySection() },
		func() { f.Repeatable, f.Common, f.StaffOnly = r.IntN(2) == 0, r.IntN(2) == 0, r.IntN(2) == 0 },
		func() { f.Hidden = !f.Hidden && f.Term != dc.Title },
		func() {
			f.Choices, f.Closed = strings.Join(append(f.choices()[r.IntN(len(f.choices())+1):], text()), "\n"), r.IntN(2) == 0
		},
		func() { f.Choices, f.Closed = "", false },
		func() { d.Move(f, -1) },
		func() { d.Move(f, 1) },
		func() { d.Drop(f) },
		func() { d.Adding.Standard = pick(r, d.Lacking()); d.Add(engine.Default()) },
		func() {
			d.Adding = Addition{Label: text(), Refines: pick(r, dc.StandardTerms())}
			d.Add(engine.Default())
		},
	})()
}

func expectSameEdits(t *testing.T, want *Draft, p *profile.Profile) {
	t.Helper()
	got := must(Open(p))
	if got.Name != want.Name || !slices.Equal(got.ids(), want.ids()) {
		t.Fatalf("got %v %v\nwant %v %v\n%s", got.Name, got.ids(), want.Name, want.ids(), p.File())
	}
	for i, f := range want.Fields {
		if got.Fields[i].withWas(nil) != f.withWas(nil) {
			t.Fatalf("got %+v\nwant %+v\n%s", got.Fields[i], f, p.File())
		}
		if inUse := p.Field(f.ID); inUse.IsOther() != f.Hidden || !f.Hidden && inUse.Management != f.StaffOnly {
			t.Fatalf("the profile has %+v for %+v", inUse, f)
		}
	}
}

func TestEditsComeBackFromTheFile(t *testing.T) {
	bases := append(profile.Set{load(commented), load(standalone)}, profile.BuiltIn()...)
	for seed := range uint64(len(bases)) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			r := rand.New(rand.NewPCG(seed, 0))
			d := must(StartFrom(bases[int(seed)%len(bases)]))
			d.Name = profile.Text{English: pick(r, awkwardTexts), Irish: pick(r, awkwardTexts)}
			for range 2 {
				for range 25 {
					editAtRandom(r, d)
				}
				p := saved(t, posted(d))
				expectSameEdits(t, d, p)
				d = must(Open(p))
			}
		})
	}
}

func TestEditsKeepCommentsAndKeysThatAreNotShown(t *testing.T) {
	original := load(commented)
	for seed := range uint64(15) {
		r, p := rand.New(rand.NewPCG(seed, 1)), original
		for range 2 {
			d := must(Open(p))
			own := &Draft{Fields: []*Field{d.Field("creator"), d.Field("loan-number"), d.Field("mount")}, outline: d.outline}
			for range 8 {
				editAtRandom(r, own)
				editAtRandom(r, d)
			}
			d.Name.Irish = pick(r, awkwardTexts)
			d.groupBySection()
			p = saved(t, d)
			expectSameEdits(t, d, p)
		}
		for _, comment := range regexp.MustCompile(`# c\d\d`).FindAllString(commented, -1) {
			if bytes.Count(p.File(), []byte(comment)) != 1 {
				t.Fatalf("seed %d: %q is not there once in\n%s", seed, comment, p.File())
			}
		}
		d := must(Open(p))
		loan, mount := d.Field("loan-number").was, d.Field("mount").was
		if p.Guidance != original.Guidance || loan.Examples[0] != "L-0042" || loan.Rules[0].With != `^L-\d{4}$` || mount.More.English != "Loan number" {
			t.Fatalf("seed %d: a key has changed in\n%s", seed, p.File())
		}
	}
}

func TestAnUntouchedFileKeepsEveryByte(t *testing.T) {
	if got := saved(t, posted(must(Open(load(commented))))).File(); string(got) != commented {
		t.Errorf("got\n%s", got)
	}
}

func TestAChoiceThatStaysKeepsItsLabelAndAddress(t *testing.T) {
	d := must(Open(load(commented)))
	d.Field("mount").Choices = "Tin\nGlass"
	want := []profile.ListChoice{{Value: "Tin"}, load(commented).Field("mount").Choices[1]}
	if got := saved(t, d).Field("mount").Choices; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestANewProfileSaysOnlyWhatDiffers(t *testing.T) {
	d := must(StartFrom(profile.BuiltIn().Default()))
	d.Name.English, d.Adding = "Grianghraif an Pharóiste", Addition{Label: "Loan number", Refines: dc.Identifier}
	d.Add(engine.Default())
	d.Field("publisher").Hidden = true
	d.Move(d.Field("contributor"), -1)
	const want = `id: grianghraif-an-pharoiste
name: Grianghraif an Pharóiste
extends: dri-qualified
fields:
  - id: creator
    after: contributor
  - id: publisher
    remove: true
  - id: loan-number
    term: local:loan-number
    refines: dc:identifier
    section: details
    label: Loan number
    common: true
`
	if got := saved(t, d).File(); string(got) != want {
		t.Errorf("got\n%s", got)
	}
}

func TestEveryLackingFieldCanBeAddedAndEveryOtherHidden(t *testing.T) {
	for _, base := range profile.BuiltIn() {
		d := must(StartFrom(base))
		d.Name.English = "Everything"
		for _, f := range d.Fields {
			f.Hidden = true
		}
		for _, term := range d.Lacking() {
			d.Adding.Standard = term
			d.Add(engine.Default())
		}
		saved(t, d)
		for _, f := range d.Fields {
			f.Hidden = false
		}
		saved(t, d)
	}
}

func TestCatchingUpKeepsBothPeoplesChanges(t *testing.T) {
	mine, theirs := must(Open(load(commented))), must(Open(load(commented)))
	mine.Field("title").Label.English, theirs.Field("title").Label.English = "Caption", "Heading"
	mine.Field("mount").Help.Irish, theirs.Field("mount").StaffOnly = "Féach", true
	mine.Adding.Label, theirs.Adding.Label = "Donor", "Frame"
	mine.Add(engine.Default())
	theirs.Add(engine.Default())
	mine.Move(mine.Field("contributor"), -1)

	merged, clashes, err := mine.CatchUp(saved(t, theirs))
	if err != nil || len(clashes) != 1 || clashes[0].Theirs != "Heading" {
		t.Fatalf("got %v, %v", clashes, err)
	}
	p := saved(t, merged)
	if mount := p.Field("mount"); p.Field("title").Label.English != "Caption" || !mount.Management || mount.Help.Irish != "Féach" ||
		!p.Knows("local:donor") || !p.Knows("local:frame") || slices.Index(p.Fields, p.Field("contributor")) > slices.Index(p.Fields, p.Field("creator")) {
		t.Errorf("got\n%s", p.File())
	}
}

func TestTwoNewOrdersClash(t *testing.T) {
	mine, theirs := must(Open(load(standalone))), must(Open(load(standalone)))
	mine.Move(mine.Field("title"), 1)
	theirs.Move(theirs.Field("made"), -1)
	merged, clashes, err := mine.CatchUp(saved(t, theirs))
	if err != nil || !slices.Equal(clashes, []Clash{{Setting: orderSetting}}) || !slices.Equal(merged.ids(), mine.ids()) {
		t.Errorf("got %v, %v", clashes, err)
	}
}

func TestLooseningWhatTheRecipientNeedsIsCautionedAndNeverReady(t *testing.T) {
	loosenings := map[string]func(*Field){
		"optional":     func(f *Field) { f.Obligation = profile.Optional },
		"if available": func(f *Field) { f.Obligation = profile.IfAvailable },
		"hidden":       func(f *Field) { f.Hidden = true },
		"for staff":    func(f *Field) { f.StaffOnly = true },
	}
	e, base := engine.Default(), profile.BuiltIn().Of("dri-simple")
	for how, loosen := range loosenings {
		for _, needed := range base.Fields {
			d := must(StartFrom(base))
			d.Name.English = "Loose"
			loosen(d.Field(needed.ID))
			p := saved(t, d)
			cautions := Cautions("en", e, p)
			if !needed.Demanded() {
				if len(cautions) > 0 {
					t.Errorf("%s %s: got %v", needed.ID, how, cautions)
				}
				continue
			}
			if len(cautions) != 1 || cautions[0].Args.Name != "DRI" {
				t.Errorf("%s %s: got %v", needed.ID, how, cautions)
			}
			record := dc.Record{Profile: p.ID, Unavailable: []dc.Term{needed.Term}}
			for _, other := range base.Fields {
				if other.Demanded() && (other != needed || how == "for staff") {
					record.Values = append(record.Values, dc.Value{Term: other.Term, Text: "1935"})
				}
			}
			if dc.Ready(e.WithProfile(p.ID, p).Check(record)) {
				t.Errorf("%s %s: the record is ready", needed.ID, how)
			}
		}
	}
}
