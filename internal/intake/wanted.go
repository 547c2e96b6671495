package intake

import (
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
)

// Wanted is a file that belongs to a record.
type Wanted struct {
	Name  string  // as the record gives it
	Found []*File // none if the batch lacks it, and several if the name stands for a series
}

// Missing says that the batch lacks the file.
func (w Wanted) Missing() msg.Message {
	const longestPath = 255
	if dc.IsWebAddress(w.Name) {
		return msg.New("input.file-address", msg.Args{Text: w.Name})
	}
	return msg.New("input.file-missing", msg.Args{Text: dc.Excerpt(w.Name, longestPath)})
}

func claim(name string, found []*File) Wanted {
	for _, f := range found {
		f.used = true
	}
	return Wanted{name, found}
}

// findAll finds the files that a row names. A name that matches no file is tried as a list of names.
func (b *Batch) findAll(names []string, from *File) (wanted []Wanted) {
	for _, name := range names {
		if found := b.index.named(name, from); found != nil {
			wanted = append(wanted, claim(name, found))
			continue
		}
		for part := range strings.FieldsFuncSeq(name, func(r rune) bool { return r == ';' || r == '|' || r == '\n' }) {
			part = strings.TrimSpace(part)
			if part != "" {
				wanted = append(wanted, claim(part, b.index.named(part, from)))
			}
		}
	}
	return wanted
}

// withFiles looks for the files that a record lists, or failing all else for those named after its identifier.
func (b *Batch) withFiles(item Item, from *File) Item {
	for _, file := range item.Record.Files {
		item.Wanted = append(item.Wanted, claim(file.Name, b.index.named(file.Name, from)))
	}
	for _, v := range item.Record.Values {
		if len(item.Wanted) == 0 && len(b.index.byBase) > 0 && from.list == nil && v.Term.Plain() == dc.Identifier {
			if found := b.index.namedAfter(v.Text, from); found != nil && !dc.IsWebAddress(v.Text) {
				item.Wanted = append(item.Wanted, claim(v.Text, found))
			}
		}
	}
	return item
}
