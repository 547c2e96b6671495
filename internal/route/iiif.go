package route

import (
	"strconv"
	"strings"
)

const imageService = "/files/:checksum/public/:id/iiif/:page"

// The IIIF Image API, for one page of a public image.
var (
	PublicImageService = ByPage{get(imageService, Public)}
	PublicImageInfo    = ByPage{get(imageService+"/info.json", Public)}
	PublicImagePart    = download(imageService+"/:region/:size/0/default.jpg", Public, AsStored)
)

// ByPage is a route whose path holds a record's number, a file's checksum and a page of that file.
type ByPage struct{ *Route }

// Path returns the route's path for one page, counting from 1.
func (r ByPage) Path(number int64, checksum string, page int) string {
	return strings.Replace(withName(withNumber(r.Pattern, number), checksum), ":page", strconv.Itoa(page), 1)
}
