package xmlscan

import (
	"errors"
	"regexp"
	"strings"

	"claru/internal/msg"
)

// faults gives a message for each of the decoder's errors, which differ only in their text. The first match counts.
var faults = []struct{ clue, id string }{
	{"character entity", "read-error.xml-ampersand"},
	{"EOF", "read-error.ends-early"},
	{"attribute value", "read-error.xml-attribute"},
}

var (
	refusedEntity  = regexp.MustCompile(`character entity (&([^;\s]+);)`)
	declaredEntity = regexp.MustCompile(`ENTITY\s+(\S+)`)
)

// explain turns an error from the decoder into a message.
func (s *Scanner) explain(err error) error {
	if _, worded := errors.AsType[msg.Message](err); worded {
		return err
	}
	if match := refusedEntity.FindStringSubmatch(err.Error()); match != nil {
		if s.declaresEntity(match[2]) {
			return s.Fail("read-error.xml-declared-entity", msg.Args{Text: match[1]})
		}
		return s.Fail("read-error.xml-unknown-entity", msg.Args{Text: match[1]})
	}
	for _, fault := range faults {
		if strings.Contains(err.Error(), fault.clue) {
			return s.Fail(fault.id, msg.Args{})
		}
	}
	return s.Fail("read-error.xml-syntax", msg.Args{})
}

func (s *Scanner) declaresEntity(name string) bool {
	for _, match := range declaredEntity.FindAllStringSubmatch(s.doctype, -1) {
		if match[1] == name {
			return true
		}
	}
	return false
}
