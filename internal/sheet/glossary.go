package sheet

import (
	_ "embed"
	"regexp"
	"slices"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"

	"claru/internal/dc"
)

//go:embed headings.yaml
var headingsFile string

// glossary is what headings.yaml says. Its comments explain each part.
type glossary struct {
	Usual      meanings
	Systems    []system
	Remarks    keys
	Languages  map[string][]string
	AlsoValues keys `yaml:"alsoValues"`
	Access     accessWords
}

var known = sync.OnceValue(func() *glossary {
	var g glossary
	decoder := yaml.NewDecoder(strings.NewReader(headingsFile))
	decoder.KnownFields(true)
	if err := decoder.Decode(&g); err != nil {
		panic(err) // the file is embedded, so any test finds this
	}
	return &g
})

// meanings holds the column that each heading means, by the heading's key.
type meanings map[string]Column

func (m *meanings) UnmarshalYAML(node *yaml.Node) error {
	var written map[string][]string
	if err := node.Decode(&written); err != nil {
		return err
	}
	*m = meanings{}
	for meaning, headings := range written {
		target, how, _ := strings.Cut(meaning, " ")
		var column Column
		switch {
		case strings.Contains(target, ":"):
			column.Use, column.Term = Values, dc.Term(target)
		case target != "unmatched":
			column.Use = Use(target)
		}
		column.guessed = guessedForm{form(how), column.Use, column.Term}
		for _, heading := range headings {
			(*m)[headingKey(heading)] = column
		}
	}
	return nil
}

// keys is a list of headings, however they are punctuated.
type keys []string

func (k *keys) UnmarshalYAML(node *yaml.Node) error {
	err := node.Decode((*[]string)(k))
	for i, heading := range *k {
		(*k)[i] = headingKey(heading)
	}
	return err
}

func (k keys) has(heading string) bool { return slices.Contains(k, headingKey(heading)) }

// answers is a list of what a whole cell may say, in lower case.
type answers []string

func (a answers) has(cell string) bool {
	return slices.Contains(a, strings.Trim(strings.ToLower(cell), ". "))
}

// start reports whether the cell starts with one, as "Closed until 2050" does.
func (a answers) start(cell string) bool {
	first, _, _ := strings.Cut(cell, " ")
	return a.has(cell) || a.has(first) && !strings.ContainsAny(first, "0123456789")
}

type pattern struct{ *regexp.Regexp }

func (p *pattern) UnmarshalYAML(node *yaml.Node) (err error) {
	p.Regexp, err = regexp.Compile(node.Value)
	return err
}

var wordBreak = regexp.MustCompile(`(\p{Ll})(\p{Lu})`)

// matches takes the text as plain words, so that AccessStatus and access_status are alike.
func (p pattern) matches(text string) bool {
	return p.MatchString(strings.Join(plainWords(wordBreak.ReplaceAllString(text, "$1 $2")), " "))
}
