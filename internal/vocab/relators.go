// Package vocab holds the embedded lists: MARC relators, languages, DCMI types and rights statements.
package vocab

import (
	_ "embed"
	"strings"

	"claru/internal/dc"
)

// Relator is a role from the MARC list.
type Relator struct {
	Code        string
	Name        string
	Irish       string // only for those in common use
	InDRISchema bool
}

// Term returns the term that gives a name this role.
func (r Relator) Term() dc.Term { return dc.NewTerm(dc.RelatorPrefix, r.Code) }

//go:embed relators.txt
var relatorList string

var relators, relatorsByKey = readRelators()

// Relators returns every relator, those in common use first. The caller must not change the slice.
func Relators() []Relator { return relators }

// RelatorByCode finds a relator by its three letters.
func RelatorByCode(code string) (Relator, bool) {
	relator := relatorsByKey[code]
	return relator, code != "" && relator.Code == code
}

// RoleTerm returns the term for a role typed as an English or Irish name, or a code. Other words are kept as they are.
func RoleTerm(typed string) dc.Term {
	if relator, known := relatorsByKey[strings.ToLower(typed)]; known {
		return relator.Term()
	}
	return dc.NewTerm(dc.RolePrefix, typed)
}

// RoleName returns the name of a role, or "" if the term is not one.
func RoleName(term dc.Term) string {
	if !term.IsRole() {
		return ""
	}
	if relator, known := RelatorByCode(term.Name()); known && term.Prefix() == dc.RelatorPrefix {
		return relator.Name
	}
	return term.Name()
}

func readRelators() (list []Relator, byKey map[string]Relator) {
	byKey = map[string]Relator{}
	for line := range strings.Lines(relatorList) {
		if strings.HasPrefix(line, "#") {
			continue
		}
		code, name, _ := strings.Cut(strings.TrimSpace(line), " ")
		code, inSchema := strings.CutSuffix(code, "*")
		name, irishName, _ := strings.Cut(name, " | ")
		relator := Relator{Code: code, Name: name, Irish: irishName, InDRISchema: inSchema}
		list = append(list, relator)
		byKey[code], byKey[strings.ToLower(name)] = relator, relator
		if irishName != "" {
			byKey[strings.ToLower(irishName)] = relator
		}
	}
	return list, byKey
}
