package profileedit

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/profile"
	"claru/internal/search"
	"claru/internal/vocab"
)

// RefinesNothing is what a local field is a kind of, if no standard field fits.
const RefinesNothing dc.Term = "none"

// UsuallyRefines is what a new local field is a kind of until someone chooses. Every format has a place for it.
const UsuallyRefines = dc.Description

// Addition is a field that someone has asked for: a standard one, a local one, or one of each.
type Addition struct {
	Standard dc.Term
	Label    string
	Refines  dc.Term
}

// Lacking returns the standard terms that have no field.
func (d *Draft) Lacking() []dc.Term { return slices.DeleteFunc(dc.StandardTerms(), d.holds) }

func (d *Draft) holds(term dc.Term) bool {
	return slices.ContainsFunc(d.Fields, func(f *Field) bool {
		return f.Term == term || f.was != nil && (f.was.Supply.As.Plain() == term || slices.Contains(f.was.StandIns, term))
	})
}

// Add adds what [Draft.Adding] asks for. It returns the last field that it added, or nil.
func (d *Draft) Add(e *engine.Engine) (added *Field) {
	asked := d.Adding
	d.Adding = Addition{}
	if slices.Contains(d.Lacking(), asked.Standard) {
		added = d.place(standardField(asked.Standard))
	}
	if asked.Label != "" {
		added = d.place(&Field{Label: profile.Text{English: asked.Label}, Refines: cmp.Or(asked.Refines, UsuallyRefines)})
		// A term that another profile has would take on what that one says of it, such as that it is for staff only.
		added.Term = dc.Term(unused("local:"+slug(asked.Label, "field"), func(term string) bool {
			knows := func(p *profile.Profile) bool { return p.ID != d.ID && p.Knows(dc.Term(term)) }
			return d.holds(dc.Term(term)) || slices.ContainsFunc(e.Profiles, knows) || slices.Contains(e.OnceManaged, dc.Term(term))
		}))
	}
	return added
}

// standardField borrows the hint and the way of typing from the first built-in profile that has the term.
func standardField(term dc.Term) *Field {
	f := &Field{Term: term, Label: profile.Text{English: vocab.TermNameIn("en", term), Irish: vocab.TermNameIn("ga", term)}}
	for _, p := range profile.BuiltIn() {
		if known := p.FieldOf(term); known.Term == term {
			f.Help, f.Kind = fieldOf(known).Help, known.Kind
			break
		}
	}
	return f
}

// place puts a new field last in the section of the field that it is a kind of, or else last of all.
func (d *Draft) place(f *Field) *Field {
	element := cmp.Or(f.Refines, f.Term).Element()
	if i := slices.IndexFunc(d.Fields, func(other *Field) bool { return element != "" && other.Term.Element() == element }); i >= 0 {
		f.Section = d.Fields[i].Section
	}
	if element == dc.Date {
		f.Kind = profile.Date
	}
	f.ID = d.unusedID(slug(f.Label.English, "field"))
	f.Kind, f.Obligation, f.Repeatable, f.Common = cmp.Or(f.Kind, profile.Line), profile.Optional, true, true
	d.Fields = append(d.Fields, f)
	d.groupBySection()
	return f
}

func (d *Draft) unusedID(wanted string) string {
	return unused(wanted, func(id string) bool { return id == profile.OtherID || d.Field(id) != nil })
}

var notInID = regexp.MustCompile(`[^a-z0-9]+`)

// slug makes an id of a name. It starts with a letter, so that it can be part of a term too.
func slug(name, fallback string) string {
	const longest = 40
	id := notInID.ReplaceAllString(search.Fold(name), "-")
	id = strings.Trim(id[:min(len(id), longest)], "-")
	if id == "" || id[0] <= '9' {
		return strings.TrimSuffix(fallback+"-"+id, "-")
	}
	return id
}

// unused numbers a name if it is taken.
func unused(wanted string, taken func(string) bool) string {
	name := wanted
	for n := 2; taken(name); n++ {
		name = wanted + "-" + strconv.Itoa(n)
	}
	return name
}
