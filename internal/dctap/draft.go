package dctap

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"go.yaml.in/yaml/v3"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
)

// draft is the profile file that a spreadsheet becomes, so that there is one way to check, store and load a profile.
type draft struct {
	ID       string       `yaml:"id"`
	Name     string       `yaml:"name"`
	Formats  []string     `yaml:"formats,omitempty,flow"`
	Sections []labelled   `yaml:"sections,omitempty"`
	Groups   []labelled   `yaml:"groups,omitempty"`
	Fields   []draftField `yaml:"fields"`

	unrefined []string // terms taken to refine nothing
}

type labelled struct {
	ID    string `yaml:"id"`
	Label string `yaml:"label"`
}

type draftField struct {
	ID          string            `yaml:"id"`
	Section     string            `yaml:"section,omitempty"`
	Term        dc.Term           `yaml:"term"`
	IRI         string            `yaml:"iri,omitempty"`
	Refines     dc.Term           `yaml:"refines,omitempty"`
	Label       string            `yaml:"label"`
	Help        string            `yaml:"help,omitempty"`
	Examples    []string          `yaml:"examples,omitempty"`
	Obligation  string            `yaml:"obligation,omitempty"`
	Group       string            `yaml:"group,omitempty"`
	MetBy       []string          `yaml:"metBy,omitempty,flow"`
	MetByRoles  bool              `yaml:"metByRoles,omitempty"`
	Single      bool              `yaml:"single,omitempty"`
	Kind        string            `yaml:"kind,omitempty"`
	Common      bool              `yaml:"common,omitempty"`
	Language    bool              `yaml:"language,omitempty"`
	Roles       bool              `yaml:"roles,omitempty"`
	Management  bool              `yaml:"management,omitempty"`
	Refinements []draftRefinement `yaml:"refinements,omitempty"`
	List        string            `yaml:"list,omitempty"`
	Choices     []string          `yaml:"choices,omitempty"`
	Builders    []string          `yaml:"builders,omitempty,flow"`
	PublicIf    []string          `yaml:"publicIf,omitempty"`
	Rules       []draftRule       `yaml:"rules,omitempty"`
	Supply      draftSupply       `yaml:"supply,omitempty,flow"`

	line int
}

type draftRefinement struct {
	Term    string `yaml:"term"`
	Label   string `yaml:"label"`
	Refines string `yaml:"refines,omitempty"`
}

type draftRule struct {
	Name string `yaml:"name"`
	With string `yaml:"with,omitempty"`
}

type draftSupply struct {
	From     string `yaml:"from,omitempty"`
	As       string `yaml:"as,omitempty"`
	Editable bool   `yaml:"editable,omitempty"`
}

// load reads the draft as a profile file, and gives any fault the line of the spreadsheet's row.
func (d *draft) load(isFormat func(string) bool) (*profile.Profile, error) {
	var file bytes.Buffer
	out := yaml.NewEncoder(&file)
	out.SetIndent(2)
	if err := errors.Join(out.Encode(d), out.Close()); err != nil {
		return nil, msg.New("dctap.unwritable", msg.Args{Detail: err.Error()})
	}
	p, err := profile.Read(file.Bytes(), isFormat)
	if fault, found := errors.AsType[msg.Message](err); found && fault.Args.Line > 0 {
		fault.Args.Line = d.fieldAt(file.Bytes(), fault.Args.Line).line
		return nil, fault
	}
	return p, err
}

// fieldAt returns the field that a line of the profile file belongs to.
func (d *draft) fieldAt(file []byte, line int) draftField {
	var written struct{ Fields []yaml.Node }
	_ = yaml.Unmarshal(file, &written) // if this fails, the fault is given the first row's line
	before := slices.DeleteFunc(written.Fields, func(field yaml.Node) bool { return field.Line > line })
	return d.Fields[max(len(before)-1, 0)]
}

// idFor returns the id of the entry with a label, which it adds to the list if need be.
func idFor(entries *[]labelled, label string) string {
	if i := slices.IndexFunc(*entries, func(e labelled) bool { return e.Label == label }); i >= 0 {
		return (*entries)[i].ID
	}
	id := freeID(label, func(id string) bool {
		return slices.ContainsFunc(*entries, func(e labelled) bool { return e.ID == id })
	})
	*entries = append(*entries, labelled{id, label})
	return id
}

func freeID(text string, taken func(string) bool) string {
	stem := slug(text)
	id := stem
	for n := 2; id == profile.OtherID || taken(id); n++ {
		id = fmt.Sprintf("%s-%d", stem, n)
	}
	return id
}
