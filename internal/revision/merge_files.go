package revision

import (
	"slices"

	"claru/internal/dc"
	"claru/internal/sets"
)

// mergeFiles never clashes: it keeps what either person attached, and drops what either removed.
// The order is theirs, unless mine was rearranged.
func mergeFiles(base, mine, theirs []dc.File) []dc.File {
	if slices.Equal(base, theirs) {
		return mine
	}
	was, my, their := FilesByID(base), FilesByID(mine), FilesByID(theirs)
	order := sets.Union(fileIDs(theirs), fileIDs(mine))
	if dc.FilesReordered(base, mine) {
		order = sets.Union(fileIDs(mine), fileIDs(theirs))
	}
	var merged []dc.File
	for _, id := range order {
		file, there := their[id]
		if my[id] != was[id] && (there || was[id] == dc.File{}) {
			file, there = my[id]
		}
		if there {
			merged = append(merged, file)
		}
	}
	return merged
}

func fileIDs(files []dc.File) []dc.FileID {
	ids := make([]dc.FileID, len(files))
	for i, file := range files {
		ids[i] = file.ID()
	}
	return ids
}

// FilesByID returns files by what tells them apart.
func FilesByID(files []dc.File) map[dc.FileID]dc.File {
	byID := make(map[dc.FileID]dc.File, len(files))
	for _, file := range files {
		byID[file.ID()] = file
	}
	return byID
}
