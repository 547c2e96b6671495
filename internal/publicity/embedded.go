package publicity

import (
	"slices"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/profile"
)

// Embedded names the files that were found to carry more than their content. Any other may too, in a form that is not read.
type Embedded struct {
	Positioned []string // with a GPS position
	Described  []string // with no position, but a caption, a name, a date or a camera
	Unread     int      // how many were not looked into
	read       int
}

// Add looks into files, until it has read the given number in all.
func (e *Embedded) Add(folder *asset.Folder, files []dc.File, most int) {
	for _, file := range files {
		if file.PreservationOnly {
			continue
		}
		if e.read == most {
			e.Unread++
			continue
		}
		e.read++
		switch reading, err := folder.Read(file.SHA256); {
		case err != nil:
			e.Unread++
		case reading.Says.Position != nil:
			e.Positioned = append(e.Positioned, file.Name)
		case reading.Says.Tells():
			e.Described = append(e.Described, file.Name)
		}
	}
}

// PositionedOriginals returns the files whose original is marked public and holds a GPS position. It reads at most the number given.
func PositionedOriginals(folder *asset.Folder, files []dc.File, most int) []dc.File {
	originals := slices.DeleteFunc(Files(files), func(file dc.File) bool { return file.ViewingOnly })
	return slices.DeleteFunc(originals[:min(len(originals), most)], func(file dc.File) bool {
		reading, _ := folder.Read(file.SHA256) // a missing file has no position
		return reading.Says.Position == nil
	})
}

// TraceViewingPositions keeps from strangers each position of a record's that came from a file which is for viewing only.
func TraceViewingPositions(folder *asset.Folder, record *dc.Record) {
	const mostRead = 50 // since each pause in the typing waits for it
	viewing := slices.DeleteFunc(slices.Clone(record.Files), func(file dc.File) bool { return !file.ViewingOnly })
	tracePositions(folder, record, viewing[:min(len(viewing), mostRead)])
}

// tracePositions makes each position that is exactly that of one of the files name the file, and so be as public as its original.
func tracePositions(folder *asset.Folder, record *dc.Record, files []dc.File) {
	untraced := func(v dc.Value) bool { return v.File == "" && v.Scheme == profile.PointScheme }
	for _, file := range files {
		if !slices.ContainsFunc(record.Values, untraced) {
			return
		}
		reading, _ := folder.Read(file.SHA256) // a missing file has no position
		for i, v := range record.Values {
			if untraced(v) && reading.IsAt(v) {
				record.Values = slices.Clone(record.Values)
				record.Values[i].File = file.SHA256
			}
		}
	}
}
