package profileedit

import (
	"bytes"
	"errors"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"claru/internal/profile"
)

// tree is a profile file with its comments, and its keys in their order.
type tree struct{ document *yaml.Node }

// parseTree takes a file that the loader has read, and so one whose aliases are of a bounded size.
func parseTree(file []byte) (tree, error) {
	var document yaml.Node
	if err := yaml.Unmarshal(bytes.ReplaceAll(file, []byte("\r\n"), []byte("\n")), &document); err != nil {
		return tree{}, err
	}
	return tree{expand(&document, true)}, nil
}

// expand copies a node with its aliases written out. Otherwise a change to one field could change another,
// and a move could put an alias before its anchor.
func expand(node *yaml.Node, withComments bool) *yaml.Node {
	copied := *node
	if node.Kind == yaml.AliasNode {
		copied = *expand(node.Alias, false)
		copied.HeadComment = commentsIn(node)
	} else {
		copied.Anchor, copied.Content = "", make([]*yaml.Node, len(node.Content))
		for i, child := range node.Content {
			copied.Content[i] = expand(child, withComments)
		}
	}
	if !withComments {
		copied.HeadComment, copied.LineComment, copied.FootComment = "", "", ""
	}
	if strings.Contains(copied.Value, "\n") {
		copied.Style = yaml.DoubleQuotedStyle // the encoder's blocks do not keep every line break and indent
	}
	liftComments(&copied)
	return &copied
}

// liftComments moves the comments of lists and mappings above their keys, where the encoder keeps them whatever changes beneath.
func liftComments(node *yaml.Node) {
	if node.Kind != yaml.MappingNode {
		return
	}
	for pair := range slices.Chunk(node.Content, 2) {
		key, value := pair[0], pair[1]
		key.HeadComment, value.HeadComment = joinComments(key.HeadComment, value.HeadComment), ""
		if value.Kind != yaml.ScalarNode || value.Value == "" {
			key.HeadComment = joinComments(key.HeadComment, key.LineComment, value.LineComment)
			key.LineComment, value.LineComment = "", ""
		}
	}
}

func (t tree) bytes() ([]byte, error) {
	var file bytes.Buffer
	encoder := yaml.NewEncoder(&file)
	encoder.SetIndent(2)
	err := errors.Join(encoder.Encode(t.document), encoder.Close())
	return file.Bytes(), err
}

func (t tree) root() mapping { return mapping{t.document.Content[0]} }

func (t tree) fields() *yaml.Node { return t.root().list("fields", func() []*yaml.Node { return nil }) }

func (t tree) findField(id string) (mapping, bool) {
	for _, entry := range t.fields().Content {
		if shortOrLong(entry, "id") == id {
			return mapping{entry}, true
		}
	}
	return mapping{}, false
}

// field returns a field's entry, and makes one if there is none.
func (t tree) field(id string) mapping {
	entry, found := t.findField(id)
	if !found {
		entry = newMapping()
		entry.setString("id", id)
		list := t.fields()
		list.Style, list.Content = 0, append(list.Content, entry.Node)
	}
	return entry
}

func (t tree) dropFromField(id, key string) {
	if entry, found := t.findField(id); found {
		entry.drop(key)
	}
}

// mapping is a node of keys and values. Its methods never lose a comment.
type mapping struct{ *yaml.Node }

func newMapping() mapping { return mapping{&yaml.Node{Kind: yaml.MappingNode}} }

func stringNode(text string) *yaml.Node {
	node := &yaml.Node{}
	setScalar(node, "!!str", text)
	return node
}

func setScalar(node *yaml.Node, tag, value string) {
	node.Kind, node.Tag, node.Value, node.Style = yaml.ScalarNode, tag, value, 0
	if strings.Contains(value, "\n") || value == "<<" {
		node.Style = yaml.DoubleQuotedStyle
	}
}

// shortOrLong returns a node's text, or if it is a mapping, that of one of its keys.
func shortOrLong(node *yaml.Node, key string) string {
	if i := (mapping{node}).index(key); i >= 0 {
		return node.Content[i+1].Value
	}
	return node.Value
}

func (m mapping) index(key string) int {
	for i := 0; i < len(m.Content); i += 2 {
		if m.Content[i].Value == key {
			return i
		}
	}
	return -1
}

// value returns a key's value, and adds the key if it is missing.
func (m mapping) value(key string) *yaml.Node {
	if m.index(key) < 0 {
		m.Content = append(m.Content, stringNode(key), &yaml.Node{})
	}
	return m.Content[m.index(key)+1]
}

func (m mapping) setString(key, text string) { setScalar(m.value(key), "!!str", text) }

func (m mapping) setBool(key string, on bool) {
	setScalar(m.value(key), "!!bool", strconv.FormatBool(on))
}

// setText writes a text that has changed. It gives both languages, since a text replaces an inherited one whole.
func (m mapping) setText(key string, was, now profile.Text) {
	if now == was {
		return
	}
	value := m.value(key)
	if value.Kind != yaml.MappingNode && now.Irish == "" {
		m.setString(key, now.English)
		return
	}
	if value.Kind != yaml.MappingNode {
		english := *value
		*value = yaml.Node{Kind: yaml.MappingNode, Content: []*yaml.Node{stringNode("en"), &english}}
	}
	translations := mapping{value}
	translations.setString("en", now.English)
	translations.setString("ga", now.Irish)
}

// list returns a key's list. If it has none, it gets the inherited entries.
func (m mapping) list(key string, inherited func() []*yaml.Node) *yaml.Node {
	value := m.value(key)
	if value.Kind != yaml.SequenceNode {
		m.keepComments(value)
		*value = yaml.Node{Kind: yaml.SequenceNode, Content: inherited()}
	}
	return value
}

// refill gives one of the mapping's lists other entries.
func (m mapping) refill(list *yaml.Node, entries []*yaml.Node) {
	for _, old := range list.Content {
		if commentsIn(old) != "" && !slices.Contains(entries, old) {
			m.keepComments(old)
		}
	}
	list.Content = entries
}

func (m mapping) drop(key string) {
	if i := m.index(key); i >= 0 {
		m.keepComments(m.Content[i])
		m.keepComments(m.Content[i+1])
		m.Content = slices.Delete(m.Content, i, i+2)
	}
}

// keepComments puts the comments of a node that is about to go above the mapping.
func (m mapping) keepComments(node *yaml.Node) {
	m.HeadComment = joinComments(m.HeadComment, commentsIn(node))
}

func commentsIn(node *yaml.Node) string {
	comments := []string{node.HeadComment, node.LineComment}
	for _, child := range node.Content {
		comments = append(comments, commentsIn(child))
	}
	return joinComments(append(comments, node.FootComment)...)
}

func joinComments(comments ...string) string {
	return strings.Join(slices.DeleteFunc(comments, func(comment string) bool { return comment == "" }), "\n")
}
