package sheet

import (
	"strings"

	"claru/internal/dc"
	"claru/internal/profile"
)

// houseHeadings are what people call the house fields, besides their labels.
var houseHeadings = map[dc.Term]string{
	dc.AccessionNumber: "accession, acc no, uimhir aontachais",
	dc.Shelf:           "shelves, shelf mark, shelf no, shelf number, shelf location, storage location",
	dc.StaffNote:       "staff notes, internal note, internal notes, private note, private notes, nótaí foirne",
}

// houseColumn is asked only about a heading that means nothing else. "Accession number" is therefore an identifier,
// which the sheets that people already import rely on.
func houseColumn(heading string) Column {
	key := headingKey(ordinal.ReplaceAllString(heading, ""))
	for _, field := range profile.HouseFields() {
		for _, name := range append(strings.Split(houseHeadings[field.Term], ","), field.Label.English, field.Label.Irish, string(field.Term)) {
			if headingKey(name) == key {
				return Column{Use: Values, Term: field.Term}
			}
		}
	}
	return Column{}
}
