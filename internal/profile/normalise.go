package profile

import (
	"reflect"
	"slices"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"
)

// The limits of a profile file. They keep its form quick, whatever it holds.
const (
	maxExpandedBytes = 2 << 20 // with every alias written out
	MaxTextLength    = 4_000
	MaxLabelLength   = 200
	MaxChoices       = 5_000
	maxListLength    = 100
	maxDepth         = 12
)

// longLists are the limits that differ from maxListLength.
var longLists = map[reflect.Type]int{
	reflect.TypeFor[[]*Field]():     300,
	reflect.TypeFor[[]ListChoice](): MaxChoices,
	reflect.TypeFor[[]Rule]():       12,
}

// shorthands give the key that a plain text stands for, as in "choices: [Oak, Ash]".
var shorthands = map[reflect.Type]string{
	reflect.TypeFor[Text]():       "en",
	reflect.TypeFor[Rule]():       "name",
	reflect.TypeFor[Choice]():     "value",
	reflect.TypeFor[ListChoice](): "value",
}

// normaliser copies a parsed file without its aliases and shorthands, and refuses whatever does not fit the Go types.
// The decoder would do part of that, but in a programmer's words and not always with a line.
type normaliser struct{ size int }

func (s *normaliser) normalise(node *yaml.Node, into reflect.Type, key string, depth int) (*yaml.Node, error) {
	const costOfNode, costOfPattern = 16, 16 << 10
	line := node.Line
	if node.Kind == yaml.AliasNode {
		node = node.Alias
	}
	if key == "name" && node.Value == "pattern" {
		s.size += costOfPattern
	}
	s.size += costOfNode + len(node.Value)
	if s.size > maxExpandedBytes || depth > maxDepth {
		return nil, fault(line, "expands")
	}
	if into.Kind() == reflect.Pointer {
		into = into.Elem()
	}
	if short, has := shorthands[into]; has && node.Kind == yaml.ScalarNode {
		node = &yaml.Node{Kind: yaml.MappingNode, Content: []*yaml.Node{{Kind: yaml.ScalarNode, Value: short, Line: line}, node}}
	}
	normalised := &yaml.Node{Kind: node.Kind, Line: line}
	switch {
	case into.Kind() == reflect.Struct && node.Kind == yaml.MappingNode:
		return normalised, s.normaliseKeys(normalised, node, into, key, depth)
	case into.Kind() == reflect.Struct:
		return nil, fault(line, "want-keys", key)
	case into.Kind() == reflect.Slice && node.Kind == yaml.SequenceNode:
		return normalised, s.normaliseList(normalised, node, into, key, depth)
	case into.Kind() == reflect.Slice:
		return nil, fault(line, "want-list", key)
	case node.Kind != yaml.ScalarNode:
		return nil, fault(line, "want-text", key)
	case key == "label" && utf8.RuneCountInString(node.Value) > MaxLabelLength:
		return nil, tooLong(line, key, MaxLabelLength)
	case utf8.RuneCountInString(node.Value) > MaxTextLength:
		return nil, tooLong(line, key, MaxTextLength)
	}
	normalised.Value = node.Value
	if into.Kind() == reflect.String {
		normalised.Tag = "!!str"
	} else if normalised.Decode(reflect.New(into).Interface()) != nil {
		return nil, fault(line, "want-"+into.Kind().String(), key)
	}
	return normalised, nil
}

func (s *normaliser) normaliseList(normalised, node *yaml.Node, into reflect.Type, key string, depth int) error {
	limit, special := longLists[into]
	if !special {
		limit = maxListLength
	}
	if len(node.Content) > limit {
		return tooMany(node.Content[limit].Line, key, limit)
	}
	for _, entry := range node.Content {
		if entry.ShortTag() == "!!null" {
			return fault(entry.Line, "empty-entry", key)
		}
		entry, err := s.normalise(entry, into.Elem(), key, depth+1)
		if err != nil {
			return err
		}
		normalised.Content = append(normalised.Content, entry)
	}
	return nil
}

func (s *normaliser) normaliseKeys(normalised, node *yaml.Node, into reflect.Type, outer string, depth int) error {
	names, types := keysOf(into)
	var seen []string
	for pair := range slices.Chunk(node.Content, 2) {
		key, value := pair[0], pair[1]
		name, known := key.Value, slices.Index(names, key.Value)
		switch {
		case key.Kind != yaml.ScalarNode || known < 0:
			return fault(key.Line, "unknown-key", name, strings.Join(names, ", "))
		case slices.Contains(seen, name):
			return fault(key.Line, "repeated-key", name)
		}
		seen = append(seen, name)
		if value.ShortTag() == "!!null" && value.Value == "" {
			continue
		}
		if into == reflect.TypeFor[Text]() {
			name = outer
		}
		value, err := s.normalise(value, types[known], name, depth+1)
		if err != nil {
			return err
		}
		normalised.Content = append(normalised.Content, &yaml.Node{Kind: yaml.ScalarNode, Value: key.Value, Line: key.Line}, value)
	}
	return nil
}

func keysOf(t reflect.Type) (names []string, types []reflect.Type) {
	for field := range t.Fields() {
		if name := field.Tag.Get("yaml"); name != "" {
			names = append(names, name)
			types = append(types, field.Type)
		}
	}
	return names, types
}
