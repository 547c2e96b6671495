package public

import (
	"math"
	"os"
	"regexp"
	"strings"
	"testing"
)

var colourToken = regexp.MustCompile(`--([a-z-]+): #([0-9a-f]{6})`)

// readTokens adds a style sheet's colours to those of the light theme and the dark.
func readTokens(css string, light, dark map[string]shade) {
	css, _, _ = strings.Cut(css, "@media print")
	forBoth, forDark, _ := strings.Cut(css, "prefers-color-scheme: dark")
	for _, token := range colourToken.FindAllStringSubmatch(forBoth, -1) {
		light[token[1]] = parseShade(token[2])
	}
	for _, token := range colourToken.FindAllStringSubmatch(forBoth+forDark, -1) {
		dark[token[1]] = parseShade(token[2])
	}
}

func TestAnyColourCanBeReadInBothThemes(t *testing.T) {
	if got := parseShade("767676").contrast(white); math.Abs(got-4.54) > 0.01 {
		t.Fatalf("the contrast of #767676 on white is %.2f, want 4.54", got)
	}
	light, dark := map[string]shade{}, map[string]shade{}
	for _, name := range []string{"site/colours.css", "public/base.css"} {
		css, err := os.ReadFile("../../static/assets/css/" + name)
		if err != nil {
			t.Fatal(err)
		}
		readTokens(string(css), light, dark)
	}
	pairs := [][2]string{
		{"accent", "page"},
		{"accent", "card"},
		{"accent", "mount"},
		{"accent", "tint"},
		{"ink", "tint"},
		{"quiet", "tint"},
		{"on-accent", "accent"},
		{"on-brand", "brand"},
	}
	for i := range 16 * 16 * 16 {
		colour := shade{uint8(i / 256 * 17), uint8(i / 16 % 16 * 17), uint8(i % 16 * 17)}
		own, _, _ := strings.Cut(Style(Site{Colour: colour.String()}), "@page")
		readTokens(own, light, dark)
		for name, tokens := range map[string]map[string]shade{"light": light, "dark": dark} {
			for _, pair := range pairs {
				if got := tokens[pair[0]].contrast(tokens[pair[1]]); got < 4.5 {
					t.Fatalf("%s, %s theme: %s on %s has a contrast of %.2f", colour, name, pair[0], pair[1], got)
				}
			}
		}
	}
}
