package exporter

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"claru/internal/dc"
)

var (
	// unportable matches what Windows forbids in a name, and what cannot be seen or would end a line.
	unportable = regexp.MustCompile(`[<>:"/\\|?*\p{C}\p{Zl}\p{Zp}]`)
	// special matches the names of Windows' devices, and those that are hidden, or taken for an option or for litter.
	special = regexp.MustCompile(`(?i)^([-.~]|__MACOSX$|thumbs\.db$|desktop\.ini$|(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[0-9¹²³]) *(\.|$))`)
)

// portableNames names files so that they can share a folder on any system. None of the names matches reserved.
// A name that is already fit is kept, unless an earlier file has it.
func portableNames(files []dc.File, reserved *regexp.Regexp) []string {
	names, taken := make([]string, len(files)), map[string]bool{}
	take := func(name string) bool {
		key := strings.ToLower(strings.ToUpper(name))
		free := !taken[key]
		taken[key] = true
		return free
	}
	for i, file := range files {
		if stem, extension := portableName(file.Name, reserved); stem+extension == file.Name && take(file.Name) {
			names[i] = file.Name
		}
	}
	for i, file := range files {
		stem, extension := portableName(file.Name, reserved)
		name := stem + extension
		for n := 2; names[i] == ""; n++ {
			if take(name) {
				names[i] = name
			}
			name = fmt.Sprintf("%s (%d)%s", stem, n, extension)
		}
	}
	return names
}

func portableName(name string, reserved *regexp.Regexp) (stem, extension string) {
	// In bytes. Windows allows a whole path 260 characters.
	const longestStem, longestExtension = 120, 20
	name, _ = dc.Clean(name)
	name = cmp.Or(strings.TrimRight(unportable.ReplaceAllString(name, "_"), ". "), "file")
	extension = dc.FileExtension(name)
	if len(extension) > longestExtension {
		extension = ""
	}
	stem = strings.TrimSuffix(name, extension)
	if len(stem) > longestStem {
		stem = cmp.Or(strings.TrimRight(strings.ToValidUTF8(stem[:longestStem], ""), ". "), "file")
	}
	if special.MatchString(stem+extension) || reserved.MatchString(stem+extension) {
		stem = "file_" + stem
	}
	return stem, extension
}
