package intake

import (
	"path"
	"slices"
	"sort"
	"strings"

	"golang.org/x/text/unicode/norm"

	"claru/internal/dc"
	"claru/internal/natural"
)

// fileIndex finds the files that a name may mean. Its keys are folded.
type fileIndex struct {
	byBase   map[string][]*File  // in the order of their folders, from the innermost
	byStem   map[string][]string // the bases, by the loose key of their stems
	bySeries map[string][]string // letter_001.tif under letter
}

func indexFiles(files []*File) fileIndex {
	x := fileIndex{byBase: map[string][]*File{}, byStem: map[string][]string{}, bySeries: map[string][]string{}}
	for _, f := range files {
		if f.kind != attachment || f.bagged {
			continue
		}
		base := fold(f.Base())
		f.folders = outwards(f.Name)
		x.byBase[base] = append(x.byBase[base], f)
		if len(x.byBase[base]) > 1 {
			continue
		}
		if key := looseKey(stemOf(base)); key != "" {
			x.byStem[key] = append(x.byStem[key], base)
		}
		if key := looseKey(seriesOf(stemOf(base))); key != "" {
			x.bySeries[key] = append(x.bySeries[key], base)
		}
	}
	for _, namesakes := range x.byBase {
		slices.SortStableFunc(namesakes, func(a, b *File) int { return strings.Compare(a.folders, b.folders) })
	}
	return x
}

// claims returns the claims that a request makes, in the order in which the files are attached.
func (x fileIndex) claims(r request, from *File) []claim {
	name := slashed(r.name)
	if dc.IsWebAddress(r.name) {
		if r.ground == byIdentifier {
			return nil
		}
		name = path.Base(name)
	}
	if r.ground == byManifest {
		return claimsOn(x.at(path.Join(from.dir(), name)), name, rank{ground: r.ground, fit: fullName}, from)
	}
	var claims []claim
	// A reference such as P/1/2 does not mean a file that is called just 2.
	if r.ground == byName || r.ground == byIdentifier && dc.FileExtension(name) != "" {
		claims = x.onPath(name, rank{ground: r.ground, fit: fullName}, from)
	}
	if claims == nil {
		claims = x.withoutExtension(name, r.ground, from)
	}
	if r.checksum != "" {
		return claims // a record that lists its files with their checksums lists them all
	}
	return x.withCompanions(claims)
}

// withoutExtension takes a name's slashes first for marks that a file's name cannot hold, and then for folders.
func (x fileIndex) withoutExtension(name string, g ground, from *File) []claim {
	if g == byName && strings.EqualFold(path.Ext(name), ".xml") {
		name = dc.WithoutExtension(name) // DRI's spreadsheets name the XML file that each row is to become
	}
	claims := x.bearing(name, "", g, from)
	if folders, last := path.Split(name); claims == nil && folders != "" {
		claims = x.bearing(last, folders, g, from)
		if g == byIdentifier { // P/1/2 is not a path to any file called 2
			claims = slices.DeleteFunc(claims, func(c claim) bool { return !c.rank.wholePath })
		}
	}
	natural.Sort(claims, func(c claim) string { return stemOf(c.file.Name) })
	return claims
}

// bearing claims the files that are named after a reference, and those of its numbered series.
func (x fileIndex) bearing(reference, folders string, g ground, from *File) (claims []claim) {
	folded := fold(reference)
	key := looseKey(folded)
	add := func(bases []string, stem func(base string) string, fits map[spelling]fit) {
		var closest spelling
		for _, base := range bases {
			closest = max(closest, spellingOf(stem(base), folded))
		}
		for _, base := range bases {
			if spellingOf(stem(base), folded) != closest {
				continue
			}
			// The reference keeps its own letter case, which can tell two files apart.
			name := base
			if rest, begins := strings.CutPrefix(base, folded); begins {
				name = reference + rest
			}
			claims = append(claims, x.onPath(folders+name, rank{ground: g, fit: fits[closest]}, from)...)
		}
	}
	add(x.byStem[key], stemOf, stemFits)
	add(x.bySeries[key], func(base string) string { return seriesOf(stemOf(base)) }, seriesFits)
	return claims
}

// onPath claims the file whose folders agree best with a name's, and of several such the nearest.
func (x fileIndex) onPath(name string, r rank, from *File) []claim {
	namesakes := x.byBase[fold(path.Base(name))]
	if namesakes == nil {
		return nil
	}
	if beside := x.at(path.Join(from.dir(), name)); len(beside) > 0 {
		return claimsOn(beside, name, r, from)
	}
	folders := outwards(name)
	files := under(namesakes, folders)
	for len(files) == 0 {
		folders = folders[:strings.LastIndex(folders[:len(folders)-1], "/")+1]
		files = under(namesakes, folders)
	}
	if named := outwards(name); named != folders {
		files = slices.DeleteFunc(slices.Clone(files), func(f *File) bool { return !mayHaveMoved(f, named, from) })
	}
	return claimsOn(nearest(files, from), name, r, from)
}

// at returns the files with this very path, whatever its letter case.
func (x fileIndex) at(name string) []*File {
	folders := outwards(name)
	files := under(x.byBase[fold(path.Base(name))], folders)
	return files[:sort.Search(len(files), func(i int) bool { return files[i].folders != folders })]
}

// under returns the files whose innermost folders are the given ones.
func under(namesakes []*File, folders string) []*File {
	rest := namesakes[sort.Search(len(namesakes), func(i int) bool { return namesakes[i].folders >= folders }):]
	return rest[:sort.Search(len(rest), func(i int) bool { return !strings.HasPrefix(rest[i].folders, folders) })]
}

// compareFolders counts the innermost folders that two paths share, and returns the first of each that differs, if any.
func compareFolders(a, b string) (shared int, inA, inB string) {
	for {
		inA, a, _ = strings.Cut(a, "/")
		inB, b, _ = strings.Cut(b, "/")
		if inA != inB || inA == "" {
			return shared, inA, inB
		}
		shared++
	}
}

// mayHaveMoved reports whether a file can be the one that a record places in other folders.
// People gather files for an import, but do not move them from Box 2 to Box 1.
func mayHaveMoved(f *File, named string, from *File) bool {
	shared, said, found := compareFolders(named, f.folders)
	gathered := f.named || f.dir() == path.Clean(slashed(f.input.Name)) || f.dir() == from.dir()
	return found == "" || !areSiblings(said, found) && (shared > 0 || gathered)
}

// claimsOn claims the file that a name means. If only letter case could tell several apart and does not, each claim is unsure.
func claimsOn(files []*File, name string, r rank, from *File) (claims []claim) {
	folders, base := outwards(name), norm.NFC.String(path.Base(name))
	for _, f := range files {
		shared, said, found := compareFolders(folders, f.folders)
		r.folders, r.wholePath, r.nearness = shared, said == "", nearness(f, from.dir()+"/")
		r.sameCase = norm.NFC.String(stemOf(f.Name)) == stemOf(base)
		claims = append(claims, claim{file: f, rank: r, moved: said != "" && found != ""})
	}
	inOneFolder := !slices.ContainsFunc(files, func(f *File) bool { return f.folders != files[0].folders })
	if inOneFolder && slices.ContainsFunc(claims, func(c claim) bool { return c.rank.sameCase }) {
		claims = slices.DeleteFunc(claims, func(c claim) bool { return !c.rank.sameCase })
	}
	for i := range claims {
		claims[i].unsure = len(claims) > 1
	}
	return claims
}

// withCompanions puts each file's transcript and sidecar after it.
func (x fileIndex) withCompanions(claims []claim) (all []claim) {
	follows := map[*File]bool{}
	for _, c := range claims {
		all = append(all, c)
		if c.unsure || IsCompanion(c.file.Name) {
			continue
		}
		for _, extension := range companionExtensions {
			for _, f := range slices.Concat(x.at(dc.WithoutExtension(c.file.Name)+extension), x.at(c.file.Name+extension)) {
				companion := claim{file: f, leader: c.file, rank: c.rank}
				companion.rank.indirect = true
				all, follows[f] = append(all, companion), true
			}
		}
	}
	return slices.DeleteFunc(all, func(c claim) bool { return c.leader == nil && follows[c.file] })
}

// nearest keeps the files that share the most folders with another, and of those the ones right beside it.
func nearest(files []*File, to *File) (closest []*File) {
	best, there := -1, to.dir()+"/"
	for _, f := range files {
		score := nearness(f, there)
		if score > best {
			best, closest = score, nil
		}
		if score == best {
			closest = append(closest, f)
		}
	}
	return closest
}

func nearness(f *File, folder string) (score int) {
	for i := 0; i < min(len(f.Name), len(folder)) && f.Name[i] == folder[i]; i++ {
		if folder[i] == '/' {
			score += 2
		}
	}
	if rest, inside := strings.CutPrefix(f.Name, folder); inside && !strings.Contains(rest, "/") {
		score++
	}
	return score
}
