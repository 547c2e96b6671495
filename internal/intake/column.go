package intake

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/sheet"
	"claru/internal/table"
)

// Reader says how the columns of spreadsheets are understood.
type Reader struct {
	Profiles  profile.Set
	Preferred string // the profile whose labels are tried first
	Matches   Matches
}

// Target is where a column goes: a term, or one of [OtherTargets]. It is empty for a column that is not understood.
type Target string

// OtherTargets are those that are no term.
var OtherTargets = []Target{Target(sheet.Ignored), Target(sheet.FileNames), Target(sheet.Latitude), Target(sheet.Longitude)}

// Term returns the target's term, if it is one.
func (t Target) Term() (dc.Term, bool) {
	prefix, name, _ := strings.Cut(string(t), ":")
	return dc.Term(t), prefix != "" && name != "" && !strings.ContainsAny(prefix, " \t\n")
}

// Valid reports whether a column can go there.
func (t Target) Valid() bool {
	_, isTerm := t.Term()
	return isTerm || slices.Contains(OtherTargets, t)
}

func targetOf(column sheet.Column) Target {
	if column.Use == sheet.Values {
		return Target(column.Term)
	}
	return Target(column.Use)
}

// Matches corrects what is guessed from headings, by each column's [Column.Key] or else by its heading's [Key].
type Matches map[string]Target

// Key returns a heading with its letter case and spacing normalised.
func Key(heading string) string { return fold(strings.Join(strings.Fields(heading), " ")) }

// Column is a spreadsheet's column that someone may match to a field.
type Column struct {
	Key     string // differs also between columns with the same heading
	Heading string
	Letter  string
	Example string
	Target  Target
}

// Columns returns the columns of the batch's spreadsheets. Those of several sheets that share a key count once.
func (b *Batch) Columns() (columns []Column) {
	met := map[string]bool{}
	for _, f := range b.files {
		for _, column := range f.columns {
			if f.kind == spreadsheet && !met[column.Key] {
				columns = append(columns, column)
				met[column.Key] = true
			}
		}
	}
	return columns
}

// Unmatched returns the columns that are left out for want of a meaning.
func Unmatched(columns []Column) []Column {
	return slices.DeleteFunc(slices.Clone(columns), func(column Column) bool { return column.Target != "" })
}

// Meaning returns where a column with the given heading would go, so that a field can be named as a spreadsheet would.
func (r Reader) Meaning(heading string) Target {
	if slices.Contains(OtherTargets, Target(heading)) {
		return Target(heading)
	}
	row := func(yield func(table.Row, error) bool) { yield(table.Row{Cells: []string{heading}}, nil) }
	if rows, err := sheet.Open("", row, r.Profiles, r.Preferred); err == nil {
		defer rows.Close()
		if target := targetOf(rows.Mapping.Columns[0]); target.Valid() {
			return target
		}
	}
	// A term with a prefix of its own is accepted as typed. An unknown dc or dcterms name is probably a mistake.
	if term, isTerm := Target(heading).Term(); isTerm && term.Prefix() != dc.ElementPrefix && term.Prefix() != dc.TermsPrefix {
		return Target(term)
	}
	return ""
}

// withSheet opens a file as a spreadsheet, with its mapping corrected.
func (b *Batch) withSheet(f *File, use func(*sheet.Reader) error) error {
	content, err := f.Open()
	if err != nil {
		return err
	}
	defer content.Close()
	rows, err := sheet.Open(f.Name, table.Read(f.Name, content, f.limitMB), b.reader.Profiles, b.reader.Preferred)
	if err != nil {
		return err
	}
	defer rows.Close()
	f.columns = b.reader.Matches.correct(rows)
	return use(rows)
}

func (m Matches) correct(rows *sheet.Reader) (columns []Column) {
	met := map[string]int{}
	for i := range rows.Mapping.Columns {
		column, letter := &rows.Mapping.Columns[i], table.ColumnName(i)
		examples := rows.Examples(i)
		if column.Use.Own() || column.Heading == "" && len(examples) == 0 {
			continue
		}
		heading := Key(cmp.Or(column.Heading, letter))
		key := heading
		met[heading]++
		if met[heading] > 1 {
			key = fmt.Sprintf("%s#%d", heading, met[heading])
		}
		if target := cmp.Or(m[key], m[heading]); target.Valid() && target != targetOf(*column) {
			column.Use, column.Term, column.Scheme = sheet.Use(target), "", ""
			if term, isTerm := target.Term(); isTerm {
				column.Use, column.Term = sheet.Values, term
			}
		}
		example, _ := dc.Clean(cmp.Or(examples...))
		columns = append(columns, Column{key, column.Heading, letter, dc.Excerpt(example, 80), targetOf(*column)})
	}
	return columns
}
