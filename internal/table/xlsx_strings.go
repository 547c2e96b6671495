package table

import (
	"bufio"
	"encoding/binary"
	"errors"
	"os"
	"path/filepath"
)

const offsetBytes = 8

// sharedStrings keeps a workbook's texts on disk, since there may be a gigabyte of them.
type sharedStrings struct {
	texts, offsets *os.File
	count          int
}

func (s *sharedStrings) load(p *part, dir string) (err error) {
	s.texts, err = os.Create(filepath.Join(dir, "texts")) //nolint:gosec // the path is our own
	if err != nil {
		return err
	}
	s.offsets, err = os.Create(filepath.Join(dir, "offsets")) //nolint:gosec // the path is our own
	if err != nil {
		return err
	}
	// A failed write is reported by Flush.
	texts, offsets := bufio.NewWriter(s.texts), bufio.NewWriter(s.offsets)
	var end uint64
	_, _ = offsets.Write(make([]byte, offsetBytes))
	for name := range p.inside {
		if name == "si" {
			text := p.richText()
			end += uint64(len(text))
			s.count++
			_, _ = texts.WriteString(text)
			_, _ = offsets.Write(binary.BigEndian.AppendUint64(offsets.AvailableBuffer(), end))
		}
	}
	return errors.Join(texts.Flush(), offsets.Flush())
}

func (s *sharedStrings) at(i int) (string, error) {
	if i < 0 || i >= s.count {
		return "", errDamaged
	}
	var bounds [2 * offsetBytes]byte
	if _, err := s.offsets.ReadAt(bounds[:], int64(i)*offsetBytes); err != nil {
		return "", err
	}
	start, end := binary.BigEndian.Uint64(bounds[:]), binary.BigEndian.Uint64(bounds[offsetBytes:])
	text := make([]byte, end-start)
	_, err := s.texts.ReadAt(text, int64(start)) //nolint:gosec // an offset that load wrote
	return string(text), err
}

func (s *sharedStrings) close() {
	_ = s.texts.Close()
	_ = s.offsets.Close()
}
