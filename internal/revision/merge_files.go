package revision

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/sets"
)

// TranscriptClash is a file whose transcript two people changed differently, or one changed while the other removed the file.
type TranscriptClash struct {
	File         dc.FileID
	Mine, Theirs dc.Transcript
}

// mergeFiles keeps what either person attached, and drops what either removed. The order is theirs, unless mine
// was rearranged. Only transcripts can clash.
func mergeFiles(base, mine, theirs []dc.File, choices map[string]Choice) (merged []dc.File, clashes []TranscriptClash) {
	if slices.Equal(base, theirs) {
		return mine, nil
	}
	was, my, their := dc.FilesByID(base), dc.FilesByID(mine), dc.FilesByID(theirs)
	order := sets.Union(fileIDs(theirs), fileIDs(mine))
	if dc.FilesReordered(base, mine) {
		order = sets.Union(fileIDs(mine), fileIDs(theirs))
	}
	for _, id := range order {
		versions := fileVersions{base: was[id], mine: my[id], theirs: their[id]}
		file := versions.merged()
		if versions.clash() {
			var settled bool
			file, settled = versions.settle(choices[editor.TranscriptChoice(id)])
			if !settled {
				clashes = append(clashes, TranscriptClash{id, versions.mine.Transcript, versions.theirs.Transcript})
			}
		}
		if file != noFile {
			merged = append(merged, file)
		}
	}
	return merged, clashes
}

// noFile is a file's version in a record that lacks it.
var noFile dc.File

type fileVersions struct{ base, mine, theirs dc.File }

func (v fileVersions) merged() dc.File {
	if v.base != noFile && (v.mine == noFile || v.theirs == noFile) {
		return noFile
	}
	file := laterChange(v.base.WithoutTranscript(), v.mine.WithoutTranscript(), v.theirs.WithoutTranscript())
	file.Transcript = laterChange(v.base.Transcript, v.mine.Transcript, v.theirs.Transcript)
	file.ViewingOnly = laterChange(v.base.ViewingOnly, v.mine.ViewingOnly, v.theirs.ViewingOnly)
	public := laterChange(v.base.Public, v.mine.Public, v.theirs.Public)
	return file.Marked(public, laterChange(v.base.PreservationOnly, v.mine.PreservationOnly, v.theirs.PreservationOnly))
}

// clash reports whether merging would drop a text that someone has just typed, or undo a deletion.
func (v fileVersions) clash() bool {
	changed := func(file dc.File) bool {
		return file.Transcript != v.base.Transcript || file == noFile && v.base != noFile
	}
	return changed(v.mine) && changed(v.theirs) && v.mine.Transcript != v.theirs.Transcript
}

// settle keeps mine until there is a choice.
func (v fileVersions) settle(choice Choice) (file dc.File, settled bool) {
	chosen := v.mine
	switch choice {
	case KeepMine:
	case KeepTheirs:
		chosen = v.theirs
	case KeepBoth:
		chosen = cmp.Or(v.mine, v.theirs)
		chosen.Transcript = dc.Transcript{
			Text: strings.TrimSpace(v.theirs.Transcript.Text + "\n\n" + v.mine.Transcript.Text),
			Lang: cmp.Or(v.mine.Transcript.Lang, v.theirs.Transcript.Lang),
		}
	default:
		return v.mine, false
	}
	if merged := v.merged(); merged != noFile {
		chosen = chosen.MarkedAs(merged)
	}
	return chosen, true
}

func fileIDs(files []dc.File) []dc.FileID {
	ids := make([]dc.FileID, len(files))
	for i, file := range files {
		ids[i] = file.ID()
	}
	return ids
}
