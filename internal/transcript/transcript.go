// Package transcript gives a page or a recording the text of the .txt file that is named after it.
package transcript

import (
	"io"
	"path"
	"slices"
	"strings"
	"unicode/utf8"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/format/source"
	"claru/internal/msg"
)

// Take fills the empty transcripts of a record's files in place, and says what it did and did not do.
// A text is taken only if it or its page is not among the earlier files, so that a deleted one stays deleted.
func Take(folder *asset.Folder, files, earlier []dc.File) (taken int, notes []msg.Message) {
	had := dc.FilesByID(earlier)
	isNew := func(file dc.File) bool { return had[file.ID()].Name == "" }
	room := dc.MaxTranscribed
	for _, file := range files {
		room -= file.Transcript.Length()
	}
	for position, textFile := range files {
		page := pageOf(files, position)
		if page == nil || !isNew(textFile) && !isNew(*page) {
			continue
		}
		names := msg.Args{Name: textFile.Name, Text: page.Name}
		text, repaired, err := read(folder, textFile)
		length := utf8.RuneCountInString(text)
		switch {
		case err != nil:
			notes = append(notes, msg.New("transcript.unread", names))
		case text == page.Transcript.Text:
		case page.Transcript.Text != "":
			notes = append(notes, msg.New("transcript.kept", names))
		case length > min(room, dc.MaxValueLength):
			notes = append(notes, msg.New("transcript.too-long", names))
		default:
			page.Transcript.Text, room, taken = text, room-length, taken+1
			if repaired {
				notes = append(notes, msg.New("transcript.repaired", names))
			}
		}
	}
	return taken, notes
}

// Accompanies reports whether the file at a position is the text of another, and so no copy of the object.
func Accompanies(files []dc.File, position int) bool { return pageOf(files, position) != nil }

// pageOf returns the file that the text at a position is named after, or nil. Pages from two folders may share a name,
// and then a text follows its own.
func pageOf(files []dc.File, position int) *dc.File {
	name := files[position].Name
	if !strings.EqualFold(path.Ext(name), ".txt") {
		return nil
	}
	isPage := func(file dc.File) bool {
		return asset.KindOf(file.MediaType) != asset.Other && isNamedAfter(name, file.Name)
	}
	for before := position - 1; before >= 0; before-- {
		if isPage(files[before]) {
			return &files[before]
		}
	}
	if after := slices.IndexFunc(files[position:], isPage); after >= 0 {
		return &files[position+after]
	}
	return nil
}

// isNamedAfter takes both letter.txt and letter.jpg.txt to be named after letter.jpg.
func isNamedAfter(text, page string) bool {
	stem := dc.WithoutExtension(text)
	return strings.EqualFold(stem, page) || strings.EqualFold(stem, dc.WithoutExtension(page))
}

// read returns a text as it is stored. It stops soon after the longest that is allowed.
func read(folder *asset.Folder, file dc.File) (text string, repaired bool, err error) {
	stored, err := folder.Open(file.SHA256)
	if err != nil {
		return "", false, err
	}
	defer stored.Close()
	const enough = 2 * utf8.UTFMax * dc.MaxValueLength
	content, err := io.ReadAll(io.LimitReader(source.OpenPlain(file.Name, stored), enough+1))
	if err != nil || len(content) > enough {
		return string(content), false, err
	}
	text, repaired = dc.Clean(string(content))
	return text, repaired, nil
}
