package format

import (
	"slices"
	"strings"

	"claru/internal/dc"
)

const ipsmsName = "ipsms"

// ipsmsFormat is meta tags in the older style, to be pasted into the head of a page.
var ipsmsFormat = Format{
	Name: ipsmsName, Extension: ".html", MediaType: "text/html",
	holds: ipsmsHolds, lines: ipsmsLines,
}

var ipsmsQualifiers = strings.Fields(`alternative created modified valid issued available isVersionOf hasVersion
	isReplacedBy replaces isRequiredBy requires isPartOf hasPart isReferencedBy references isFormatOf hasFormat`)

func ipsmsHolds(term dc.Term) bool {
	return term.IsElement() || term.Prefix() == dc.TermsPrefix && slices.Contains(ipsmsQualifiers, term.Name())
}

func ipsmsLines(record dc.Record, _ Options) []Line {
	lines := stampLines(record)
	for position, v := range writable(record, ipsmsHolds) {
		element := v.Term.Element().Name()
		name := "DC." + strings.ToUpper(element[:1]) + element[1:]
		if !v.Term.IsElement() {
			name += "." + v.Term.Name()
		}
		lines = append(lines, Line{position, htmlTag("meta",
			attribute{"name", name}, attribute{"scheme", v.Scheme}, attribute{"lang", v.Lang},
			attribute{"content", v.Text}, attribute{"data-uri", v.URI})})
	}
	return lines
}
