package profile

import (
	"cmp"

	"claru/internal/msg"
)

// MaxFileMegabytes is the size of the largest profile file.
const MaxFileMegabytes = 1

// fallbackFormat is the format of a profile that has none of its own. Any record can be written in it.
const fallbackFormat = "oai_dc"

// Read loads an institution's own profile file, which may extend a built-in profile.
// isFormat says which formats exist. Every error is a [msg.Message] that names the line and the cause.
func Read(file []byte, isFormat func(name string) bool) (*Profile, error) {
	if len(file) > MaxFileMegabytes<<20 {
		return nil, msg.New("profile-fault.large", msg.Args{Count: MaxFileMegabytes})
	}
	s, err := parse(file)
	if err != nil {
		return nil, err
	}
	if _, taken := BuiltIn().Lookup(s.own.ID); taken {
		return nil, fault(s.whole.of("id"), "built-in", s.own.ID)
	}
	bases, err := basesOf(s)
	if err != nil {
		return nil, err
	}
	p, err := s.inherit(bases, len(bases))
	if err != nil {
		return nil, err
	}
	// An inherited summary would describe the other profile.
	p.uploaded, p.Summary = true, s.own.Summary
	p.applyDefaults()
	if err := cmp.Or(p.link(), p.validateFormats(isFormat)); err != nil {
		return nil, err
	}
	return p, nil
}

// Outline is what a profile file says, with what it inherits. Unlike a profile it has the fields that the file removes,
// and its fields are not linked to their lists, builders and groups.
type Outline struct {
	ID, Extends string
	Name        Text
	Sections    []Section
	Fields      []*Field
}

// ReadOutline reads an institution's own profile file in order to change it.
func ReadOutline(file []byte) (Outline, error) {
	s, err := parse(file)
	if err != nil {
		return Outline{}, err
	}
	bases, err := basesOf(s)
	if err != nil {
		return Outline{}, err
	}
	p, err := s.layOver(bases, len(bases))
	if err != nil {
		return Outline{}, err
	}
	p.applyDefaults()
	return Outline{ID: p.ID, Extends: s.own.Extends, Name: p.Name, Sections: p.Sections, Fields: p.Fields}, nil
}

// basesOf returns the built-in profile that a file extends, and those that it extends in turn.
func basesOf(s source) (bases []source, err error) {
	for base, found := BuiltIn().Lookup(s.own.Extends); found; base, found = BuiltIn().Lookup(base.Extends) {
		parsed, err := parse(base.file)
		if err != nil {
			return nil, err
		}
		bases = append(bases, parsed)
	}
	return bases, nil
}

// applyDefaults supplies what a form cannot do without, but a short profile file need not say.
func (p *Profile) applyDefaults() {
	wording := func(id string, label Text) Text {
		in := func(lang string) string { return msg.In(lang).Format(id, msg.Args{Field: label.In(lang)}) }
		return Text{English: in("en"), Irish: in("ga")}
	}
	if len(p.Formats) == 0 {
		p.Formats = []string{fallbackFormat}
	}
	p.Summary = cmp.Or(p.Summary, wording("profile.default-summary", p.Name))
	p.Target = cmp.Or(p.Target, p.Name)
	if len(p.Sections) == 0 {
		p.Sections = []Section{{ID: "description", Label: wording("profile.default-section", p.Name)}}
	}
	for _, field := range p.Fields {
		field.Section = cmp.Or(field.Section, p.Sections[len(p.Sections)-1].ID)
		// An inherited button would still name the field by its old label.
		if field.Add == (Text{}) || field.lines.value("label") != nil && field.lines.value("add") == nil {
			field.Add = wording("profile.default-add", field.Label)
		}
		field.Term = field.Term.Plain()
		labelChoices(field.Schemes)
	}
	for _, builder := range p.Builders {
		builder.Add = cmp.Or(builder.Add, wording("profile.default-builder", builder.Label))
		for _, part := range builder.Parts {
			labelChoices(part.Choices)
		}
	}
}

func labelChoices(choices []Choice) {
	for i, choice := range choices {
		choices[i].Label = cmp.Or(choice.Label, Text{English: choice.Value})
	}
}

func (p *Profile) validateFormats(isFormat func(string) bool) error {
	for _, name := range p.Formats {
		if _, ofStandard := BuiltIn().Owner(name, false); !ofStandard && name != fallbackFormat && !isFormat(name) {
			return fault(p.lines.of("formats"), "unknown-format", name)
		}
	}
	return nil
}
