package embedded

import (
	"bytes"
	"io"
	"sort"
)

// splice reads as its parts laid end to end.
type splice struct {
	parts []*io.SectionReader
	ends  []int64
	size  int64
}

func (s *splice) add(from io.ReaderAt, at, length int64) {
	s.size += length
	s.parts, s.ends = append(s.parts, io.NewSectionReader(from, at, length)), append(s.ends, s.size)
}

func (s *splice) addBytes(data []byte) { s.add(bytes.NewReader(data), 0, int64(len(data))) }

func (s *splice) ReadAt(p []byte, at int64) (n int, err error) {
	for i := sort.Search(len(s.ends), func(i int) bool { return s.ends[i] > at }); i < len(s.parts) && n < len(p); i++ {
		wanted := int(min(int64(len(p)-n), s.ends[i]-at))
		got, err := s.parts[i].ReadAt(p[n:n+wanted], at-s.ends[i]+s.parts[i].Size())
		n, at = n+got, at+int64(got)
		if got < wanted {
			return n, err
		}
	}
	if n < len(p) {
		return n, io.EOF
	}
	return n, nil
}
