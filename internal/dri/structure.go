package dri

import (
	"regexp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/dcsv"
)

// structure returns the parts of a value that is to be written as a Period, Point or Box, and which of them.
// The scheme is "" for any other value.
func structure(v dc.Value, widenYears int) (parts dcsv.Parts, scheme string) {
	if parts, scheme := place(v); scheme != "" {
		return parts, scheme
	}
	if parts, ok := period(v, widenYears); ok {
		return parts, schemePeriod
	}
	return nil, ""
}

// readableByDRI rewrites parts so that DRI's parser loses nothing. That parser does not unescape, drops a part without
// a key, and keeps only the last of a repeated key. Such parts are therefore added to the name.
func readableByDRI(parts dcsv.Parts) dcsv.Parts {
	var kept dcsv.Parts
	var wording []string
	seen := map[string]bool{}
	for _, part := range parts {
		key, value := withoutSeparators(part.Key), withoutSeparators(part.Value)
		switch {
		case value == "":
			continue
		case key == "" || key == "name":
			wording = append(wording, value)
			key = "name"
			if seen[key] {
				continue
			}
		case seen[key]:
			wording = append(wording, key+": "+value)
			continue
		}
		kept = append(kept, dcsv.Part{Key: key, Value: value})
		seen[key] = true
	}
	return kept.With("name", strings.Join(wording, ", "))
}

var (
	separators  = strings.NewReplacer(";", ",", "=", ":")
	backslashes = regexp.MustCompile(`\\{2,}`)
)

func withoutSeparators(text string) string {
	if !strings.ContainsAny(text, `;=\`) {
		return text
	}
	return backslashes.ReplaceAllLiteralString(separators.Replace(text), `\`)
}

// rewrite returns text if DRI already reads the parts in it, and otherwise writes them out.
func rewrite(text string, parts dcsv.Parts) string {
	if slices.Equal(splitAsDRI(text), parts) {
		return text
	}
	components := make([]string, len(parts))
	for i, part := range parts {
		components[i] = beforeSeparator(part.Key) + "=" + beforeSeparator(part.Value) + ";"
	}
	return strings.Join(components, " ")
}

// beforeSeparator stops a final backslash from escaping the separator for readers that, unlike DRI, unescape.
func beforeSeparator(text string) string {
	if strings.HasSuffix(text, `\`) {
		return text + " "
	}
	return text
}

func splitAsDRI(text string) dcsv.Parts {
	var parts dcsv.Parts
	for component := range strings.SplitSeq(strings.TrimSuffix(text, ";"), ";") {
		key, value, _ := strings.Cut(component, "=")
		parts = append(parts, dcsv.Part{Key: strings.Trim(key, asciiSpace), Value: strings.Trim(value, asciiSpace)})
	}
	return parts
}

const asciiSpace = " \t\n"
