package profile_test

import (
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/profile"
)

// The manual is where codes, rules and keys are promised, so it must have them all and none may leave it.

func TestTheManualListsEveryProblemCode(t *testing.T) {
	_, section, _ := strings.Cut(textOf(t, "../../docs/profiles.md"), "| About | Codes |")
	section, _, _ = strings.Cut(section, "\n## ")
	worded := textOf(t, "../msg/text/problem.en.yaml") + textOf(t, "../msg/text/dri.en.yaml")
	if diff := cmp.Diff(matches(section, "`(.+?)`"), matches(worded, `(?m)^problem\.(.+?):`)); diff != "" {
		t.Error(diff)
	}
}

func TestTheManualNamesEveryKeyAndRule(t *testing.T) {
	quoted := strings.Join(matches(textOf(t, "../../docs/profile-files.md"), "`([^`\n]+)`"), " ")
	named := matches(quoted, `([\w-]+)`)
	rules := matches(textOf(t, "../msg/text/profile.en.yaml"), `(?m)^rule\.(.+?):`)
	for _, name := range append(keysIn(reflect.TypeFor[profile.Profile]()), rules...) {
		if !slices.Contains(named, name) {
			t.Errorf("the manual lacks %q", name)
		}
	}
}

func textOf(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func matches(text, pattern string) (found []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		found = append(found, match[1])
	}
	slices.Sort(found)
	return found
}

func keysIn(t reflect.Type) (keys []string) {
	if t.Kind() == reflect.Slice || t.Kind() == reflect.Pointer {
		return keysIn(t.Elem())
	}
	if t.Kind() != reflect.Struct {
		return nil
	}
	for field := range t.Fields() {
		if key := field.Tag.Get("yaml"); key != "" {
			keys = append(append(keys, key), keysIn(field.Type)...)
		}
	}
	return keys
}
