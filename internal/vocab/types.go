package vocab

import "cmp"

// typeNames are what a person reads in place of the codes in the lists of types.
var typeNames = map[string]struct{ english, irish string }{
	"StillImage":          {"Still image", "Íomhá shocair"},
	"Text":                {"Text", "Téacs"},
	"Sound":               {"Sound", "Fuaim"},
	"MovingImage":         {"Moving image", "Íomhá ghluaisteach"},
	"PhysicalObject":      {"Physical object", "Réad fisiciúil"},
	"Image":               {"Image", "Íomhá"},
	"Dataset":             {"Dataset", "Tacar sonraí"},
	"InteractiveResource": {"Interactive resource", "Acmhainn idirghníomhach"},
	"Software":            {"Software", "Bogearraí"},
	"Event":               {"Event", "Imeacht"},
	"Service":             {"Service", "Seirbhís"},
	"Collection":          {"Collection", "Bailiúchán"},
}

// TypeNameIn returns the words for one of DCMI's types, such as StillImage. Any other text stands for itself.
func TypeNameIn(lang, code string) string {
	names := typeNames[code]
	return cmp.Or(translated(lang, names.english, names.irish), code)
}

// TypeCode undoes [TypeNameIn], whatever the language.
func TypeCode(name string) string {
	for code, names := range typeNames {
		if name == names.english || name == names.irish {
			return code
		}
	}
	return name
}
