package dri

import (
	"slices"
	"strings"

	"claru/internal/dc"
)

// menuType is one of the types that DRI knows, in any letter case.
type menuType struct {
	name  string
	kinds string // words that leave no doubt that an object is of this type
}

var menuTypes = []menuType{
	{"StillImage", "photo photograph photography negative slide postcard picture drawing sketch painting print engraving poster map grianghraf léarscáil"},
	{"Text", "book letter manuscript article diary report newspaper pamphlet document correspondence thesis transcript leabhar litir lámhscríbhinn"},
	{"Sound", "audio soundrecording audiorecording podcast fuaim"},
	{"MovingImage", "video movie animation videorecording scannán físeán"},
	{"Dataset", "database spreadsheet"},
	{"InteractiveResource", "website"},
	{"3D", "3dmodel 3dscan"},
	{"Image", ""},
	{"Software", ""},
}

func closedUp(text string) string { return strings.ReplaceAll(text, " ", "") }

// isMenuType overlooks spaces, which the writer takes out.
func isMenuType(v dc.Value) bool {
	return isType(v) && slices.ContainsFunc(menuTypes, func(t menuType) bool { return strings.EqualFold(t.name, closedUp(v.Text)) })
}

func isType(v dc.Value) bool { return v.Term.Plain() == dc.Type && !v.Private && !v.Blank() }

func isCollection(v dc.Value) bool { return isType(v) && strings.EqualFold(v.Text, "Collection") }

func checkCollection(v dc.Value) []dc.Problem {
	if isCollection(v) {
		return problem("dri-type-collection", dc.Check, "")
	}
	return nil
}

// CheckType asks for one of DRI's own types, if v is the first type among a record's values and none of them is one.
func CheckType(v dc.Value, values []dc.Value) []dc.Problem {
	if !isType(v) {
		return nil
	}
	first := slices.IndexFunc(values, isType)
	if first < 0 || values[first] != v || slices.ContainsFunc(values, isMenuType) || slices.ContainsFunc(values, isCollection) {
		return nil
	}
	return problem("dri-type-unlisted", dc.WouldHelp, "", typeFixes(v)...)
}

// typeFixes finishes a type that was only begun, or adds the one that the cataloguer's own word belongs to.
func typeFixes(v dc.Value) []dc.Fix {
	const shortestBeginning = 4
	word := strings.ToLower(closedUp(v.Text))
	for _, t := range menuTypes {
		kinds := strings.Fields(t.kinds)
		switch {
		case slices.Contains(kinds, word) || slices.Contains(kinds, strings.TrimSuffix(word, "s")):
			return []dc.Fix{{Code: "dri-add-type", Detail: t.name, Values: []dc.Value{{Term: v.Term, Text: t.name}, v}}}
		case len(word) >= shortestBeginning && strings.HasPrefix(strings.ToLower(t.name), word):
			return []dc.Fix{{Code: "use", Detail: t.name, Values: []dc.Value{withText(v, t.name)}}}
		}
	}
	return nil
}
