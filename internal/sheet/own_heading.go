package sheet

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
)

// Our own headings are a format, and are not translated:
//
//	Clárú record                   describes the whole record
//	Clárú profile: ID              also names the profile of the rows that leave it empty
//	Title 2 {dc:title}             one value, whose term is what counts
//	Title 2 {dc:title} language    adds to the column with the rest of that heading
const ownPrefix = "Clárú "

var withoutBraces = strings.NewReplacer("{", "(", "}", ")")

func valueHeading(label string, ordinal int, term dc.Term) string {
	if ordinal > 1 {
		label += " " + strconv.Itoa(ordinal)
	}
	return strings.TrimSpace(withoutBraces.Replace(label) + " {" + string(term) + "}")
}

// ownTerm returns the term of a heading that [valueHeading] made.
func ownTerm(heading string) (term dc.Term, found bool) {
	_, braced, _ := strings.Cut(heading, "{")
	name, closed := strings.CutSuffix(braced, "}")
	return dc.Term(name), closed && strings.TrimSpace(name) != ""
}

func (c Column) isOwn() bool {
	_, own := ownTerm(c.Heading)
	return own
}

// recordUse reads the heading of a column that describes the whole record, even if its accents were lost on the way.
func recordUse(heading string) (use Use, argument string, found bool) {
	program, rest, _ := strings.Cut(strings.ToLower(heading), " ")
	if program != "clárú" && program != "claru" {
		return Unknown, "", false
	}
	name, argument, _ := strings.Cut(rest, ":")
	for _, use := range recordUses {
		if name == string(use) {
			return use, strings.TrimSpace(argument), true
		}
	}
	return Unknown, "", false
}

// readOwn gives a use to each column that has one of our headings.
func (n headingNames) readOwn(m *Mapping) {
	places := map[string]int{} // of our columns, by heading
	for i := range m.Columns {
		column := &m.Columns[i]
		if use, argument, found := recordUse(column.Heading); found {
			column.Use = use
			if use == Profile {
				m.Profile = argument
			}
		} else if term, found := ownTerm(column.Heading); found {
			if column.Heading == strings.ToUpper(column.Heading) {
				term = cmp.Or(n.byName(term.Prefix(), term.Name()), term)
			}
			column.Use, column.Term = Values, term
		} else {
			continue
		}
		places[column.Heading], m.Own = i, true
	}
	m.bind(places)
}

// bind finds the column that each of the others adds to: the nearest on its left with the right heading, or else any.
func (m *Mapping) bind(places map[string]int) {
	// A part may itself be continued, so the parts must be known first.
	for _, uses := range [][]Use{partUses, {Continued}} {
		for i := range m.Columns {
			column := &m.Columns[i]
			cut := strings.LastIndexByte(column.Heading, ' ')
			owner, owned := places[column.Heading[:max(cut, 0)]]
			if suffix := Use(strings.ToLower(column.Heading[cut+1:])); owned && slices.Contains(uses, suffix) {
				column.Use, column.Of = suffix, owner
			}
			if column.Use != Unknown {
				places[column.Heading] = i
			}
		}
	}
}
