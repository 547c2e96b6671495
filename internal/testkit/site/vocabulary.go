package site

import (
	"strings"

	"claru/internal/dc"
	"claru/internal/vocabulary"
)

// LoadVocabulary loads a thesaurus or a gazetteer for some fields, from the text of a file.
func (s *Site) LoadVocabulary(fileName, text, scheme string, fields ...dc.Term) vocabulary.Vocabulary {
	s.t.Helper()
	loaded, err := s.Catalog.Vocabularies.LoadNow(s.t.Context(), vocabulary.Loading{
		Scheme: scheme, Fields: fields, FileName: fileName, File: strings.NewReader(text),
	})
	must(s.t, err)
	return loaded.Vocabulary
}
