package intake

import (
	"path"
	"regexp"
	"strings"
)

// bagPart matches the path of each file that DRI puts in an object's bag. Its groups are the bag's folder and the rest.
var bagPart = regexp.MustCompile(`(?i)^(|.*?/)(bagit\.txt|bag-info\.txt|fetch\.txt|(?:tag)?manifest-\w+\.txt|` +
	`data/(?:originals/.+|optimised/.+|metadata/metadata\.xml|(?:metadata/)?licen[cs]e\.txt))$`)

// findBags recognises the objects that DRI exports. Each is one record, and only that record can have its originals.
func (b *Batch) findBags() {
	type bag struct {
		input  *Input // two zips may have one name
		folder string
	}
	descriptions, others := map[bag]*File{}, map[bag][]*File{}
	for _, f := range b.files {
		match := bagPart.FindStringSubmatch(f.Name)
		if match == nil || f.input.ToAttach {
			continue
		}
		if in := (bag{f.input, match[1]}); strings.EqualFold(match[2], "data/metadata/metadata.xml") {
			descriptions[in] = f
		} else {
			others[in] = append(others[in], f)
		}
	}
	for in, description := range descriptions {
		originals := fold(path.Join(in.folder, "data/originals")) + "/"
		for _, f := range others[in] {
			description.kind, description.bagged = document, true
			f.kind, f.bagged = packing, true
			if strings.HasPrefix(fold(f.Name), originals) {
				f.kind, description.originals = attachment, append(description.originals, f)
			}
		}
	}
}
