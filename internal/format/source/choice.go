package source

import (
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Charset is an encoding that a person may choose for a file that declares none.
type Charset struct {
	Name     string
	aliases  string
	encoding encoding.Encoding
}

var (
	utf8Charset  = Charset{"utf-8", "utf8 utf8bom utf8sig", unicode.UTF8}
	utf16Charset = Charset{"utf-16", "utf16le ucs2 unicode", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)}
	utf16Big     = Charset{"utf-16be", "", unicode.UTF16(unicode.BigEndian, unicode.UseBOM)}
	utf32Charset = Charset{"utf-32", "utf32le", utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)}
	windows1252  = Charset{"windows-1252", "cp1252 1252 ansi windows latin1 iso88591 ascii usascii", charmap.Windows1252}
	macRoman     = Charset{"macintosh", "mac macroman xmacroman macosroman", charmap.Macintosh}
	cp850        = Charset{"cp850", "ibm850 850 dos msdos", charmap.CodePage850}
)

// Charsets lists the encodings that a person may choose, the likeliest first.
func Charsets() []Charset {
	return []Charset{
		utf8Charset, windows1252, macRoman, utf16Charset,
		{"iso-8859-14", "latin8 celtic", charmap.ISO8859_14},
		{"iso-8859-15", "latin9", charmap.ISO8859_15},
		cp850,
		{"cp437", "ibm437 437", charmap.CodePage437},
		{"windows-1250", "cp1250 1250", charmap.Windows1250},
		{"iso-8859-2", "latin2", charmap.ISO8859_2},
		{"windows-1251", "cp1251 1251", charmap.Windows1251},
		utf16Big,
		utf32Charset,
	}
}

var punctuation = strings.NewReplacer("-", "", "_", "", " ", "")

// CharsetNamed finds an encoding by its name or a common alias, in any case and with any hyphens.
func CharsetNamed(name string) (Charset, bool) {
	name = punctuation.Replace(strings.ToLower(name))
	for _, c := range Charsets() {
		for known := range strings.FieldsSeq(c.Name + " " + c.aliases) {
			if punctuation.Replace(known) == name {
				return c, true
			}
		}
	}
	return Charset{}, false
}
