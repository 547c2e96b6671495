package intake

import (
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
)

// Findings returns a message for each count that is not zero, other than that of the new records.
func (s *Survey) Findings() []msg.Message {
	counted := func(id string, count int) msg.Message { return msg.New(id, msg.Args{Count: count}) }
	return slices.DeleteFunc([]msg.Message{
		counted("import.tree.new", s.Tree.New),
		counted("import.edits", s.Counts[Edit]),
		counted("import.unchanged", s.Counts[Unchanged]),
		counted("import.duplicates", s.Counts[Duplicate]),
		counted("import.refusals", s.Counts[Refuse]),
		counted("import.deleted", s.Deleted),
		counted("import.files", s.Files),
		counted("import.renumbered", s.Renumbered),
		counted("import.filled", s.Completion.Filled),
		counted("import.numbered", s.Completion.Numbered),
		counted("import.unnumbered", s.Completion.Unnumbered),
		counted("import.publishes", s.Published),
		counted("import.unpublished", s.Unpublished),
	}, func(m msg.Message) bool { return m.Args.Count == 0 })
}

// Change is an edit to something other than a record's values, in words.
type Change struct{ Field, From, To string }

// OtherChanges returns what an edit does besides changing values.
func (o Outcome) OtherChanges(l *msg.Locale) []Change {
	change := func(label string, word func(dc.Record) string) Change {
		return Change{l.Text(label), word(o.Before), word(o.Record)}
	}
	return slices.DeleteFunc([]Change{
		change("import.profile", func(r dc.Record) string { return r.Profile }),
		change("import.collection", func(r dc.Record) string { return r.Collection }),
		change("import.published", func(r dc.Record) string { return l.Text("import.published." + strconv.FormatBool(r.Published)) }),
		change("import.unavailable", func(r dc.Record) string {
			return joined(r.Unavailable, func(term dc.Term) string { return o.Profile.LabelOf(l.Lang(), term) })
		}),
		change("file.heading", func(r dc.Record) string { return joined(r.Files, func(f dc.File) string { return f.Name }) }),
	}, func(c Change) bool { return c.From == c.To })
}

func joined[T any](items []T, word func(T) string) string {
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = word(item)
	}
	return strings.Join(words, ", ")
}

// TotalsIn returns the first rows of a file that a note calls totals.
func (s *Survey) TotalsIn(file string) (rows []msg.Args) {
	for _, remark := range s.Remarks.Kinds {
		for _, note := range remark.Examples {
			if note.Message.ID == "sheet.totals" && note.File == file {
				rows = append(rows, note.Message.Args)
			}
		}
	}
	return rows
}
