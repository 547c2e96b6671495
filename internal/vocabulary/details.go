package vocabulary

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/store"
)

// Details are what an administrator chooses for a vocabulary.
type Details struct {
	Name, Scheme string
	Fields       []dc.Term
}

// Change alters what differs between the details that someone was shown and those that they sent,
// so that it undoes nobody else's change, and returns the result. Records keep the scheme that they have.
func (l *Library) Change(ctx context.Context, id int64, shown, sent Details) (Details, error) {
	l.naming.Lock()
	defer l.naming.Unlock()
	all, err := l.All(ctx)
	if err != nil {
		return Details{}, err
	}
	v, found := withID(all, id)
	if !found {
		return Details{}, store.ErrNotFound
	}
	next := v.edited(shown, sent)
	switch {
	case next.Name == "":
		return Details{}, msg.New("library.name.needed", msg.Args{})
	case next.Name != v.Name && nameTaken(all, next.Name, id):
		return Details{}, msg.New("library.name.in-use", msg.Args{Name: next.Name})
	case len(next.Fields) == 0:
		return Details{}, errNoFields
	}
	defer l.changed()
	return next, l.store.Vocabularies().Change(ctx, id, next.Name, next.Scheme, next.Fields)
}

func (v Vocabulary) edited(shown, sent Details) Details {
	next := Details{Name: v.Name, Scheme: v.Scheme}
	if name := dc.OneLine(sent.Name); name != dc.OneLine(shown.Name) {
		next.Name = name
	}
	if scheme := dc.OneLine(sent.Scheme); scheme != dc.OneLine(shown.Scheme) {
		next.Scheme = scheme
	}
	for _, field := range distinct(slices.Concat(v.Fields, sent.Fields)) {
		chosen := slices.Contains(sent.Fields, field)
		if chosen == slices.Contains(shown.Fields, field) {
			chosen = slices.Contains(v.Fields, field)
		}
		if chosen {
			next.Fields = append(next.Fields, field)
		}
	}
	return next
}

// nameTaken reports whether any vocabulary but one has a name.
func nameTaken(all []Vocabulary, name string, except int64) bool {
	return slices.ContainsFunc(all, func(v Vocabulary) bool { return v.ID != except && strings.EqualFold(v.Name, name) })
}

// checkName refuses a typed name that is another vocabulary's than the one that is being replaced.
func (asked Loading) checkName(all []Vocabulary, old Vocabulary) error {
	if !strings.EqualFold(asked.Name, old.Name) && nameTaken(all, asked.Name, old.ID) {
		return msg.New("library.name.taken", msg.Args{Name: asked.Name})
	}
	return nil
}

// extension matches how a file's name ends, as in .ttl and .nt.gz.
var extension = regexp.MustCompile(`(?i)(\.[a-z][a-z0-9]{1,5})?(\.gz|\.zip)?$`)

// defaultName returns a file's title or else its name, with a number if that is taken.
func defaultName(all []Vocabulary, title, fileName string) string {
	base := cmp.Or(dc.OneLine(title), dc.OneLine(extension.ReplaceAllString(fileName, "")), fileName)
	name := base
	for n := 2; nameTaken(all, name, 0); n++ {
		name = fmt.Sprintf("%s (%d)", base, n)
	}
	return name
}
