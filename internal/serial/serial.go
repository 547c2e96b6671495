// Package serial reads and fills in patterns of identifiers, such as PH-{0000}.
package serial

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"claru/internal/msg"
)

// MaxNumber is the highest that a counter can be set to.
const MaxNumber = 999_999_999_999

const maxLength = 100

// Pattern is text round a number. The zero Pattern gives no identifiers.
type Pattern struct {
	Before, After string
	Digits        int // the fewest; a shorter number gets leading zeros
}

var shape = regexp.MustCompile(`^([^{}\n]*)\{(0{1,12})\}([^{}\n]*)$`)

// Parse reads a pattern, in which zeros between braces stand for the number. Empty text gives the zero Pattern.
func Parse(text string) (Pattern, error) {
	parts := shape.FindStringSubmatch(text)
	switch {
	case text == "":
		return Pattern{}, nil
	case utf8.RuneCountInString(text) > maxLength:
		return Pattern{}, msg.New("collection.pattern.long", msg.Args{Count: maxLength})
	case parts == nil:
		return Pattern{}, msg.New("collection.pattern.shape", msg.Args{})
	}
	return Pattern{Before: parts[1], Digits: len(parts[2]), After: parts[3]}, nil
}

// IsZero reports whether there is no pattern.
func (p Pattern) IsZero() bool { return p.Digits == 0 }

// Identifier returns the identifier with the given number.
func (p Pattern) Identifier(number int64) string {
	if p.IsZero() {
		return ""
	}
	return fmt.Sprintf("%s%0*d%s", p.Before, p.Digits, number, p.After)
}

// Matches reports whether the pattern could have given an identifier.
func (p Pattern) Matches(identifier string) bool {
	number, err := strconv.ParseUint(strings.TrimSuffix(strings.TrimPrefix(identifier, p.Before), p.After), 10, 63)
	return err == nil && p.Identifier(int64(number)) == identifier
}

// String returns what [Parse] reads.
func (p Pattern) String() string {
	if p.IsZero() {
		return ""
	}
	return fmt.Sprintf("%s{%0*d}%s", p.Before, p.Digits, 0, p.After)
}
