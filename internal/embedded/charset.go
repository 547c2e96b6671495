package embedded

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf "golang.org/x/text/encoding/unicode"
)

// A byte order mark overrules the order of either.
var (
	utf16Big    = utf.UTF16(utf.BigEndian, utf.UseBOM)
	utf16Little = utf.UTF16(utf.LittleEndian, utf.UseBOM)
)

func decode(charset encoding.Encoding, data []byte) string {
	text, _ := charset.NewDecoder().Bytes(data) // a bad byte becomes U+FFFD
	return string(text)
}

// unmarked reads text in no stated character set, up to any NUL.
func unmarked(data []byte) string {
	data, _, _ = bytes.Cut(data, []byte{0})
	return decode(guessCharset(data), data)
}

// guessCharset chooses UTF-8 if that fits, and otherwise Windows-1252 unless Mac Roman reads better.
func guessCharset(data []byte) encoding.Encoding {
	switch {
	case utf8.Valid(data):
		return utf.UTF8
	case IsMacRoman(data):
		return charmap.Macintosh
	}
	return charmap.Windows1252
}

// IsMacRoman reports whether text that is not UTF-8 reads better as Mac Roman than as Windows-1252.
func IsMacRoman(data []byte) bool {
	return oddness(decode(charmap.Macintosh, data)) < oddness(decode(charmap.Windows1252, data))
}

// oddness counts the signs of a wrong character set: rare symbols, and capitals or punctuation inside words.
func oddness(text string) (count int) {
	const usualMarks, joiningMarks, rareLetters = "©®™°£€‘’“”„–—…«»·•¡¿§½¼¾×\u00A0", "’–—…·\u00A0", "ŠŽŸŒšžƒˆªºµıﬁﬂ"
	runes := []rune(" " + text + " ")
	for i, r := range runes {
		if r < utf8.RuneSelf {
			continue
		}
		before, after := runes[i-1], runes[i+1]
		switch {
		case strings.ContainsRune("ÁÉÍÓÚ", r) && strings.ContainsRune("hnt", before) && !unicode.IsLetter(runes[i-2]): // na hÉireann
		case r == 'î' && !unicode.IsLetter(before) && after == ' ': // the Ó of a surname, misread
			count++
		case unicode.IsUpper(r) && unicode.IsLower(before), unicode.IsLower(r) && unicode.IsUpper(after):
			count += 2
		case !unicode.IsLetter(r) && unicode.IsLetter(before) && unicode.IsLetter(after) && !strings.ContainsRune(joiningMarks, r):
			count += 2
		case !unicode.IsLetter(r) && !strings.ContainsRune(usualMarks, r), strings.ContainsRune(rareLetters, r):
			count++
		}
	}
	return count
}
