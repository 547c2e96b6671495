package embedded

import (
	"bytes"
	"math"
	"strings"
	"unicode/utf8"

	"claru/internal/dc"
)

// captureOf takes the tags' values as they are stored.
func captureOf(maker, model, software []byte, resolution float64, unit int64) Capture {
	// Unit 1 gives only the pixels' shape. With none named, it is inches.
	perInch := map[int64]float64{0: 1, 2: 1, 3: 2.54}[unit]
	return Capture{
		Hardware: hardwareOf(productName(maker), productName(model)), Software: productName(software),
		PPI: int(min(math.Round(resolution*perInch), math.MaxInt32)),
	}
}

// productName leaves out the stray bytes that some scanners write for a name: they are not UTF-8, and have no plain letter.
func productName(data []byte) string {
	data, _, _ = bytes.Cut(data, []byte{0})
	isPlainLetter := func(r rune) bool { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }
	if len(data) > maxTextBytes || !utf8.Valid(data) && !bytes.ContainsFunc(data, isPlainLetter) {
		return ""
	}
	return dc.OneLine(unmarked(data))
}

// hardwareOf does not repeat a maker whose name is in the model's too: "NIKON CORPORATION", "NIKON D850".
func hardwareOf(maker, model string) string {
	if brand, _, _ := strings.Cut(maker, " "); strings.HasPrefix(strings.ToLower(model), strings.ToLower(brand)) {
		return model
	}
	return strings.TrimSpace(maker + " " + model)
}
