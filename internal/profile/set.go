package profile

import (
	"embed"
	"fmt"
	"io/fs"
	"slices"
	"sync"
)

// Set is the profiles on offer, in the order in which they are listed. The first is the default.
type Set []*Profile

//go:embed profiles/*.yaml
var builtInFiles embed.FS

// BuiltIn returns the profiles that come with the program, in the order of their file names.
var BuiltIn = sync.OnceValue(func() Set {
	set, err := loadAll(builtInFiles)
	if err != nil {
		panic("profile: " + err.Error())
	}
	return set
})

// Default returns the profile of a record that names none.
func (s Set) Default() *Profile { return s[0] }

// Lookup finds a profile by its id.
func (s Set) Lookup(id string) (*Profile, bool) {
	return s.find(func(p *Profile) bool { return p.ID == id })
}

// Of returns the profile with the given id, or the default, so that a record outlives its profile.
func (s Set) Of(id string) *Profile {
	if p, known := s.Lookup(id); known {
		return p
	}
	return s.Default()
}

// Owner returns the first built-in profile whose own format this is, preferring one that is simple or not as asked.
// An uploaded profile is never the answer, or it would change how every other record is read and written.
func (s Set) Owner(format string, simple bool) (*Profile, bool) {
	owns := func(p *Profile) bool { return !p.uploaded && p.Owns(format) }
	if p, found := s.find(func(p *Profile) bool { return owns(p) && p.Simple() == simple }); found {
		return p, true
	}
	return s.find(owns)
}

// Forms returns the built-in profiles that extend a profile and are listed after it: its forms for kinds of item.
func (s Set) Forms(p *Profile) Set {
	later := slices.Clone(s[slices.Index(s, p)+1:])
	return slices.DeleteFunc(later, func(other *Profile) bool { return other.uploaded || other.Extends != p.ID })
}

func (s Set) find(match func(*Profile) bool) (*Profile, bool) {
	if i := slices.IndexFunc(s, match); i >= 0 {
		return s[i], true
	}
	return nil, false
}

// loadAll reads a file once the profile that it extends has been read, whatever their order.
func loadAll(files fs.FS) (Set, error) {
	names, err := fs.Glob(files, "profiles/*.yaml")
	if err != nil {
		return nil, err
	}
	sources := make([]source, len(names))
	for i, name := range names {
		data, err := fs.ReadFile(files, name)
		if err == nil {
			sources[i], err = parse(data)
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	set := make(Set, len(names))
	for i, source := range sources {
		set[i], err = source.inherit(sources, len(sources))
		if err == nil {
			err = set[i].link()
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", names[i], err)
		}
	}
	return set, nil
}
