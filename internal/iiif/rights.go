package iiif

import (
	"regexp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/vocab"
)

// rightsOf returns the one standard licence or statement that some values name. Two that differ give none,
// since IIIF has room for only one and either alone would mislead.
func rightsOf(values []dc.Value) string {
	var named []string
	for _, v := range values {
		if reuse, known := vocab.ReuseOf(v); known && reuse.URI != "" {
			named = append(named, identifierOf(reuse))
		}
	}
	named = slices.Compact(named)
	if len(named) != 1 {
		return ""
	}
	return named[0]
}

// licencePath finds a Creative Commons licence, with any jurisdiction, in the address of its deed or legal code.
var licencePath = regexp.MustCompile(`creativecommons\.org/\w+/[a-z-]+/\d\.\d/(?:(?:[a-z]{2}|igo|scotland)/)?`)

// identifierOf returns the http address that identifies a licence, which is not always the one that people read.
func identifierOf(reuse vocab.Reuse) string {
	if path := licencePath.FindString(strings.ToLower(reuse.URI) + "/"); path != "" {
		return "http://" + path
	}
	listed, _ := vocab.Named("rights")
	for _, entry := range listed {
		if strings.HasSuffix(strings.ToLower(entry.URI), "/vocab/"+reuse.Code+"/1.0/") {
			return entry.URI
		}
	}
	return ""
}
