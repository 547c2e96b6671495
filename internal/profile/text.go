package profile

import "go.yaml.in/yaml/v3"

// Text is a label or a line of help. A profile file gives it in English, or as {en: …, ga: …}.
type Text struct {
	English string `yaml:"en"`
	Irish   string `yaml:"ga"`
}

// In returns the text in a language, or in English if it has no translation.
func (t Text) In(lang string) string {
	if lang == "ga" && t.Irish != "" {
		return t.Irish
	}
	return t.English
}

// Lacks reports whether English would have to stand in for the language.
func (t Text) Lacks(lang string) bool { return lang == "ga" && t.Irish == "" && t.English != "" }

// UnmarshalYAML reads either form. It replaces inherited text whole, so that no stale translation survives.
func (t *Text) UnmarshalYAML(node *yaml.Node) error {
	*t = Text{}
	if node.Kind == yaml.ScalarNode {
		return node.Decode(&t.English)
	}
	type translations Text
	return node.Decode((*translations)(t))
}
