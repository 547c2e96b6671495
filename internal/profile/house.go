package profile

import (
	_ "embed"
	"slices"
	"sync"

	"go.yaml.in/yaml/v3"
)

//go:embed house.yaml
var houseFile []byte

// houseFields are the institution's own notes on an object. They belong to no standard, so a profile's
// Fields and Sections leave them out.
type houseFields struct {
	Section Section  `yaml:"section"`
	Fields  []*Field `yaml:"fields"`
}

var house = sync.OnceValue(func() (h houseFields) {
	if err := yaml.Unmarshal(houseFile, &h); err != nil {
		panic("profile: house.yaml: " + err.Error())
	}
	for _, field := range h.Fields {
		field.Section, field.Obligation, field.Management = h.Section.ID, Optional, true
		field.peers = []*Field{field}
	}
	return h
})

// HouseSection returns the section of the form that holds the house fields.
func HouseSection() Section { return house().Section }

// HouseFields returns the fields that every profile offers after its own. The caller must not change them.
func HouseFields() []*Field { return house().Fields }

// FormSections returns the profile's sections and then that of the house fields.
func (p *Profile) FormSections() []Section { return append(slices.Clip(p.Sections), house().Section) }

// FormFields returns the profile's fields and then the house fields.
func (p *Profile) FormFields() []*Field { return slices.Concat(p.Fields, HouseFields()) }
