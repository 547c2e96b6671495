package xmlscan

import (
	"html"
	"regexp"
)

const (
	maxEntities     = 1000
	maxEntityLength = 500 // in bytes, once expanded
)

var (
	internalEntity  = regexp.MustCompile(`<!ENTITY\s+([^\s%]+)\s+(?:"([^"<]*)"|'([^'<]*)')`)
	entityReference = regexp.MustCompile(`&[^;&\s]+;`)
)

// ExpandEntities lets the document declare short entities of plain text, as RDF/XML does for its namespaces.
// One that is long, holds markup or is kept in another file is still refused where it is used.
func (s *Scanner) ExpandEntities() { s.decoder.Entity = map[string]string{} }

func (s *Scanner) declareEntities(doctype string) {
	entities := s.decoder.Entity
	if entities == nil {
		return
	}
	for _, match := range internalEntity.FindAllStringSubmatch(doctype, maxEntities) {
		name, value := match[1], match[2]+match[3]
		if _, declared := entities[name]; declared || len(value) > maxEntityLength || len(entities) == maxEntities {
			continue
		}
		known := true
		value = entityReference.ReplaceAllStringFunc(value, func(reference string) string {
			if earlier, declared := entities[reference[1:len(reference)-1]]; declared {
				return earlier
			}
			character := html.UnescapeString(reference)
			known = known && character != reference
			return character
		})
		if known && len(value) <= maxEntityLength {
			entities[name] = value
			s.input.longestEntity = max(s.input.longestEntity, len(value))
		}
	}
}
