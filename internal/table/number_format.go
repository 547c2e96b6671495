package table

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// builtInFormats are known by number alone. Their currency depends on the computer, so it is left out.
var builtInFormats = map[int]string{
	1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 5: "#,##0", 6: "#,##0", 7: "#,##0.00", 8: "#,##0.00",
	9: "0%", 10: "0.00%", 11: "0.00E+00", 12: "# ?/?", 13: "# ??/??",
	14: "dmy", 15: "dmy", 16: "d-mmm", 17: "mmm-yy", 18: "h:mm AM/PM", 19: "h:mm:ss AM/PM", 20: "hh:mm", 21: "hh:mm:ss", 22: "dmy h:mm",
	27: "dmy", 28: "dmy", 29: "dmy", 30: "dmy", 31: "dmy", 32: "hh:mm", 33: "hh:mm:ss", 36: "dmy",
	37: "#,##0;(#,##0)", 38: "#,##0;(#,##0)", 39: "#,##0.00;(#,##0.00)", 40: "#,##0.00;(#,##0.00)",
	41: "#,##0", 42: "#,##0", 43: "#,##0.00", 44: "#,##0.00", 45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss.0", 48: "##0.0E+0",
	50: "dmy", 51: "dmy", 54: "dmy", 57: "dmy", 58: "dmy",
}

// numberFormat says how a cell shows its value. It has a section each for positive, negative, zero and text, or fewer.
type numberFormat []section

type section struct {
	tokens   []token
	operator string // of a condition such as [>=100]
	operand  float64
}

// token is a piece of a format: one of the kinds below, one of .,%/@ or a letter of ymdhs.
type token struct {
	kind byte
	text string
}

const (
	literal  = '"'
	digit    = '0'
	exponent = 'E'
	plain    = 'G' // General
	elapsed  = '['
	meridiem = 'A'
	minute   = 'n'
	weekday  = 'w'
)

var (
	formatPiece = regexp.MustCompile(`(?is)"[^"]*"?|[\\_*].|\[[^\]]*\]|general|am/pm|a/p|e[+-]|y+|m+|d+|h+|s+|.`)
	condition   = regexp.MustCompile(`^\[(<=|>=|<>|<|>|=)\s*(-?[\d.]+)\]$`)
	elapsedUnit = regexp.MustCompile(`^\[(h+|m+|s+)\]$`)
)

func parseFormat(code string) numberFormat {
	const longestCode = 1_000 // Excel allows 255
	if code == "" || len(code) > longestCode {
		code = "General"
	}
	format := numberFormat{{}}
	for _, piece := range formatPiece.FindAllString(code, -1) {
		last := &format[len(format)-1]
		switch test := condition.FindStringSubmatch(piece); {
		case piece == ";":
			format = append(format, section{})
		case test != nil:
			last.operator = test[1]
			last.operand, _ = strconv.ParseFloat(test[2], 64)
		default:
			last.tokens = append(last.tokens, tokenOf(piece))
		}
	}
	return format
}

func tokenOf(piece string) token {
	switch lower := strings.ToLower(piece); {
	case piece[0] == '"':
		return token{literal, strings.Trim(piece, `"`)}
	case piece[0] == '\\':
		return token{literal, piece[1:]}
	case piece[0] == '_':
		return token{literal, " "}
	case elapsedUnit.MatchString(lower):
		return token{elapsed, strings.Trim(lower, "[]")}
	case strings.HasPrefix(piece, "[$"):
		currency, _, _ := strings.Cut(piece[2:len(piece)-1], "-")
		return token{literal, currency}
	case piece[0] == '*', piece[0] == '[': // filling, or a colour
		return token{literal, ""}
	case lower == "general":
		return token{plain, ""}
	case lower == "am/pm", lower == "a/p":
		return token{meridiem, piece}
	case lower == "e+", lower == "e-":
		return token{exponent, piece}
	case strings.HasPrefix(lower, "ddd"):
		return token{weekday, lower}
	case piece == "0", piece == "#", piece == "?":
		return token{digit, piece}
	case strings.IndexByte("ymdhs.,%/@", lower[0]) >= 0:
		return token{lower[0], lower}
	}
	return token{literal, piece}
}

func indexOf(tokens []token, kinds string) int {
	return slices.IndexFunc(tokens, func(t token) bool { return strings.IndexByte(kinds, t.kind) >= 0 })
}

func has(tokens []token, kinds string) bool { return indexOf(tokens, kinds) >= 0 }

// spell writes tokens as they stand, with a value in the place of General or @.
func spell(tokens []token, value string) string {
	var text strings.Builder
	for _, t := range tokens {
		switch {
		case t.kind != plain && t.kind != '@':
			text.WriteString(t.text)
		case text.Len() <= maxRowBytes:
			text.WriteString(value)
		}
	}
	return text.String()
}

func (f numberFormat) text(value string) string {
	if last := f[len(f)-1].tokens; value != "" && has(last, "@") {
		return spell(last, value)
	}
	return value
}

// number shows a value, and reports whether digits were lost. One that its format hides is written in full.
func (f numberFormat) number(value float64, c calendar) (text string, rounded bool) {
	if tokens := f[0].tokens; has(tokens, "ymdhsw[") && f[0].operator == "" {
		return c.show(tokens, value), false
	}
	tokens, signed := f.sectionFor(value)
	switch size := math.Abs(value); {
	case has(tokens, "G@"):
		text = spell(tokens, general(size))
	case has(tokens, "ymdhsw["):
		return c.show(tokens, value), false
	case has(tokens, "0"):
		text, rounded = showDigits(tokens, size)
	default:
		text, signed = spell(tokens, ""), false
	}
	text = strings.Join(strings.Fields(text), " ") // spaces in a format only line numbers up
	switch {
	case text == "":
		return general(value), false
	case signed && value < 0:
		return "-" + text, rounded
	}
	return text, rounded
}

// sectionFor also reports whether a negative value needs its sign, which the second section writes in its own way.
func (f numberFormat) sectionFor(value float64) (tokens []token, signed bool) {
	const numeric = 3
	if len(f) > 1 && has(f[len(f)-1].tokens, "@") {
		f = f[:len(f)-1]
	}
	f = f[:min(len(f), numeric)]
	for i, s := range f {
		last := i == len(f)-1
		switch {
		case s.operator != "":
			if s.admits(value) {
				return s.tokens, s.operator[0] != '<' || s.operator == "<>" || s.operand > 0
			}
		case i == 0 && (last || value > 0 || value == 0 && len(f) < numeric), i > 0 && (last || value < 0):
			return s.tokens, i != 1 || f[0].operator != ""
		}
	}
	return nil, true
}

func (s section) admits(value float64) bool {
	switch {
	case value < s.operand:
		return strings.Contains(s.operator, "<")
	case value > s.operand:
		return strings.Contains(s.operator, ">")
	}
	return strings.Contains(s.operator, "=")
}

// general writes a number in full, to the 15 digits that a spreadsheet keeps. A longer whole number keeps its own.
func general(value float64) string {
	if value != math.Trunc(value) {
		value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'e', 14, 64), 64)
	}
	return strconv.FormatFloat(value, 'f', -1, 64)
}
