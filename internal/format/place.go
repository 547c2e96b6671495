package format

import (
	"strings"
	"unicode"

	"claru/internal/dc"
)

// Place is where a file puts a record in an archive's hierarchy. It is zero in a file that has none.
type Place struct {
	Key, Parent string // by which the file's records refer to each other
	Level       string // as EAD names it, or "" if it is not known
	Name        string // of the collection that the record describes, where that is not its title
	// Continues marks more values of the earlier entry with the same key, which the file gives after that one's children.
	Continues bool
}

// ItemLevel is the level of a single object.
const ItemLevel = "item"

// levels holds the names that EAD, ISAD(G) and AtoM give the levels of description, by their letters alone.
var levels = map[string]string{
	"collection": "collection", "bailiúchán": "collection", "fonds": "fonds", "subfonds": "subfonds", "sousfonds": "subfonds",
	"recordgrp": "recordgrp", "recordgroup": "recordgrp", "subgrp": "subgrp", "subgroup": "subgrp", "class": "class",
	"series": "series", "sraith": "series", "subseries": "subseries", "subsubseries": "subseries", "foshraith": "subseries",
	"file": "file", "subfile": "file", "comhad": "file", "otherlevel": "otherlevel",
	"item": ItemLevel, "part": ItemLevel, "piece": ItemLevel, "mír": ItemLevel,
}

// LevelNamed returns EAD's name for a level of description, or "" if it knows no such level.
func LevelNamed(text string) string {
	words := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) })
	return levels[strings.Join(words, "")]
}

// IsReference reports whether a value can be the code by which an archive cites a record.
func IsReference(v dc.Value) bool {
	return v.Term.Plain() == dc.Identifier && v.Text != "" && !dc.IsWebAddress(v.Text)
}
