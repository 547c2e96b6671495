package thesaurus

import (
	"errors"
	"io"

	"claru/internal/format/source"
	"claru/internal/msg"
)

// eachLine gives take the lines of a text file, whatever their ends. It returns a note if the encoding was guessed.
func eachLine(f file, take func(line string, at position) error) ([]msg.Message, error) {
	text := source.OpenPlain(f.name, f.open())
	var notes []msg.Message
	var line []byte
	for last := byte(0); ; {
		b, err := text.ReadByte()
		ended := errors.Is(err, io.EOF)
		if err != nil && !ended {
			return nil, err
		}
		secondHalf := last == '\r' && b == '\n'
		last = b
		if secondHalf {
			continue
		}
		if !ended && b != '\n' && b != '\r' {
			line = append(line, b)
			continue
		}
		whole, at := string(line), position{f.name, text.Line()}
		if notes == nil && text.Guessed(whole) {
			notes = append(notes, at.message("thesaurus.legacy", whole))
		}
		if err := take(whole, at); err != nil || ended {
			return notes, err
		}
		line = line[:0]
		text.StartPassage()
	}
}
