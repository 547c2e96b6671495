package profile

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"reflect"
	"slices"

	"go.yaml.in/yaml/v3"
)

// source is a profile file that has been parsed but not yet laid over the one that it extends.
type source struct {
	own   Profile
	file  []byte
	whole lines
}

// lines is a part of a profile file, kept to say where a fault is. It is empty for what was only inherited.
type lines struct{ node *yaml.Node }

func (l lines) value(key string) *yaml.Node {
	if l.node != nil {
		for pair := range slices.Chunk(l.node.Content, 2) {
			if pair[0].Value == key {
				return pair[1]
			}
		}
	}
	return nil
}

// of returns the line of a key, or failing that of the whole part.
func (l lines) of(key string) int { return cmp.Or(l.value(key), l.node, &yaml.Node{}).Line }

func (l lines) entry(key string, i int) lines { return lines{l.value(key).Content[i]} }

func parse(data []byte) (source, error) {
	var document, second yaml.Node
	documents := yaml.NewDecoder(bytes.NewReader(data))
	switch err := documents.Decode(&document); {
	case errors.Is(err, io.EOF), err == nil && document.Content[0].Kind != yaml.MappingNode:
		return source{}, fault(document.Line, "not-a-profile")
	case err != nil:
		return source{}, syntaxFault(data, err)
	}
	switch err := documents.Decode(&second); {
	case err == nil && second.Content[0].ShortTag() != "!!null":
		return source{}, fault(second.Line, "second-profile")
	case err != nil && !errors.Is(err, io.EOF):
		return source{}, syntaxFault(data, err)
	}
	whole, err := new(normaliser).normalise(document.Content[0], reflect.TypeFor[Profile](), "", 0)
	if err != nil {
		return source{}, err
	}
	s := source{file: data, whole: lines{whole}}
	if err := whole.Decode(&s.own); err != nil {
		return source{}, err
	}
	return s, s.checkIDs()
}

// inherit returns the profile that s describes, not yet linked.
func (s source) inherit(all []source, depth int) (*Profile, error) {
	p, err := s.layOver(all, depth)
	if err != nil {
		return nil, err
	}
	for _, f := range p.Fields {
		if f.Remove && !f.Term.IsStandard() {
			p.hidden = append(p.hidden, f)
		}
	}
	p.Fields = slices.DeleteFunc(p.Fields, func(f *Field) bool { return f.Remove })
	return p, nil
}

// layOver builds the profile that s extends afresh, and lays s over it key by key and field by field.
// The fields that s removes keep their places, so that others can still follow them.
func (s source) layOver(all []source, depth int) (*Profile, error) {
	p := &Profile{}
	if s.own.Extends != "" {
		i := slices.IndexFunc(all, func(other source) bool { return other.own.ID == s.own.Extends })
		if i < 0 || depth == 0 {
			return nil, fault(s.whole.of("extends"), "extends", s.own.Extends)
		}
		var err error
		p, err = all[i].inherit(all, depth-1)
		if err != nil {
			return nil, err
		}
	}
	base := *p
	p.Fields, p.Sections, p.Groups, p.Builders = nil, nil, nil, nil
	if err := s.whole.node.Decode(p); err != nil {
		return nil, err
	}
	for i, builder := range p.Builders {
		builder.line = s.whole.entry("builders", i).of("id")
	}
	p.file, p.lines, p.Fields = s.file, s.whole, base.Fields
	p.Sections = merge(base.Sections, p.Sections, func(s Section) string { return s.ID })
	p.Groups = merge(base.Groups, p.Groups, func(g Group) string { return g.ID })
	p.Builders = merge(base.Builders, p.Builders, func(b *Builder) string { return b.ID })
	for _, field := range p.Fields {
		field.lines = lines{&yaml.Node{Line: s.whole.of("extends")}}
	}
	for i, own := range s.own.Fields {
		var err error
		p.Fields, err = overlay(p.Fields, own, s.whole.entry("fields", i))
		if err != nil {
			return nil, err
		}
	}
	return p, nil
}

// merge replaces inherited entries by id and adds new ones at the end. A list that names them all sets their order too.
func merge[T any](inherited, own []T, id func(T) string) []T {
	merged := slices.Clone(inherited)
	for _, entry := range own {
		if i := slices.IndexFunc(merged, func(other T) bool { return id(other) == id(entry) }); i >= 0 {
			merged[i] = entry
		} else {
			merged = append(merged, entry)
		}
	}
	if len(merged) == len(own) {
		return own
	}
	return merged
}

func overlay(fields []*Field, own *Field, at lines) ([]*Field, error) {
	indexOf := func(id string) int { return slices.IndexFunc(fields, func(f *Field) bool { return f.ID == id }) }
	field, place := &Field{Obligation: Optional, Kind: Line}, len(fields)
	if i := indexOf(own.ID); i >= 0 {
		field, place = fields[i], i
		fields = slices.Delete(fields, i, i+1)
	} else if own.Remove && own.Term == "" {
		return nil, fault(at.of("id"), "unknown-field", own.ID)
	}
	if i := indexOf(own.After); i >= 0 {
		place, field.Section = i+1, cmp.Or(field.Section, fields[i].Section)
	} else if own.After != "" && !own.Remove {
		return nil, fault(at.of("after"), "unknown-field", own.After)
	}
	if own.ListName != "" {
		field.Choices = nil
	}
	field.lines = at
	return slices.Insert(fields, place, field), at.node.Decode(field)
}
