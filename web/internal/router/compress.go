package router

import (
	"net/http"

	"claru/internal/format"
	"claru/internal/route"
	"claru/web/internal/visit"

	"github.com/klauspost/compress/gzhttp"
	"github.com/labstack/echo/v4"
)

// compress gzips the answers whose routes allow it.
func compress() echo.MiddlewareFunc {
	// At this level a form is a sixth smaller than at the lowest, in little more time. The options are fixed, and valid.
	wrap, _ := gzhttp.NewWrapper(gzhttp.CompressionLevel(5), gzhttp.MinSize(1024), gzhttp.EnableZstd(false),
		gzhttp.ContentTypeFilter(gzhttp.CompressAllContentTypeFilter))
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) (err error) {
			if sendsAsStored(c) {
				return next(c)
			}
			response := c.Response()
			plain := response.Writer
			defer func() { response.Writer = plain }() // for the error page
			wrap(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
				response.Writer = w
				err = next(c)
			}))(plain, c.Request())
			return err
		}
	}
}

// sendsAsStored reports whether an answer goes uncompressed.
func sendsAsStored(c echo.Context) bool {
	matched := visit.Route(c)
	if matched == nil || matched.Compression == route.Compressed {
		return false
	}
	f, _ := format.Lookup(c.Param("format"))
	switch matched.Compression {
	case route.ByFormat:
		return f.Compressed()
	case route.ByFormatOfMany:
		return f.Compressed() || !f.ManyRecords
	default:
		return true
	}
}
