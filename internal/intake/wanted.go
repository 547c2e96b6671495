package intake

import (
	"context"
	"hash/maphash"
	"iter"
	"path"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
)

// Wanted is a file that belongs to a record.
type Wanted struct {
	Name  string  // as the record gives it
	Found []*File // none if the batch lacks it, and several for a series or a file with companions

	namesake *File // it has that name, but is not given to the record
}

// Missing says why the record does not get the file.
func (w Wanted) Missing() msg.Message {
	const longestPath = 255
	name := dc.Excerpt(w.Name, longestPath)
	switch {
	case w.namesake != nil:
		return msg.New("input.file-doubtful", msg.Args{Text: name, Name: w.namesake.Name})
	case dc.IsWebAddress(w.Name):
		return msg.New("input.file-address", msg.Args{Text: w.Name})
	}
	return msg.New("input.file-missing", msg.Args{Text: name})
}

// IsShared reports whether several records name the file, and so all get it.
func (f *File) IsShared() bool { return f.standing.shared && !f.standing.rank.indirect }

// request is a name under which a record looks for files.
type request struct {
	name     string
	ground   ground
	checksum string // if the record lists one
}

var nameSeed = maphash.MakeSeed()

// hash is the same for requests that can only mean the same file.
func (r request) hash() uint64 {
	return maphash.String(nameSeed, path.Clean(fold(slashed(r.name)))+"\x00"+r.checksum)
}

func isNameSeparator(r rune) bool { return r == ';' || r == '|' || r == '\n' }

// requestsIn reads a row's cells of file names. A cell is a list, unless a file has that whole name.
func (b *Batch) requestsIn(cells []string, from *File) (requests []request) {
	for _, cell := range cells {
		whole := request{name: cell, ground: byName}
		if strings.ContainsFunc(cell, isNameSeparator) && slices.ContainsFunc(b.index.claims(whole, from), func(c claim) bool { return c.rank.wholePath }) {
			requests = append(requests, whole)
			continue
		}
		for name := range strings.FieldsFuncSeq(cell, isNameSeparator) {
			name = strings.TrimSpace(name)
			if name != "" {
				requests = append(requests, request{name: name, ground: byName})
			}
		}
	}
	return requests
}

// requestsOf returns the names that a record states, and then those that files may have been given after it.
func requestsOf(item Item, from *File) []request {
	requests := slices.Clone(item.requests)
	for _, file := range item.Record.Files {
		requests = append(requests, request{name: file.Name, ground: byName, checksum: file.SHA256})
	}
	for _, v := range item.Record.Values {
		if v.Term.Plain() == dc.Identifier && from.list == nil && !from.bagged {
			requests = append(requests, request{name: v.Text, ground: byIdentifier})
		}
	}
	return requests
}

// weighClaims reads the batch once beforehand, since a later record may have the better claim to a file.
func (b *Batch) weighClaims(ctx context.Context) error {
	if len(b.index.byBase) == 0 {
		return nil
	}
	record := 0
	for _, f := range b.files {
		if !f.holdsRecords() {
			continue
		}
		// The second reading reports the notes and faults.
		_, err := b.readFile(ctx, f, Visitor{Note: func(string, msg.Message) {}, Record: func(item Item) error {
			record++
			for _, r := range requestsOf(item, f) {
				for _, c := range b.index.claims(r, f) {
					c.file.standing.weigh(c, record, r.hash())
					if c.rank.folders > b.borneOut[c.file.folders] {
						b.borneOut[c.file.folders] = c.rank.folders
					}
				}
			}
			return nil
		}})
		if err != nil {
			return err
		}
	}
	return nil
}

// HeedCatalogue keeps a file that is named after a catalogued record from a record that it fits less well.
// It must be called before [Batch.Read].
func (b *Batch) HeedCatalogue(identifiers iter.Seq2[string, error]) error {
	if len(b.index.byBase) == 0 {
		return nil
	}
	for identifier, err := range identifiers {
		if err != nil {
			return err
		}
		folded := fold(identifier)
		key := looseKey(folded)
		heed := func(base string, closeness fit) {
			for _, f := range b.index.byBase[base] {
				f.catalogued = max(f.catalogued, closeness)
			}
		}
		for _, base := range b.index.byStem[key] {
			heed(base, stemFits[spellingOf(stemOf(base), folded)])
		}
		for _, base := range b.index.bySeries[key] {
			heed(base, seriesFits[spellingOf(seriesOf(stemOf(base)), folded)])
		}
	}
	return nil
}

// withFiles gives a record the files that it names, or failing that those of the first other name that has any.
func (b *Batch) withFiles(item Item, from *File) Item {
	for _, f := range item.originals {
		f.used = true
		item.Wanted = append(item.Wanted, Wanted{Name: f.Base(), Found: []*File{f}})
	}
	preserved := from.preserved
	for _, r := range requestsOf(item, from) {
		var f *File
		f, preserved = takePreserved(preserved, r.checksum)
		if f != nil {
			f.used = true
			item.Wanted = append(item.Wanted, Wanted{Name: r.name, Found: []*File{f}})
			continue
		}
		stated := r.ground >= byName
		if !stated && (len(item.Wanted) > 0 || len(b.index.byBase) == 0) {
			break
		}
		if wanted := b.grant(r, from); stated || wanted.Found != nil {
			item.Wanted = append(item.Wanted, wanted)
		}
	}
	return item
}

func (b *Batch) grant(r request, from *File) Wanted {
	wanted := Wanted{Name: r.name}
	if namesakes := b.index.byBase[fold(path.Base(slashed(r.name)))]; namesakes != nil {
		wanted.namesake = namesakes[0]
	}
	given := map[*File]bool{}
	for _, c := range b.index.claims(r, from) {
		switch {
		case given[c.file] || c.leader != nil && !given[c.leader]:
		case !b.upholds(c):
			wanted.namesake = c.file
		default:
			c.file.used, given[c.file] = true, true
			wanted.Found = append(wanted.Found, c.file)
		}
	}
	return wanted
}

func (b *Batch) upholds(c claim) bool {
	// A folder that other records name rightly has not been renamed or gathered into.
	misplaced := c.moved && c.rank.folders < b.borneOut[c.file.folders]
	outbid := !c.rank.stated() && c.rank.fit < c.file.catalogued
	return c.file.standing.upholds(c) && !misplaced && !outbid
}

// The ids of the notes on a file that goes to no record.
const (
	unmatchedNote  = "input.unmatched"
	tiedNote       = "input.file-tied"
	cataloguedNote = "input.file-catalogued"
)

// leftOver says why a file goes to no record.
func (f *File) leftOver() msg.Message {
	id := unmatchedNote
	switch {
	case f.catalogued > f.standing.rank.fit:
		id = cataloguedNote
	case f.standing.tied:
		id = tiedNote
	}
	return msg.New(id, msg.Args{Name: f.Name})
}
