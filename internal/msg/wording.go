package msg

import (
	"strconv"
	"strings"
	"text/template"

	"go.yaml.in/yaml/v3"
	"golang.org/x/text/feature/plural"
)

// wordings holds a message's text for each plural form that it has.
type wordings struct {
	One, Two, Few, Many, Other string
	plain                      bool // it has one form, and no blanks
}

// UnmarshalYAML reads a message that has one text, or one for each form.
func (w *wordings) UnmarshalYAML(node *yaml.Node) error {
	if node.Kind == yaml.ScalarNode {
		w.Other, w.plain = node.Value, !strings.Contains(node.Value, "{{")
		return nil
	}
	type byForm wordings
	return node.Decode((*byForm)(w))
}

func (w wordings) inForm(form plural.Form) string {
	byForm := [...]string{plural.One: w.One, plural.Two: w.Two, plural.Few: w.Few, plural.Many: w.Many}
	if byForm[form] == "" {
		return w.Other
	}
	return byForm[form]
}

// blanks is what a message's template may quote.
type blanks struct {
	Args
	locale *Locale
}

// Figure writes Count as the language writes large numbers.
func (b blanks) Figure() string {
	if b.Count >= 0 && b.Count < 1000 {
		return strconv.Itoa(b.Count)
	}
	return b.locale.numbers.Sprint(b.Count)
}

func (b blanks) named(action string) (text string, known bool) {
	switch action {
	case ".Name":
		return b.Name, true
	case ".Field":
		return b.Field, true
	case ".Text":
		return b.Text, true
	case ".Detail":
		return b.Detail, true
	case ".From":
		return b.From, true
	case ".To":
		return b.To, true
	case ".When":
		return b.When, true
	case ".Count":
		return strconv.Itoa(b.Count), true
	case ".Total":
		return strconv.Itoa(b.Total), true
	case ".Number":
		return strconv.FormatInt(b.Number, 10), true
	case ".Figure":
		return b.Figure(), true
	}
	return "", false
}

// fill gives what [blanks.execute] would. Nearly every message only quotes arguments, and a page has hundreds.
func (b blanks) fill(source string) string {
	var filled strings.Builder
	for rest := source; ; {
		text, after, opened := strings.Cut(rest, "{{")
		if !opened && rest == source {
			return source
		}
		if filled.Cap() == 0 {
			filled.Grow(len(source) + len(b.Name) + len(b.Field) + len(b.Text))
		}
		filled.WriteString(text)
		if !opened {
			return filled.String()
		}
		action, after, _ := strings.Cut(after, "}}")
		argument, known := b.named(action)
		if !known {
			return b.execute(source)
		}
		filled.WriteString(argument)
		rest = after
	}
}

// execute returns "" for a faulty template, which the tests of the messages find.
func (b blanks) execute(source string) string {
	var filled strings.Builder
	parsed, err := template.New("").Parse(source)
	if err != nil || parsed.Execute(&filled, b) != nil {
		return ""
	}
	return filled.String()
}
