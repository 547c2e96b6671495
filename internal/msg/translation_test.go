package msg

import (
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"
)

var (
	irishForms = []string{"few", "many", "one", "other", "two"}
	// blank is an argument, or a placeholder that a script fills in.
	blank = regexp.MustCompile(`\{\{[^}]*?\.\w+|\{[a-z]+\}`)
)

// writtenForms holds a message's plural forms, or its only wording under "".
type writtenForms map[string]string

func (w *writtenForms) UnmarshalYAML(node *yaml.Node) error {
	if node.Kind == yaml.ScalarNode {
		*w = writtenForms{"": node.Value}
		return nil
	}
	return node.Decode((*map[string]string)(w))
}

func wordingsIn(t *testing.T, name string) (messages map[string]writtenForms) {
	t.Helper()
	data, err := files.ReadFile(name)
	if err == nil {
		err = yaml.Unmarshal(data, &messages)
	}
	if err != nil {
		t.Errorf("%s: %v", name, err)
	}
	return messages
}

func blanksOf(text string) []string {
	return slices.Compact(slices.Sorted(slices.Values(blank.FindAllString(text, -1))))
}

func TestEveryMessageHasItsIrish(t *testing.T) {
	names, _ := fs.Glob(files, "text/*.yaml")
	for _, name := range names {
		area, _, _ := strings.Cut(name, ".")
		english := wordingsIn(t, area+".en.yaml")
		if name == area+".en.yaml" {
			t.Run(area, func(t *testing.T) { compareTranslations(t, english, wordingsIn(t, area+".ga.yaml")) })
		}
	}
}

func compareTranslations(t *testing.T, english, irish map[string]writtenForms) {
	t.Helper()
	for id := range irish {
		if english[id] == nil {
			t.Errorf("%s is only in Irish", id)
		}
	}
	for id, original := range english {
		// Irish may need plural forms where English does not.
		forms := slices.Sorted(maps.Keys(irish[id]))
		if single := original[""] != "" && irish[id][""] != ""; !single && !slices.Equal(forms, irishForms) {
			t.Errorf("%s is not translated in full: it has the forms %q", id, forms)
		}
		want := blanksOf(original[""] + original["other"])
		for form, text := range irish[id] {
			// The form for one may do without what the English does without.
			got := blanksOf(text)
			if text == "" || !slices.Equal(got, want) && (form != "one" || !slices.Equal(got, blanksOf(original["one"]))) {
				t.Errorf("%s %s: %q should quote %q", id, form, text, want)
			}
		}
	}
}

func TestEveryIrishMessageCanBeWorded(t *testing.T) {
	for _, id := range englishIDs(t) {
		for _, count := range []int{1, 2, 3, 7, 11} {
			args := Args{Name: "a", Field: "b", Text: "c", Detail: "d", From: "e", To: "f", When: "g", Count: count}
			if text := In("ga").Format(id, args); text == id || strings.Contains(text, "{{") {
				t.Errorf("%s gives %q", id, text)
			}
		}
	}
}
