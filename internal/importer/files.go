package importer

import (
	"context"
	"slices"
	"strconv"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/internal/transcript"
)

// filesFor returns the files that an item can be given, and notes the others. Those that it had at its export stay as they are.
func (p *planner) filesFor(plan *importPlan, item intake.Item, had []dc.File) (files []dc.File) {
	// The last of the wanted files are those that the record itself lists, with their checksums.
	firstListed := len(item.Wanted) - len(item.Record.Files)
	for i, wanted := range item.Wanted {
		var listed dc.File
		if i >= firstListed {
			listed = item.Record.Files[i-firstListed]
		}
		kept := slices.IndexFunc(had, func(f dc.File) bool { return f.Name == wanted.Name && (i < firstListed || f.SHA256 == listed.SHA256) })
		switch {
		case kept >= 0 && i < firstListed:
			files = append(files, had[kept])
		case kept >= 0:
			file := had[kept].MarkedAs(listed)
			file.Transcript = listed.Transcript
			files = append(files, file)
		case p.store != nil && p.store.Attached.Holds(listed.SHA256):
			files = append(files, listed)
		case len(wanted.Found) == 0:
			plan.note(wanted.Missing())
			plan.Missing = append(plan.Missing, wanted.Name)
			if listed.Transcript.Text != "" {
				plan.note(msg.New("transcript.without-file", msg.Args{Name: listed.Name}))
			}
		default:
			files = append(files, plan.expect(wanted.Found, listed)...)
		}
	}
	return withoutRepeats(files)
}

// expect returns entries for files whose checksums are not known until they are stored.
func (plan *importPlan) expect(found []*intake.File, listed dc.File) (files []dc.File) {
	if plan.arriving == nil {
		plan.arriving = map[string]*intake.File{}
	}
	for _, file := range found {
		standIn := "arriving " + file.Name
		name := dc.CleanFileName(file.Base())
		if file.IsPreserved() {
			name = listed.Name
		}
		switch {
		case file.Size == 0:
			plan.note(msg.New("input.file-empty", msg.Args{Text: name}))
		case file.Size > asset.UsualMaxBytes:
			plan.note(msg.New("input.file-too-large", msg.Args{Text: name, Detail: strconv.Itoa(asset.UsualMaxBytes / 1e9)}))
		case plan.arriving[standIn] == nil:
			plan.arriving[standIn], plan.Attached = file, append(plan.Attached, file.Name)
			if file.IsShared() {
				plan.note(msg.New("input.file-shared", msg.Args{Name: file.Name}))
			}
			expected := dc.File{Name: name, SHA256: standIn, Size: file.Size, Transcript: listed.Transcript}
			files = append(files, expected.MarkedAs(listed))
		}
	}
	return files
}

func withoutRepeats(files []dc.File) []dc.File {
	met := map[dc.FileID]bool{}
	return slices.DeleteFunc(files, func(file dc.File) bool {
		again := met[file.ID()]
		met[file.ID()] = true
		return again
	})
}

// storeFiles copies a plan's files into the catalogue, and describes each new one by its bytes and not by hearsay.
func (p *planner) storeFiles(ctx context.Context, plan *importPlan) error {
	record := &plan.Record
	if plan.Verdict == intake.Edit {
		record = &plan.edited
	} else if plan.Verdict != intake.Add {
		return nil
	}
	had := dc.FilesByID(plan.exported.Files)
	for i := range record.Files {
		file := &record.Files[i]
		if _, known := had[file.ID()]; known {
			continue
		}
		if err := p.storeFile(ctx, file, plan.arriving[file.SHA256]); err != nil {
			return msg.New("import.file-failed", msg.Args{Name: file.Name, Detail: err.Error()})
		}
	}
	record.Files = withoutRepeats(record.Files)
	if !plan.listsFiles {
		_, notes := transcript.Take(p.store.Attached, record.Files, plan.exported.Files)
		plan.notes = append(plan.notes, notes...)
	}
	return nil
}

func (p *planner) storeFile(ctx context.Context, file *dc.File, from *intake.File) error {
	if from != nil {
		content, err := from.Open()
		if err != nil {
			return err
		}
		defer content.Close()
		if file.SHA256, err = p.store.Attached.Put(ctx, content, asset.UsualMaxBytes); err != nil {
			return err
		}
	}
	facts, err := p.store.Attached.Facts(file.SHA256)
	file.Size, file.MediaType = facts.Size, facts.MediaType
	return err
}
