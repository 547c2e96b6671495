package ui

import (
	"context"
	"math"
	"net/url"
	"strconv"

	"github.com/a-h/templ"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/route"
)

// OpenURL returns where a file is seen or played. For an image that is its preview, since few browsers know TIFF.
func OpenURL(ctx context.Context, file dc.File) templ.SafeURL {
	if asset.KindOf(file.MediaType) == asset.Image {
		return URL(ctx, route.FilePreview.Path(file.SHA256))
	}
	return fullSizeURL(ctx, file)
}

// fullSizeURL returns where a browser can open the whole of a file: its own bytes, or a copy of a TIFF.
func fullSizeURL(ctx context.Context, file dc.File) templ.SafeURL {
	if file.MediaType == "image/tiff" {
		return URL(ctx, route.FileFullSize.Path(file.SHA256))
	}
	return URL(ctx, route.File.Path(file.SHA256)+"?name="+url.QueryEscape(file.Name))
}

// downloadURL returns where a file's own bytes are saved from.
func downloadURL(ctx context.Context, file dc.File) templ.SafeURL {
	return URL(ctx, route.File.Path(file.SHA256)+"?download&name="+url.QueryEscape(file.Name))
}

// SizeIn words a number of bytes, such as "4.2 MB".
func SizeIn(l *msg.Locale, bytes int64) string {
	const step = 1000
	id, size := "size.bytes", float64(bytes)
	for _, larger := range []string{"size.kilobytes", "size.megabytes", "size.gigabytes"} {
		if math.Round(size*10) >= step*10 {
			id, size = larger, size/step
		}
	}
	return l.Format(id, msg.Args{Count: int(size), Text: strconv.FormatFloat(math.Round(size*10)/10, 'f', -1, 64)})
}
