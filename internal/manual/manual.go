// Package manual turns the Markdown in docs into the pages of Help, and searches them.
package manual

import (
	"fmt"
	"io/fs"
	"strings"
)

const extension = ".md"

// Manual is every page, rendered.
type Manual struct{ Pages []Page }

// Page is one file of the manual.
type Page struct {
	Name     string // the file's, without its extension
	Title    string
	HTML     string
	Sections []Section // the first is the title's
}

// Section is a heading, and the text up to the next.
type Section struct {
	Level   int
	Heading string
	Anchor  string

	text   string
	folded string // the heading and the text, as a search compares them
}

// Read renders the Markdown files in a folder.
func Read(files fs.FS) (*Manual, error) {
	names, err := fs.Glob(files, "*"+extension)
	if err != nil {
		return nil, err
	}
	m := &Manual{}
	for _, name := range names {
		source, err := fs.ReadFile(files, name)
		if err != nil {
			return nil, err
		}
		page, err := render(strings.TrimSuffix(name, extension), source)
		if err != nil {
			return nil, fmt.Errorf("render %s: %w", name, err)
		}
		m.Pages = append(m.Pages, page)
	}
	return m, nil
}

// Page returns the page with a name.
func (m *Manual) Page(name string) (Page, bool) {
	for _, page := range m.Pages {
		if page.Name == name {
			return page, true
		}
	}
	return Page{}, false
}
