package intake

import (
	"bufio"
	"regexp"
	"slices"
	"strings"
)

var (
	// preservedPart matches a file in a preservation copy. Its groups are the bag's folder, the record's, and the rest.
	preservedPart = regexp.MustCompile(`^(|.*?/)(data/record-\d+/)(record\.json|mets\.xml|files/[^/]+)$`)
	// preservedTag matches a file that describes the copy itself. Its groups are the bag's folder and the name.
	preservedTag = regexp.MustCompile(`^(|.*/)(bagit\.txt|bag-info\.txt|left-out\.txt|(?:tag)?manifest-sha256\.txt)$`)
)

// place is a path within one input. Two zips may have one name.
type place struct {
	input *Input
	path  string
}

// findPreserved recognises Clárú's own preservation copies. A record's JSON says all that its METS does,
// so only that is read, and its files are found by their checksums, whatever they had to be called in the bag.
func (b *Batch) findPreserved() {
	records, bags := map[place]*File{}, map[place]bool{}
	for _, f := range b.files {
		if match := preservedPart.FindStringSubmatch(f.Name); match != nil && match[3] == "record.json" && !f.input.ToAttach {
			records[place{f.input, match[1] + match[2]}], bags[place{f.input, match[1]}] = f, true
		}
	}
	if len(records) == 0 {
		return
	}
	checksums := map[place]string{}
	for _, f := range b.files {
		if match := preservedTag.FindStringSubmatch(f.Name); match != nil && bags[place{f.input, match[1]}] {
			f.kind = companion
			if match[2] == "manifest-sha256.txt" {
				b.readManifest(f, match[1], checksums)
			}
		}
	}
	for _, f := range b.files {
		match := preservedPart.FindStringSubmatch(f.Name)
		if match == nil {
			continue
		}
		switch record := records[place{f.input, match[1] + match[2]}]; {
		case record == nil:
		case f == record:
			f.kind, f.bagged = document, true
		case match[3] == "mets.xml":
			f.kind = companion
		default:
			f.kind, f.checksum = attachment, checksums[place{f.input, fold(f.Name)}]
			f.bagged = f.checksum != "" // one that the manifest lacks can still be found by its name
			record.preserved = append(record.preserved, f)
		}
	}
}

func (b *Batch) readManifest(manifest *File, folder string, checksums map[place]string) {
	content, err := manifest.Open()
	if err != nil {
		b.faults = append(b.faults, err)
		return
	}
	defer content.Close()
	lines := bufio.NewScanner(content)
	for lines.Scan() {
		checksum, name, _ := strings.Cut(lines.Text(), " ")
		checksums[place{manifest.input, fold(folder + strings.TrimSpace(name))}] = strings.ToLower(checksum)
	}
	if err := lines.Err(); err != nil {
		b.faults = append(b.faults, cannotOpen(manifest.Name, err))
	}
}

// takePreserved finds the file with a checksum, and returns the others. Two blank pages may have the same one.
func takePreserved(files []*File, checksum string) (taken *File, rest []*File) {
	at := slices.IndexFunc(files, func(f *File) bool { return f.checksum == checksum })
	if checksum == "" || at < 0 {
		return nil, files
	}
	return files[at], slices.Concat(files[:at], files[at+1:])
}
