package exporter

import (
	"bufio"
	"encoding/gob"
	"io"
	"iter"
	"math"
	"os"

	"claru/internal/dc"
	"claru/internal/intake"
	"claru/internal/sheet"
)

// Sourced is a record and where it came from.
type Sourced struct {
	Record  dc.Record
	File    string       // empty for a record from the catalogue
	Ordinal int          // its place among the file's records, from 1
	Origin  sheet.Origin // the saved record that it is, or that it was exported from

	// A record from a file with a hierarchy has these, as an [intake.Item] does.
	Tier      *intake.Tier
	Describes bool

	Unapproved bool // nothing of it may go out, so the record is empty
	Superseded bool // it is the approved revision, and a later one waits for review
}

// Spool holds records in a temporary file. With it, input of any size can be read
// to its last line, and only once, before anything is written.
type Spool struct {
	file    *os.File
	buffer  *bufio.Writer
	encoder *gob.Encoder
	length  int
}

// NewSpool returns an empty spool, which the caller must close.
func NewSpool() (*Spool, error) {
	file, err := os.CreateTemp("", "claru-records-")
	if err != nil {
		return nil, err
	}
	// Where an open file can lose its name, not even a crash leaves it behind.
	_ = os.Remove(file.Name())
	buffer := bufio.NewWriter(file)
	return &Spool{file: file, buffer: buffer, encoder: gob.NewEncoder(buffer)}, nil
}

// Close discards the records.
func (s *Spool) Close() error {
	defer os.Remove(s.file.Name())
	return s.file.Close()
}

// Add appends a record.
func (s *Spool) Add(record Sourced) error {
	s.length++
	return s.encoder.Encode(record)
}

// Len returns the number of records.
func (s *Spool) Len() int { return s.length }

// All yields the records in the order in which they were added. An error ends the sequence.
func (s *Spool) All() iter.Seq2[Sourced, error] {
	return func(yield func(Sourced, error) bool) {
		if err := s.buffer.Flush(); err != nil {
			yield(Sourced{}, err)
			return
		}
		decoder := gob.NewDecoder(io.NewSectionReader(s.file, 0, math.MaxInt64))
		for range s.length {
			var record Sourced
			err := decoder.Decode(&record)
			if !yield(record, err) || err != nil {
				return
			}
		}
	}
}
