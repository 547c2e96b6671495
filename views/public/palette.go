package public

import (
	"fmt"
	"math"
	"strconv"

	"claru/internal/findingaid"
)

// Style returns the style sheet that gives the site its colour. It also has the rules for a handlist, which are
// those of the handlist that staff download.
func Style(site Site) string {
	colour := parseShade(site.StyleVersion())
	return fmt.Sprintf(":root { %s }\n@media screen and (prefers-color-scheme: dark) { :root { %s } }\n%s",
		lightTheme.tokens(colour), darkTheme.tokens(colour), findingaid.Style)
}

// shade is a colour in sRGB.
type shade [3]uint8

var black, white = shade{}, shade{255, 255, 255}

// theme is what a colour must be read against.
type theme struct {
	card  shade   // as in base.css
	mount shade   // the surface in base.css that is nearest to the text
	text  shade   // the end of the scale towards which the colour is moved
	brand float64 // how much of the colour a large area keeps
}

var (
	lightTheme = theme{card: white, mount: parseShade("eeece7"), text: black, brand: 1}
	darkTheme  = theme{card: parseShade("1e2022"), mount: parseShade("26282b"), text: white, brand: 0.6}
)

// leastContrast is a little above what WCAG's level AA asks of text.
const leastContrast = 4.6

func (t theme) tokens(colour shade) string {
	tint, brand, accent := t.card.mixed(colour, 0.1), t.card.mixed(colour, t.brand), colour
	for part := 0.0; min(accent.contrast(tint), accent.contrast(t.mount)) < leastContrast; part += 0.02 {
		accent = colour.mixed(t.text, min(1, part))
	}
	return fmt.Sprintf("--accent: %s; --on-accent: %s; --tint: %s; --brand: %s; --on-brand: %s;",
		accent, accent.lettering(), tint, brand, brand.lettering())
}

// parseShade reads six hexadecimal digits. Anything else gives black.
func parseShade(digits string) shade {
	n, _ := strconv.ParseUint(digits, 16, 24)
	return shade{uint8(n >> 16 & 0xff), uint8(n >> 8 & 0xff), uint8(n & 0xff)}
}

func (s shade) String() string { return fmt.Sprintf("#%02x%02x%02x", s[0], s[1], s[2]) }

func (s shade) mixed(other shade, part float64) shade {
	for i := range s {
		s[i] = uint8(math.Round(float64(s[i])*(1-part) + float64(other[i])*part))
	}
	return s
}

// lettering returns the colour for text on a shade. The better of black and white always meets level AA.
func (s shade) lettering() shade {
	if s.contrast(white) >= s.contrast(black) {
		return white
	}
	return black
}

// contrast is WCAG's ratio, from 1 to 21.
func (s shade) contrast(other shade) float64 {
	a, b := s.luminance()+0.05, other.luminance()+0.05
	return max(a, b) / min(a, b)
}

func (s shade) luminance() (sum float64) {
	for i, weight := range [3]float64{0.2126, 0.7152, 0.0722} {
		if level := float64(s[i]) / 255; level <= 0.04045 {
			sum += weight * level / 12.92
		} else {
			sum += weight * math.Pow((level+0.055)/1.055, 2.4)
		}
	}
	return sum
}
