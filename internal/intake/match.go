package intake

import (
	"path"
	"regexp"
	"slices"
	"strings"
)

// fileIndex finds the files that can be attached. Its keys are folded.
type fileIndex struct {
	byPath   map[string]*File
	byBase   map[string][]*File
	byStem   map[string][]*File
	bySeries map[string][]*File // letter_001.tif under letter
	owned    map[*File][]*File  // by the file of records that they are named after
}

var numbered = regexp.MustCompile(`^(.+)[_-]\d+$`)

func seriesOf(stem string) string {
	if match := numbered.FindStringSubmatch(stem); match != nil {
		return match[1]
	}
	return ""
}

func indexFiles(files []*File) fileIndex {
	x := fileIndex{
		byPath: map[string]*File{}, byBase: map[string][]*File{}, byStem: map[string][]*File{},
		bySeries: map[string][]*File{}, owned: map[*File][]*File{},
	}
	documents := map[string][]*File{}
	for _, f := range files {
		if stem := fold(stemOf(f.Name)); f.kind == document && f.list == nil {
			beside := f.dir() + "/" + stem
			documents[stem] = append(documents[stem], f)
			documents[beside] = append(documents[beside], f)
		}
	}
	for _, f := range files {
		if f.kind != attachment {
			continue
		}
		base, stem := fold(f.Base()), fold(stemOf(f.Name))
		x.byBase[base] = append(x.byBase[base], f)
		x.byStem[stem] = append(x.byStem[stem], f)
		x.byPath[fold(path.Clean(f.Name))] = f
		series := seriesOf(stem)
		if series != "" {
			x.bySeries[series] = append(x.bySeries[series], f)
		}
		for _, key := range []string{f.dir() + "/" + stem, f.dir() + "/" + series, stem, series} {
			if owners := nearest(documents[key], f); len(owners) == 1 {
				x.owned[owners[0]] = append(x.owned[owners[0]], f)
				break
			}
		}
	}
	return x
}

func (x fileIndex) inFolder(dir, name string) []*File {
	if f := x.byPath[fold(path.Join(dir, strings.ReplaceAll(name, `\`, "/")))]; f != nil {
		return []*File{f}
	}
	return nil
}

// named returns what a file of records means by a name, which may have a path, lack its extension or stand for a series.
// It returns nothing where the name fits files in several folders equally well.
func (x fileIndex) named(name string, from *File) []*File {
	if beside := x.inFolder(from.dir(), name); beside != nil {
		return beside
	}
	name = path.Clean(fold(strings.ReplaceAll(name, `\`, "/")))
	base := path.Base(name)
	if same := x.byBase[base]; same != nil {
		onPath := slices.DeleteFunc(slices.Clone(same), func(f *File) bool { return !strings.HasSuffix("/"+fold(f.Name), "/"+name) })
		if len(onPath) > 0 {
			same = onPath
		}
		same = nearest(same, from)
		if len(same) > 1 {
			return nil
		}
		return same
	}
	// DRI's spreadsheets name the XML file that each row is to become.
	return x.withStem(strings.TrimSuffix(base, ".xml"), from)
}

// namedAfter returns the files that bear an identifier. An archive's reference such as P/1/2 is not a path to any file
// called 2: its slashes are folders, or have become something that a file's name can hold.
func (x fileIndex) namedAfter(identifier string, from *File) []*File {
	reference := fold(identifier)
	last := path.Base(reference)
	if !strings.Contains(reference, "/") || x.byBase[last] != nil {
		return x.named(identifier, from)
	}
	// No series is looked for, or P/1 would take the files of P/1/2.
	for _, standIn := range []string{"_", "-", ".", " "} {
		if found := x.byStem[strings.ReplaceAll(reference, "/", standIn)]; found != nil {
			return nearest(found, from)
		}
	}
	var inFolders []*File
	for _, f := range x.byStem[last] {
		if strings.HasSuffix("/"+fold(f.dir())+"/"+last, "/"+reference) {
			inFolders = append(inFolders, f)
		}
	}
	return nearest(inFolders, from)
}

func (x fileIndex) withStem(stem string, from *File) []*File {
	if exact := x.byStem[stem]; exact != nil {
		return nearest(exact, from)
	}
	return nearest(x.bySeries[stem], from)
}

// nearest keeps the files that share the most folders with another, and of those the ones right beside it.
func nearest(files []*File, to *File) (closest []*File) {
	if len(files) < 2 {
		return files
	}
	best, there := -1, to.dir()+"/"
	for _, f := range files {
		score := 2 * sharedFolders(f.Name, there)
		if len(f.Name) > len(there) && strings.HasPrefix(f.Name, there) && !strings.Contains(f.Name[len(there):], "/") {
			score++
		}
		if score > best {
			best, closest = score, nil
		}
		if score == best {
			closest = append(closest, f)
		}
	}
	return closest
}

func sharedFolders(a, b string) (shared int) {
	for i := 0; i < min(len(a), len(b)) && a[i] == b[i]; i++ {
		if a[i] == '/' {
			shared++
		}
	}
	return shared
}
