package profile

import (
	"bytes"
	"fmt"
	"slices"

	"go.yaml.in/yaml/v3"
)

// source is a profile file that has been parsed but not yet laid over the one that it extends.
type source struct {
	own    Profile
	whole  yaml.Node
	fields []yaml.Node
}

func parse(data []byte) (source, error) {
	var s source
	strict := yaml.NewDecoder(bytes.NewReader(data))
	strict.KnownFields(true)
	if err := strict.Decode(&s.own); err != nil {
		return source{}, err
	}
	if err := yaml.Unmarshal(data, &s.whole); err != nil {
		return source{}, err
	}
	var nodes struct {
		Fields []yaml.Node `yaml:"fields"`
	}
	err := s.whole.Decode(&nodes)
	s.fields = nodes.Fields
	return s, err
}

func (s source) build(all []source) (*Profile, error) {
	p, err := s.inherit(all, len(all))
	if err != nil {
		return nil, err
	}
	return p, p.link()
}

// inherit builds the profile that s extends afresh, and lays s over it key by key and field by field.
func (s source) inherit(all []source, depth int) (*Profile, error) {
	p := &Profile{}
	if s.own.Extends != "" {
		i := slices.IndexFunc(all, func(other source) bool { return other.own.ID == s.own.Extends })
		if i < 0 || depth == 0 {
			return nil, fmt.Errorf("cannot extend %q", s.own.Extends)
		}
		var err error
		if p, err = all[i].inherit(all, depth-1); err != nil {
			return nil, err
		}
	}
	fields := p.Fields
	p.Fields = nil
	if err := s.whole.Decode(p); err != nil {
		return nil, err
	}
	for i, own := range s.own.Fields {
		var err error
		if fields, err = overlay(fields, own, &s.fields[i]); err != nil {
			return nil, fmt.Errorf("line %d: %w", s.fields[i].Line, err)
		}
	}
	p.Fields = fields
	return p, nil
}

func overlay(fields []*Field, own *Field, node *yaml.Node) ([]*Field, error) {
	indexOf := func(id string) int { return slices.IndexFunc(fields, func(f *Field) bool { return f.ID == id }) }
	field, place := &Field{Obligation: Optional, Kind: Line}, len(fields)
	if i := indexOf(own.ID); i >= 0 {
		field, place = fields[i], i
		fields = slices.Delete(fields, i, i+1)
	}
	if own.Remove {
		return fields, nil
	}
	if own.After != "" {
		if place = indexOf(own.After) + 1; place == 0 {
			return nil, fmt.Errorf("no field %q to come after", own.After)
		}
	}
	return slices.Insert(fields, place, field), node.Decode(field)
}
