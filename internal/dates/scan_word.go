package dates

import "strings"

func (s *scanner) scanPhrase() bool {
	word, length := s.phrase(0)
	if length == 1 && s.hasAt(0, "c") && s.cMeansCentury() {
		word = lexicon["century"]
	}
	s.pos += length
	return length > 0 && s.addWord(word)
}

// phrase finds the longest run of words at offset that is in the lexicon, and where it ends.
func (s *scanner) phrase(offset int) (word token, end int) {
	key := make([]byte, 0, 64)
	for range maxPhraseWords {
		letters := s.letters(offset)
		if letters == "" {
			break
		}
		key = append(key, letters...)
		offset += len(letters)
		if t, ok := lexicon[string(key)]; ok {
			word, end = t, offset
		}
		key = append(key, ' ')
		offset += s.run(offset, " .-")
	}
	return word, end
}

// cMeansCentury tells "19th c." and "C19th" from "c. 1900".
func (s *scanner) cMeansCentury() bool {
	digits := s.run(1, digitChars)
	beforeOrdinal := digits > 0 && endings[s.letters(1+digits)] == ordinal && !strings.Contains(s.text, "cent")
	return beforeOrdinal || s.last().is(ordinal) || s.last().isSmall()
}

// addWord adds a word, or merges it with what stands before it.
func (s *scanner) addWord(word token) bool {
	if word.is(century, fraction) && s.last().is(hyphen) {
		s.pop()
	}
	switch word.kind {
	case filler:
		s.pos += s.run(0, "-")     // an t-ochtú
		return s.pos < len(s.text) // "1916 on" is not 1916
	case event:
		return s.addEvent()
	case dayWord:
		return s.last().is(number, ordinal)
	case fraction:
		if !s.last().is(ordinal) {
			return false
		}
		end := s.pop().value * word.value
		s.addPart(twelfths{end - word.value, end})
		return 0 < end && end <= 12
	case part:
		s.addPart(word.part)
	default:
		s.tokens = append(s.tokens, word)
	}
	return true
}

// addPart makes one part of "early to mid" and "mid-late".
func (s *scanner) addPart(p twelfths) {
	i := len(s.tokens) - 1
	if s.last().joinsRange() || s.last().is(or, and) {
		i--
	}
	if earlier := at(s.tokens, i); earlier.is(part) && earlier.part.to <= p.from {
		p.from = earlier.part.from
		s.tokens = s.tokens[:i]
	}
	s.tokens = append(s.tokens, token{kind: part, part: p})
}

// addEvent starts another date, if one follows. The rest of "1920, printed later" is no part of 1920.
func (s *scanner) addEvent() bool {
	s.pos += s.run(0, ": ")
	rest := s.text[s.pos:]
	if !strings.ContainsAny(rest, digitChars) {
		return strings.Trim(rest, " .?") == "" && !s.last().joinsRange()
	}
	if s.last().is(comma) {
		s.pop()
	}
	if contains(s.tokens, number, decade, century) && !s.last().joinsList() && !s.last().joinsRange() {
		s.tokens = append(s.tokens, token{kind: and})
	}
	return true
}
