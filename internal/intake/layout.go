package intake

import (
	"bufio"
	"io"
	"path"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/source"
)

// findLayouts recognises DSpace's and DRI's folder layouts, and sets each file's kind by its place in them.
// A deposited spreadsheet or web page is then attached, and not read for records.
func (b *Batch) findLayouts() {
	descriptions, listed := map[string]*File{}, map[string]bool{} // of DSpace's items, by folder
	described := map[string]bool{}                                // folders that hold metadata/*.xml
	for _, f := range b.files {
		switch dir := f.dir(); {
		case f.Base() == "dublin_core.xml":
			descriptions[dir] = f
		case f.Base() == "contents":
			listed[dir] = true
		case fold(path.Base(dir)) == "metadata" && f.extension() == ".xml":
			described[path.Dir(dir)] = true
		}
	}
	for _, f := range b.files {
		if item := descriptions[f.dir()]; item != nil {
			placeInItem(f, item, listed[f.dir()])
			continue
		}
		if described[f.dir()] && f.extension() == ".csv" && !f.named {
			f.kind = attachment // a list that accompanies the batch
		}
		for dir := f.dir(); dir != path.Dir(dir) && !f.named; dir = path.Dir(dir) {
			if listed[dir] && descriptions[dir] != nil || fold(path.Base(dir)) == "data" && described[path.Dir(dir)] {
				f.kind = attachment
			}
		}
	}
}

// placeInItem follows DSpace's Simple Archive Format.
func placeInItem(f, description *File, listed bool) {
	switch {
	case f == description:
		f.kind = document
	case f.Base() == "contents":
		f.kind, description.list = companion, f
	case strings.HasPrefix(f.Base(), "metadata_") && f.extension() == ".xml":
		f.kind = companion
		description.parts = append(description.parts, f)
	case listed:
		f.kind = attachment
	}
}

// listedNames reads a DSpace contents file, in which a tab separates each name from its settings.
func listedNames(list *File) (names []string, err error) {
	content, err := list.Open()
	if err != nil {
		return nil, err
	}
	defer content.Close()
	lines := bufio.NewScanner(io.LimitReader(content, source.MaxPassage))
	for lines.Scan() && len(names) <= dc.MaxFiles {
		name, _, _ := strings.Cut(strings.TrimPrefix(lines.Text(), "\uFEFF"), "\t")
		name = strings.TrimSpace(name)
		if name != "" {
			names = append(names, name)
		}
	}
	if err := lines.Err(); err != nil {
		return nil, cannotOpen(list.Name, err)
	}
	return names, nil
}
