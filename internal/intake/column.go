package intake

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/sheet"
	"claru/internal/table"
	"claru/internal/vocab"
)

// Reader says how the columns of spreadsheets are understood.
type Reader struct {
	Profiles  profile.Set
	Preferred string // the profile whose labels are tried first
	Matches   Matches

	Sheets        map[string]SheetChoices
	Languages     Languages
	KeepUnmatched bool
}

// Target is where a column goes: a term, or one of [OtherTargets]. It is empty for a column that is not understood.
type Target string

// OwnName keeps a column's values under a term made of its heading. They are private, since nobody has said what they are.
const OwnName Target = "own-name"

// OtherTargets are those that are no term.
var OtherTargets = []Target{Target(sheet.Ignored), OwnName, Target(sheet.FileNames), Target(sheet.Latitude), Target(sheet.Longitude)}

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

// Under returns the matches with others laid over them. A heading overrules every column that has it.
func (m Matches) Under(others Matches) Matches {
	merged := Matches{}
	for key, target := range m {
		if others[repeatMark.ReplaceAllString(key, "")] == "" {
			merged[key] = target
		}
	}
	maps.Copy(merged, others)
	return merged
}

var repeatMark = regexp.MustCompile(`#\d+$`)

// Languages gives columns a language, by the same keys as [Matches]. Each is a tag or a name, or empty for none.
type Languages map[string]string

// Key returns a heading with its letter case and spacing normalised.
func Key(heading string) string { return fold(strings.Join(strings.Fields(heading), " ")) }

// Column is a spreadsheet's column that someone may match to a field.
type Column struct {
	Key     string // differs also between columns with the same heading
	Heading string
	Letter  string
	Example string
	Target  Target
	Lang    string // a tag, or what was typed if that is no language

	unknownLanguage bool
}

// TakesLanguage reports whether the column's values are words, and not dates or codes.
func (c Column) TakesLanguage() bool {
	term, isTerm := c.Target.Term()
	return isTerm && !slices.Contains([]dc.Term{dc.Date, dc.Identifier, dc.Language}, term.Element()) || c.Lang != ""
}

func (c Column) ownTerm() dc.Term {
	words := strings.FieldsFunc(fold(dc.Excerpt(c.Heading, exampleLength)), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return dc.NewTerm("local", cmp.Or(strings.Join(words, "-"), "column-"+fold(c.Letter)))
}

func keptTerms(columns []Column) (terms []dc.Term) {
	for _, column := range columns {
		if column.Target == OwnName {
			terms = append(terms, column.ownTerm())
		}
	}
	return terms
}

func checkLanguages(file string, columns []Column) error {
	for _, column := range columns {
		if column.unknownLanguage {
			return msg.New("input.bad-language", msg.Args{Name: file, Field: cmp.Or(column.Heading, column.Letter), Text: dc.Excerpt(column.Lang, exampleLength)})
		}
	}
	return nil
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

// SetAside returns the columns that are left out on purpose, by someone's choice or because of their headings.
func SetAside(columns []Column) []Column {
	return slices.DeleteFunc(slices.Clone(columns), func(column Column) bool { return column.Target != Target(sheet.Ignored) })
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

// correct changes a sheet's mapping as was chosen, and returns its columns.
func (r Reader) correct(rows *sheet.Reader) (columns []Column) {
	met := map[string]int{}
	for i := range rows.Mapping.Columns {
		mapped, examples := &rows.Mapping.Columns[i], rows.Examples(i)
		if mapped.Use.Own() || mapped.Heading == "" && len(examples) == 0 {
			continue
		}
		example, _ := dc.Clean(cmp.Or(examples...))
		column := Column{Heading: mapped.Heading, Letter: table.ColumnName(i), Example: dc.Excerpt(example, exampleLength)}
		heading := Key(cmp.Or(column.Heading, column.Letter))
		column.Key = heading
		met[heading]++
		if met[heading] > 1 {
			column.Key = fmt.Sprintf("%s#%d", heading, met[heading])
		}
		r.chooseTarget(&column, mapped, heading)
		r.chooseLanguage(&column, mapped, heading)
		columns = append(columns, column)
	}
	return columns
}

func (r Reader) chooseTarget(column *Column, mapped *sheet.Column, heading string) {
	guessed := targetOf(*mapped)
	column.Target = guessed
	if chosen := cmp.Or(r.Matches[column.Key], r.Matches[heading]); chosen.Valid() {
		column.Target = chosen
	} else if guessed == "" && r.KeepUnmatched {
		column.Target = OwnName
	}
	switch term, isTerm := column.Target.Term(); {
	case column.Target == guessed:
	case column.Target == OwnName:
		mapped.Use, mapped.Term, mapped.Scheme = sheet.Values, column.ownTerm(), ""
	case isTerm:
		mapped.Use, mapped.Term, mapped.Scheme = sheet.Values, term, ""
	default:
		mapped.Use, mapped.Term, mapped.Scheme = sheet.Use(column.Target), "", ""
	}
}

func (r Reader) chooseLanguage(column *Column, mapped *sheet.Column, heading string) {
	typed, chosen := r.Languages[column.Key]
	if !chosen {
		typed, chosen = r.Languages[heading]
	}
	switch tag, known := vocab.LanguageTag(typed); {
	case !chosen, typed == mapped.Lang:
	case known:
		mapped.Lang = tag
	default:
		mapped.Lang, column.unknownLanguage = typed, typed != ""
	}
	column.Lang = mapped.Lang
}
