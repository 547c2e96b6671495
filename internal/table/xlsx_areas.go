package table

import (
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"
)

// area is a block of cells that are merged, or that link to an address. Columns count from zero, and rows from one.
type area struct {
	top, bottom, left, right int
	text                     string // the address, or what the merged cells show
}

// parseCell reads a reference such as B3.
func parseCell(ref string) (column, row int, ok bool) {
	const letters = 26
	i := 0
	for ; i < len(ref) && 'A' <= ref[i] && ref[i] <= 'Z' && column <= MaxColumns; i++ {
		column = column*letters + int(ref[i]-'A') + 1
	}
	row, err := strconv.Atoi(ref[i:])
	return column - 1, row, err == nil && 0 < column && column <= MaxColumns
}

// sweep gives the areas that cross each row, going down a sheet.
type sweep struct {
	waiting []area // by their top row
	active  []area
}

func (s *sweep) add(ref, text string) {
	first, last, isRange := strings.Cut(strings.ReplaceAll(ref, "$", ""), ":")
	if !isRange {
		last = first
	}
	left, top, firstOK := parseCell(first)
	right, bottom, lastOK := parseCell(last)
	if firstOK && lastOK && left <= right {
		s.waiting = append(s.waiting, area{top, bottom, left, right, text})
	}
}

func (s *sweep) moveTo(row int) error {
	for len(s.waiting) > 0 && s.waiting[0].top <= row {
		s.active, s.waiting = append(s.active, s.waiting[0]), s.waiting[1:]
	}
	s.active = slices.DeleteFunc(s.active, func(a area) bool { return a.bottom < row })
	width := 0
	for _, a := range s.active {
		width += a.right - a.left + 1
	}
	if width > 2*MaxColumns { // they overlap, over and over
		return errIntricate
	}
	return nil
}

// areas reads a sheet's merged cells and links, which are listed after its rows.
func (b *book) areas(t tab) (merged, links sweep, err error) {
	related, err := b.relations(t.path)
	if err != nil {
		return merged, links, err
	}
	err = b.read(t.path, func(p *part) error {
		var held budget
		p.skipCells()
		for name := range p.inside {
			switch target := related[p.attr("id")].target; {
			case name == "mergeCell":
				merged.add(p.attr("ref"), "")
			case name == "hyperlink" && target != "":
				if place := p.attr("location"); place != "" {
					target += "#" + place
				}
				links.add(p.attr("ref"), target)
			default:
				continue
			}
			if err := held.spend(related[p.attr("id")].target, p.attr("location")); err != nil {
				return err
			}
		}
		return nil
	})
	for _, areas := range [][]area{merged.waiting, links.waiting} {
		slices.SortStableFunc(areas, func(a, b area) int { return a.top - b.top })
	}
	return merged, links, err
}

// bareAddress takes off what a spreadsheet adds when it makes a link of typed text.
func bareAddress(address string) string {
	if plain, err := url.PathUnescape(address); err == nil {
		address = plain
	}
	address = strings.ToLower(strings.TrimSpace(strings.ReplaceAll(address, `\`, "/")))
	for _, scheme := range []string{"mailto:", "http://", "https://", "file:///"} {
		address = strings.TrimPrefix(address, scheme)
	}
	return strings.TrimSuffix(address, "/")
}

// namesLinkedFile reports whether a cell is the name of the local file that it links to.
func namesLinkedFile(text, address string) bool {
	return !strings.HasPrefix(address, "http") && path.Base(bareAddress(address)) == path.Base(bareAddress(text))
}
