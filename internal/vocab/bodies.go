package vocab

import (
	"slices"
	"strings"
	"unicode"
)

// bodyWords mark the name of an organisation, in English and Irish.
var bodyWords = strings.Fields(`& abbey academy administration agency airlines airways alliance and archive archives
	army assembly associates association authority band bank board books brigade bros brothers bureau
	cathedral center centre choir church city club co collection college commission committee company conference congress
	corp corporation council county court department dept division electric elementary ensemble estate expedition family federation films for forces foundation fund
	gallery gazette government group guild herald hospital hotel house inc independent industries institute institution
	international ireland irish journal laboratories laboratory league libraries library limited llc ltd magazine media
	mills mission museum national navy network news of office online orchestra organisation organization parish
	parliament party photo photographers photography pictures plc press printers printing productions project publications publishers
	publishing quartet radio railroad railway records school seminary senate service services society sons state states
	studio studios survey television the theater theatre times tribune trust union united university works
	aircraft brewery farm manufacturing mining motor motors ranch station steel tech
	acadamh aer an banc bord cartlann coimisiún coiste coláiste comhairle comhaltas conradh cumann dáil éireann fáilte foras
	garda leabharlann músaem oifig oireachtas ollscoil raidió roinn scoil seanad sinn teo teoranta údarás fianna`)

// NamesBody reports whether text has a word that marks the name of an organisation.
func NamesBody(text string) bool {
	words := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) && r != '&' })
	return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(bodyWords, word) })
}
