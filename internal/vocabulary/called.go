package vocabulary

import (
	"slices"
	"strconv"
	"strings"

	"claru/internal/msg"
)

// Called returns the vocabulary that some text is the id of, or else the name, the scheme or the file.
func Called(all []Vocabulary, text string) (Vocabulary, error) {
	for _, key := range []func(Vocabulary) string{
		func(v Vocabulary) string { return strconv.FormatInt(v.ID, 10) },
		func(v Vocabulary) string { return v.Name },
		func(v Vocabulary) string { return v.Scheme },
		func(v Vocabulary) string { return v.File },
	} {
		called := slices.DeleteFunc(slices.Clone(all), func(v Vocabulary) bool { return text == "" || !strings.EqualFold(key(v), text) })
		if len(called) == 1 {
			return called[0], nil
		}
		if len(called) > 1 {
			return Vocabulary{}, msg.New("library.ambiguous", msg.Args{Text: text})
		}
	}
	return Vocabulary{}, msg.New("library.unknown", msg.Args{Text: text})
}
