package table

import (
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// showDigits lays a number that is not negative over a format's places for digits.
func showDigits(tokens []token, value float64) (text string, rounded bool) {
	tokens, value, grouped := scale(tokens, value)
	if math.IsInf(value, 0) {
		return "", false
	}
	if at := indexOf(tokens, "E"); at >= 0 {
		return showScientific(tokens[:at], tokens[at].text, tokens[at+1:], value)
	}
	if at := indexOf(tokens, "/"); at > 0 && tokens[at-1].kind == digit && isFraction(tokens, at) {
		return showFraction(tokens, at, value)
	}
	return showDecimal(tokens, value, grouped)
}

// scale applies percent signs and commas. A comma between digits groups thousands, and one after them divides by 1,000.
func scale(tokens []token, value float64) (rest []token, scaled float64, grouped bool) {
	for i, t := range tokens {
		switch {
		case t.kind == '%':
			value *= 100
		case t.kind != ',' || len(rest) == 0 || rest[len(rest)-1].kind != digit:
		case i+1 < len(tokens) && tokens[i+1].kind == digit:
			grouped = true
			continue
		default:
			value /= 1000
			continue
		}
		rest = append(rest, t)
	}
	return rest, value, grouped
}

func places(tokens []token) (count int) {
	for _, t := range tokens {
		if t.kind == digit {
			count++
		}
	}
	return count
}

func cutAtPoint(tokens []token) (whole, fraction []token) {
	if at := indexOf(tokens, "."); at >= 0 {
		return tokens[:at], tokens[at:]
	}
	return tokens, nil
}

func showDecimal(tokens []token, value float64, grouped bool) (text string, rounded bool) {
	whole, fraction := cutAtPoint(tokens)
	// Rounding the decimal digits, half away from zero, makes 1.005 show as 1.01.
	exact, ok := new(big.Rat).SetString(general(value))
	if !ok {
		return "", false
	}
	before, after, _ := strings.Cut(exact.FloatString(places(fraction)), ".")
	needed, _ := exact.FloatPrec()
	return fillWhole(whole, before, grouped) + fillFraction(fraction, after), needed > places(fraction)
}

// fillWhole fills places from the right. The first place takes all the digits that are left.
func fillWhole(tokens []token, digits string, grouped bool) string {
	digits = strings.TrimLeft(digits, "0")
	first := indexOf(tokens, "0")
	if first < 0 {
		return spell(tokens, "") + digits
	}
	var pieces []string
	written := 0
	write := func(d string) {
		if grouped && written > 0 && written%3 == 0 {
			d += ","
		}
		pieces, written = append(pieces, d), written+1
	}
	for i, t := range slices.Backward(tokens) {
		switch {
		case t.kind != digit:
			pieces = append(pieces, t.text)
		case written < len(digits):
			for more := true; more; more = i == first && written < len(digits) {
				write(string(digits[len(digits)-1-written]))
			}
		case t.text == "0":
			write("0")
		}
	}
	slices.Reverse(pieces)
	return strings.Join(pieces, "")
}

func fillFraction(tokens []token, digits string) string {
	digits = strings.TrimRight(digits, "0")
	var text strings.Builder
	for _, t := range tokens {
		switch {
		case t.kind == digit && digits != "":
			text.WriteByte(digits[0])
			digits = digits[1:]
		case t.kind != digit, t.text == "0":
			text.WriteString(t.text)
		}
	}
	return text.String()
}

func showScientific(mantissa []token, mark string, power []token, value float64) (text string, rounded bool) {
	whole, fraction := cutAtPoint(mantissa)
	step, n := max(places(whole), 1), 0
	if value > 0 {
		_, shown, _ := strings.Cut(strconv.FormatFloat(value, 'e', places(fraction)+step-1, 64), "e")
		n, _ = strconv.Atoi(shown)
		n -= (n%step + step) % step
	}
	text, rounded = showDecimal(mantissa, value/math.Pow10(n), false)
	switch {
	case n < 0:
		mark, n = mark[:1]+"-", -n
	case mark[1] == '-':
		mark = mark[:1]
	}
	return text + mark + fillWhole(power, strconv.Itoa(n), false), rounded
}

// isFraction tells # ?/? and ?/8 from a reference number such as 0000/00.
func isFraction(tokens []token, slash int) bool {
	below := spell(tokens[slash+1:], "")
	return below != "" && strings.IndexByte("?#123456789", below[0]) >= 0 && tokens[slash-1].text != "0"
}

func showFraction(tokens []token, slash int, value float64) (text string, rounded bool) {
	const mostPlaces, tolerance = 4, 1e-9
	start := slash
	for start > 0 && tokens[start-1].kind == digit {
		start--
	}
	lead, below := tokens[:start], spell(tokens[slash+1:], "")
	tail := strings.TrimLeft(below, "?#0123456789")
	below = strings.TrimSuffix(below, tail)
	whole := 0.0
	if has(lead, "0") {
		whole, value = math.Modf(value)
	}
	miss := func(d float64) float64 { return math.Abs(value - math.Round(value*d)/d) }
	denominator, err := strconv.ParseFloat(below, 64)
	if err != nil {
		denominator = 1
		for d := 2.0; d < math.Pow10(min(len(below), mostPlaces)); d++ {
			if miss(d) < miss(denominator)-tolerance {
				denominator = d
			}
		}
	}
	numerator := math.Round(value * denominator)
	text = general(numerator) + "/" + general(denominator)
	if has(lead, "0") && (numerator == 0 || numerator == denominator) {
		whole, text = whole+numerator/denominator, ""
		if whole == 0 {
			text = "0"
		}
	}
	return fillWhole(lead, general(whole), false) + text + tail, miss(denominator) > tolerance
}
