package intake

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/natural"
)

// Grouping says which files make one record.
type Grouping string

// The groupings.
const (
	EachFile   Grouping = "file"
	EachFolder Grouping = "folder"
	EachStem   Grouping = "stem" // letter_001 and letter_002 are one record
	OneItem    Grouping = "item"
)

// Groupings returns them all, the usual one first.
func Groupings() []Grouping { return []Grouping{EachFile, EachFolder, EachStem, OneItem} }

// Group is the files of one record.
type Group struct {
	Name  string // what its files have in common, such as their folder's name
	Files []int  // their positions among the paths, in the order in which they are attached
}

// companionExtensions are those of files that belong to another of the same name: a sidecar and a transcript.
var companionExtensions = []string{".xmp", ".txt"}

// IsCompanion reports whether a file is of a kind that may belong to another.
func IsCompanion(name string) bool {
	return slices.Contains(companionExtensions, strings.ToLower(path.Ext(name)))
}

// Sorted is files in the natural order of their paths, ready to be divided in any way.
type Sorted struct {
	paths      []string
	leaders    []int         // the files that are no other's companion
	companions map[int][]int // of each leader
}

// Sort puts files in order. A sidecar or a transcript follows the file that it is named after.
func Sort(paths []string) Sorted {
	inOrder := make([]int, len(paths))
	for i := range inOrder {
		inOrder[i] = i
	}
	// Sorting twice makes the order the same however the files arrived.
	slices.SortStableFunc(inOrder, func(x, y int) int { return strings.Compare(paths[x], paths[y]) })
	natural.Sort(inOrder, func(i int) string { return dc.WithoutExtension(paths[i]) })

	companions, follows := companionsOf(paths, inOrder)
	leaders := slices.DeleteFunc(inOrder, func(i int) bool { return follows[i] })
	return Sorted{paths: paths, leaders: leaders, companions: companions}
}

// Divide returns the files of each record.
func (s Sorted) Divide(g Grouping) []Group {
	var groups []Group
	places := map[string]int{}
	for _, i := range s.leaders {
		key, name := g.keyOf(s.paths[i])
		place, met := places[key]
		if !met || key == "" {
			place, groups = len(groups), append(groups, Group{Name: name})
			places[key] = place
		}
		group := &groups[place]
		group.Files = append(group.Files, i)
		for _, companion := range s.companions[i] {
			if !slices.Contains(group.Files, companion) {
				group.Files = append(group.Files, companion)
			}
		}
	}
	return groups
}

// keyOf returns what a file shares with the others of its record, which is nothing if it stands alone.
func (g Grouping) keyOf(file string) (key, name string) {
	folder, stem := path.Dir(file), stemOf(file)
	inFolder := folder != "."
	switch {
	case g == EachStem:
		name = cmp.Or(seriesOf(stem), stem)
		return fold(folder + "/" + name), name
	case g == EachFolder && inFolder:
		return folder, path.Base(folder)
	case g == OneItem && inFolder:
		return "all", path.Base(folder)
	case g == OneItem:
		return "all", cmp.Or(seriesOf(stem), stem)
	}
	return "", stem
}

// companionsOf returns the companions of each file, and which files are some other's companion.
// Both photo.xmp and photo.jpg.xmp belong to photo.jpg.
func companionsOf(paths []string, inOrder []int) (companions map[int][]int, follows map[int]bool) {
	owners := map[string][]int{}
	for _, i := range inOrder {
		if !IsCompanion(paths[i]) {
			for _, name := range slices.Compact([]string{fold(paths[i]), fold(dc.WithoutExtension(paths[i]))}) {
				owners[name] = append(owners[name], i)
			}
		}
	}
	companions, follows = map[int][]int{}, map[int]bool{}
	for _, i := range inOrder {
		if IsCompanion(paths[i]) {
			for _, owner := range owners[fold(dc.WithoutExtension(paths[i]))] {
				companions[owner], follows[i] = append(companions[owner], i), true
			}
		}
	}
	return companions, follows
}
