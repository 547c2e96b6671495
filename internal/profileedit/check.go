package profileedit

import (
	"bytes"
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/internal/profile"
)

// Fault is why a draft cannot be saved.
type Fault struct {
	Field *Field // nil if it is about the whole profile
	Input string // where to put it right, if there is one place
	Cause error  // a [msg.Message]
}

func fault(f *Field, input, code string, args msg.Args) Fault {
	return Fault{f, input, msg.New("profile-editor.fault."+code, args)}
}

// Preview returns the profile as it stands, although it may have no name yet.
func (d *Draft) Preview() (*profile.Profile, []Fault) {
	named := *d
	named.Name = profile.Text{English: unnamed}
	return named.load(cmp.Or(d.ID, unnamed))
}

// Profile returns what saving would store. A new profile gets an id, made from its name, that no other has.
func (d *Draft) Profile(e *engine.Engine) (*profile.Profile, []Fault) {
	if d.Name.English == "" {
		return nil, append([]Fault{fault(nil, NameEnglishInput, "name", msg.Args{})}, d.faults()...)
	}
	i := slices.IndexFunc(e.Profiles, func(p *profile.Profile) bool {
		return p.ID != d.ID && strings.EqualFold(p.Name.English, d.Name.English)
	})
	if i < 0 || d.ID != "" && d.Name.English == oneLine(d.outline.Name).English {
		return d.load(cmp.Or(d.ID, d.newID(e)))
	}

	// A new profile that is sent twice finds itself.
	namesake := e.Profiles[i]
	if p, _ := d.load(namesake.ID); d.ID == "" && p != nil && bytes.Equal(p.File(), namesake.File()) {
		return p, nil
	}
	return nil, []Fault{fault(nil, NameEnglishInput, "name-taken", msg.Args{Name: d.Name.English})}
}

func (d *Draft) newID(e *engine.Engine) string {
	return unused(slug(d.Name.English, "profile"), func(id string) bool {
		_, taken := e.Profiles.Lookup(id)
		return taken || slices.ContainsFunc(e.Unloaded, func(p engine.UnloadedProfile) bool { return p.ID == id })
	})
}

// load reads the draft's file as an upload is read, which has the last word on what a profile may be.
func (d *Draft) load(id string) (*profile.Profile, []Fault) {
	if faults := d.faults(); len(faults) > 0 {
		return nil, faults
	}
	file, err := d.write(id)
	if err != nil {
		return nil, []Fault{{Cause: err}}
	}
	p, err := engine.ReadProfileFile(file)
	if err != nil {
		return nil, []Fault{{Cause: err}}
	}
	return p, nil
}

// faults finds the slips that the editor's boxes allow, so that they are named by their box and not by a line of the file.
func (d *Draft) faults() []Fault {
	var faults []Fault
	for _, name := range d.names() {
		faults = append(faults, tooLong(nil, string(name.Setting), *name.value, profile.MaxLabelLength)...)
	}
	shown := map[dc.Term]*Field{}
	for _, f := range d.Fields {
		faults = append(faults, f.faults()...)
		if other := shown[f.Term]; other != nil && !f.Hidden {
			faults = append(faults, fault(f, f.Input(Hidden), "term-taken", msg.Args{Field: other.Label.English}))
		} else if !f.Hidden {
			shown[f.Term] = f
		}
	}
	if len(shown) == 0 {
		faults = append(faults, fault(nil, "", "no-fields", msg.Args{}))
	}
	return faults
}

func (f *Field) faults() []Fault {
	faults := slices.Concat(
		tooLong(f, f.Input(LabelEnglish), f.Label.English, profile.MaxLabelLength),
		tooLong(f, f.Input(LabelIrish), f.Label.Irish, profile.MaxLabelLength),
		tooLong(f, f.Input(HelpEnglish), f.Help.English, profile.MaxTextLength),
		tooLong(f, f.Input(HelpIrish), f.Help.Irish, profile.MaxTextLength),
	)
	if f.Label.English == "" {
		faults = append(faults, fault(f, f.Input(LabelEnglish), "label", msg.Args{}))
	}
	switch choices := f.choices(); {
	case len(choices) > profile.MaxChoices:
		faults = append(faults, fault(f, f.Input(Choices), "choices", msg.Args{Total: profile.MaxChoices}))
	case len(choices) > 0:
		longest := slices.MaxFunc(choices, func(a, b string) int { return utf8.RuneCountInString(a) - utf8.RuneCountInString(b) })
		faults = append(faults, tooLong(f, f.Input(Choices), longest, profile.MaxTextLength)...)
	case f.Closed && !f.HasStandardList() && !f.Hidden:
		faults = append(faults, fault(f, f.Input(Choices), "no-list", msg.Args{}))
	}
	return faults
}

func tooLong(f *Field, input, text string, most int) []Fault {
	if utf8.RuneCountInString(text) <= most {
		return nil
	}
	return []Fault{fault(f, input, "long", msg.Args{Total: most})}
}

// Untranslated points out each text whose English has been changed while its Irish has not.
func (d *Draft) Untranslated() (notes []msg.Message) {
	compare := func(place string, was, now profile.Text) {
		if now.English != was.English && now.Irish == was.Irish && now.Irish != "" {
			notes = append(notes, msg.New("profile-editor.review.irish", msg.Args{Field: place, Text: dc.Excerpt(now.Irish, engine.LongestShown)}))
		}
	}
	if d.ID != "" {
		compare(d.Name.English, oneLine(d.outline.Name), d.Name)
	}
	for _, f := range d.Fields {
		if !f.Hidden {
			was := f.asOffered()
			compare(f.Label.English, was.Label, f.Label)
			compare(f.Label.English, was.Help, f.Help)
		}
	}
	return notes
}

// asOffered returns the field as the editor first showed it.
func (f *Field) asOffered() *Field {
	if f.IsNew() {
		return standardField(f.Term)
	}
	return fieldOf(f.was)
}

// Cautions says what a profile's recipient needs although the profile does not ask for it. The engine decides that,
// so this only words what it finds in an empty record.
func Cautions(lang string, e *engine.Engine, p *profile.Profile) []msg.Message {
	standard, found := e.Profiles.Owner(p.Formats[0], p.Simple())
	if !found {
		standard = p
	}
	var cautions []msg.Message
	for _, problem := range e.WithProfile(p.ID, p).Check(dc.Record{Profile: p.ID}) {
		args := msg.Args{Name: standard.Target.In(lang), Field: p.Among(e.Profiles).LabelOf(lang, dc.Term(problem.Detail))}
		loose := slices.Contains([]profile.Obligation{profile.IfAvailable, profile.Recommended, profile.Optional}, p.Field(problem.Field).Obligation)
		switch {
		case problem.Code == profile.NoFieldCode:
			cautions = append(cautions, msg.New("profile-editor.withheld", args))
		case problem.Code == profile.MissingCode && loose:
			cautions = append(cautions, msg.New("profile-editor.still-needed", args))
		}
	}
	return cautions
}
