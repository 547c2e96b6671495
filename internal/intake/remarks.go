package intake

import "claru/internal/msg"

const maxRemarkKinds, remarkExamples = 200, 20

// Remarks groups notes by their kind, so that a large import's can be read.
type Remarks struct {
	Kinds []*Remark // in the order in which they were first met
	byKey map[remarkKey]*Remark
}

// Remark is the notes of one kind.
type Remark struct {
	Count    int
	Examples []Note // the first few
}

// Note says what was repaired or left out, and in which file.
type Note struct {
	File    string
	Ordinal int // of the record, or zero for a note on the whole file
	Message msg.Message
}

type remarkKey struct{ id, field, from string }

// Add counts a note.
func (r *Remarks) Add(note Note) { r.AddSeveral(note, 1) }

// AddSeveral counts a note that stands for others of its kind as well.
func (r *Remarks) AddSeveral(note Note, count int) {
	m := note.Message
	key := remarkKey{m.ID, m.Args.Field, m.Args.From}
	if r.byKey[key] == nil && len(r.Kinds) >= maxRemarkKinds {
		key = remarkKey{id: m.ID}
	}
	remark := r.byKey[key]
	if remark == nil {
		remark = &Remark{}
		if r.byKey == nil {
			r.byKey = map[remarkKey]*Remark{}
		}
		r.byKey[key] = remark
		r.Kinds = append(r.Kinds, remark)
	}
	remark.Count += count
	if len(remark.Examples) < remarkExamples {
		remark.Examples = append(remark.Examples, note)
	}
}
