// Package docs embeds the manual, which the site serves as Help.
package docs

import "embed"

// Files holds the pages, and their pictures in images.
//
//go:embed *.md images
var Files embed.FS
