package thesaurus

import (
	"cmp"
	"hash/fnv"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
)

const maxEntries = 1_000_000

// entry is a term of a file that refers to terms by their names: a row of a table, or a paragraph of tagged text.
type entry struct {
	Concept // its links are names, not yet keys
	at      position
	id      string   // the file's own number for it, if any
	use     []string // the terms to use instead, if it is not preferred

	translated bool // the file has a row for each language
}

// digest stands for a name, so that the index of a large file stays small.
type digest uint64

func digestOf(name string) digest {
	hash := fnv.New64a()
	_, _ = hash.Write([]byte(name)) // it cannot fail
	return digest(hash.Sum64())
}

func (d digest) key() string { return strconv.FormatUint(uint64(d), 36) }

// identity is the same for the entries that describe one concept.
func (e entry) identity() digest {
	if shared := e.sharedName(); shared != "" {
		return digestOf(shared)
	}
	return digestOf(e.id + "\n" + e.Preferred[0].Text)
}

// sharedName is what joins entries with different labels. Without a row for each language,
// a number that several terms have is more likely that of their class.
func (e entry) sharedName() string {
	if e.translated {
		return cmp.Or(e.URI, e.id)
	}
	return e.URI
}

// index finds a preferred term by its label, its number or its URI.
type index struct {
	terms   map[digest]digest
	labels  map[digest]digest // the preferred label for each shared name and language
	hasUse  bool
	given   map[digest]bool // other labels, which a file may state at both ends, as USE and UF
	unknown tally
}

// readEntries goes through a file twice: first to learn its terms, and then to give them with their links.
func (r *reading) readEntries(each func(take func(entry) error) error) error {
	x := &index{terms: map[digest]digest{}, labels: map[digest]digest{}, given: map[digest]bool{}}
	count := 0
	err := each(func(e entry) error {
		count++
		if count > maxEntries {
			return e.at.message("thesaurus.many-terms", "")
		}
		x.learn(e)
		return cmp.Or(e.at.check(e.Concept), x.claim(e))
	})
	if err != nil {
		return err
	}
	err = each(func(e entry) error {
		for _, c := range x.concepts(e) {
			if err := r.give(c); err != nil {
				return err
			}
		}
		return nil
	})
	r.note(x.unknown.notes()...)
	return err
}

func (x *index) learn(e entry) {
	if !e.isPreferred() {
		x.hasUse = true
		return
	}
	identity := e.identity()
	learn := func(name string) {
		if _, known := x.terms[digestOf(name)]; !known && name != "" {
			x.terms[digestOf(name)] = identity
		}
	}
	learn(e.URI)
	learn(e.id)
	for _, label := range e.Preferred {
		learn(label.Text)
		learn(anyCase(label.Text))
	}
}

// claim refuses a second term with the URI or number of another, since the two would become one.
func (x *index) claim(e entry) error {
	shared := e.sharedName()
	if shared == "" || !e.isPreferred() {
		return nil
	}
	for _, label := range e.Preferred {
		slot, text := digestOf(shared+"\n"+label.Lang), digestOf(label.Text)
		if earlier, taken := x.labels[slot]; taken && earlier != text {
			return e.at.message("thesaurus.shared-name", label.Text)
		}
		x.labels[slot] = text
	}
	return nil
}

// isPreferred allows for tables whose USE column repeats the term when it is the one to use.
func (e entry) isPreferred() bool {
	return len(e.use) == 0 || len(e.use) == 1 && dc.OneLine(e.use[0]) == e.Preferred[0].Text
}

// anyCase is a spelling that no exact name has.
func anyCase(name string) string { return "\n" + strings.ToLower(name) }

func (x *index) find(name string) (digest, bool) {
	if identity, found := x.terms[digestOf(name)]; found {
		return identity, true
	}
	identity, found := x.terms[digestOf(anyCase(name))]
	return identity, found
}

// keys returns those of the terms that are named. A name that is not a term may be a list of them.
func (x *index) keys(names []string, at position) (keys []string) {
	for _, name := range names {
		if identity, found := x.find(dc.OneLine(name)); found {
			keys = append(keys, identity.key())
			continue
		}
		for _, part := range splitList(name) {
			if identity, found := x.find(part); found {
				keys = append(keys, identity.key())
			} else {
				x.unknown.add("thesaurus.unknown-term", at, part)
			}
		}
	}
	return keys
}

func (x *index) concepts(e entry) (concepts []Concept) {
	if e.isPreferred() {
		c := e.Concept
		c.Key = e.identity().key()
		c.Others = x.notYetGiven(c.Key, c.Others)
		c.Broader, c.Narrower, c.Related = x.keys(c.Broader, e.at), x.keys(c.Narrower, e.at), x.keys(c.Related, e.at)
		return []Concept{c}
	}
	for _, key := range x.keys(e.use, e.at) {
		if others := x.notYetGiven(key, slices.Concat(e.Preferred, e.Others)); len(others) > 0 {
			concepts = append(concepts, Concept{Key: key, Others: others})
		}
	}
	return concepts
}

func (x *index) notYetGiven(key string, labels []Label) (fresh []Label) {
	if !x.hasUse {
		return labels
	}
	for _, label := range labels {
		if d := digestOf(key + "\n" + label.Lang + "\n" + label.Text); !x.given[d] {
			x.given[d] = true
			fresh = append(fresh, label)
		}
	}
	return fresh
}

// splitList divides a cell at semicolons, bars and line ends. A comma is too common inside a term.
func splitList(cell string) (items []string) {
	for item := range strings.FieldsFuncSeq(cell, func(c rune) bool { return c == ';' || c == '|' || c == '\n' }) {
		item = dc.OneLine(item)
		if item != "" {
			items = append(items, item)
		}
	}
	return items
}
