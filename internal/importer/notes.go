package importer

import (
	"context"

	"claru/internal/intake"
	"claru/store"
)

// Notes returns what an import left out, repaired or doubted. Any other job has none.
func (i *Importer) Notes(ctx context.Context, job int64) ([]*intake.Remark, error) {
	var remarks intake.Remarks
	for note, err := range i.store.JobNotes().Of(ctx, job) {
		if err != nil {
			return nil, err
		}
		remarks.AddSeveral(intake.Note{File: note.File, Ordinal: note.Ordinal, Message: note.Message}, note.Count)
	}
	return remarks.Kinds, nil
}

// notesOf lets the last example of each remark stand for the notes that are only counted.
func notesOf(remarks []*intake.Remark) (notes []store.JobNote) {
	for _, remark := range remarks {
		for _, note := range remark.Examples {
			notes = append(notes, store.JobNote{File: note.File, Ordinal: note.Ordinal, Message: note.Message, Count: 1})
		}
		notes[len(notes)-1].Count += remark.Count - len(remark.Examples)
	}
	return notes
}

func (j *importJob) keepNotes(ctx context.Context, notes []store.JobNote) error {
	if j.id == 0 || len(notes) == 0 {
		return nil
	}
	return j.importer.store.JobNotes().Add(context.WithoutCancel(ctx), j.id, notes)
}
