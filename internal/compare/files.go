package compare

import (
	"regexp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/profile"
)

// Past this many files, only what the record itself holds of each is used.
const mostFilesRead = 50

// FindLeftovers finds the values that describe a file which has been removed, and none that the record still has.
func (c *Comparer) FindLeftovers(record dc.Record, removed []dc.File) (findings []Finding) {
	if len(removed) == 0 {
		return nil
	}
	p := c.current.Engine().ProfileOf(record)
	describesRemoved, describesKept := c.describesAny(p, removed), c.describesAny(p, record.Files)
	for position, v := range record.Values {
		if describesRemoved(v) && !describesKept(v) {
			findings = append(findings, Finding{Code: LeftoverCode, Position: position})
		}
	}
	return findings
}

// describesAny returns a test for the values that attaching the files would add.
// One that gives a file's checksum counts however it has been edited.
func (c *Comparer) describesAny(p *profile.Profile, files []dc.File) func(dc.Value) bool {
	added, checksums := map[dc.Term]map[string]bool{}, map[string]bool{}
	for i, file := range files {
		facts := profile.FileFacts{MediaType: file.MediaType, SHA256: file.SHA256, Size: file.Size}
		if i < mostFilesRead {
			if read, err := c.store.Attached.Facts(file.SHA256); err == nil {
				facts = read
			}
		}
		checksums[file.SHA256] = true
		for _, v := range p.DescribeFile(facts) {
			if added[v.Term] == nil {
				added[v.Term] = map[string]bool{}
			}
			added[v.Term][v.Text] = true
		}
	}
	return func(v dc.Value) bool {
		texts, filled := added[v.Term]
		return texts[v.Text] || filled &&
			slices.ContainsFunc(checksumShape.FindAllString(v.Text, -1), func(found string) bool { return checksums[strings.ToLower(found)] })
	}
}

var checksumShape = regexp.MustCompile(`[[:xdigit:]]{64}`)
