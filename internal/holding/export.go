package holding

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/dri/remote"
	"claru/internal/msg"
	"claru/internal/table"
)

// maxExportMegabytes bounds the export that is read.
const maxExportMegabytes = 256

// ReadExport reads the CSV that DRI exports of a collection. Its errors are messages that name the file.
func ReadExport(name string, r io.Reader) ([]remote.Object, error) {
	var headings []string
	var objects []remote.Object
	limited := &io.LimitedReader{R: r, N: maxExportMegabytes << 20}
	rows := map[string]int{}
	for row, err := range table.Read(name, limited, maxExportMegabytes) {
		switch {
		case limited.N == 0:
			return nil, msg.New("holding.export.too-large", msg.Args{Name: name, Count: maxExportMegabytes})
		case err != nil:
			return nil, err
		case headings == nil:
			headings = headingsOf(row)
			if !slices.Contains(headings, "id") {
				return nil, msg.New("holding.export.no-id", msg.Args{Name: name})
			}
			continue
		}
		object := objectOf(headings, row)
		if object.ID == "" {
			const longest = 60
			return nil, msg.New("holding.export.bad-id", msg.Args{Name: name, Line: row.Number, Text: dc.Excerpt(row.Cell(slices.Index(headings, "id")), longest)})
		}
		if earlier := rows[object.ID]; earlier != 0 {
			return nil, msg.New("holding.export.repeated", msg.Args{Name: name, Line: row.Number, Number: int64(earlier)})
		}
		objects, rows[object.ID] = append(objects, object), row.Number
	}
	if len(objects) == 0 {
		return nil, msg.New("holding.export.empty", msg.Args{Name: name})
	}
	return objects, nil
}

// headingsOf gives Title_1 and Title_2, which hold further titles, the heading of the first.
func headingsOf(row table.Row) []string {
	headings := make([]string, len(row.Cells))
	for i, cell := range row.Cells {
		headings[i] = strings.TrimSuffix(strings.TrimRight(strings.ToLower(cell), "0123456789"), "_")
	}
	return headings
}

func objectOf(headings []string, row table.Row) (object remote.Object) {
	for i, heading := range headings {
		switch cell := row.Cell(i); heading {
		case "id":
			object.ID = cmp.Or(object.ID, remote.ReadID(cell))
		case "title":
			object.Titles = append(object.Titles, valuesIn(cell)...)
		case "identifiers", "identifier":
			object.Identifiers = append(object.Identifiers, valuesIn(cell)...)
		case "status":
			object.Status = cmp.Or(object.Status, remote.ReadStatus(cell))
		case "doi", "url":
			object.DOI = cmp.Or(object.DOI, remote.ReadDOI(cell))
		}
	}
	return object
}

// valuesIn returns a cell whole and then in parts, since a bar may part two values or belong to one.
func valuesIn(cell string) []string {
	switch {
	case cell == "":
		return nil
	case strings.Contains(cell, "|"):
		return append([]string{cell}, strings.Split(cell, "|")...)
	}
	return []string{cell}
}
