package profile_test

import (
	"reflect"
	"strings"
	"testing"

	"claru/internal/profile"
)

func TestBuiltInProfilesHaveTheirIrish(t *testing.T) {
	for _, p := range profile.BuiltIn() {
		texts := []profile.Text{p.Name, p.Summary}
		if strings.HasPrefix(p.ID, "dri-") {
			texts = textsIn(reflect.ValueOf(p))
			if len(texts) < 3*len(p.Fields) {
				t.Errorf("%s: only %d texts were found", p.ID, len(texts))
			}
		}
		for _, text := range texts {
			if (text.English == "") != (text.Irish == "") && text != p.Target {
				t.Errorf("%s: %+v lacks one of its languages", p.ID, text)
			}
		}
	}
}

// textsIn goes by reflection, so that a new kind of text cannot be forgotten.
func textsIn(v reflect.Value) (texts []profile.Text) {
	v = reflect.Indirect(v)
	switch {
	case !v.IsValid() || !v.CanInterface():
	case v.Type() == reflect.TypeFor[profile.Text]():
		texts = append(texts, v.Interface().(profile.Text))
	case v.Kind() == reflect.Slice:
		for i := range v.Len() {
			texts = append(texts, textsIn(v.Index(i))...)
		}
	case v.Kind() == reflect.Struct:
		for _, field := range v.Fields() {
			texts = append(texts, textsIn(field)...)
		}
	}
	return texts
}
