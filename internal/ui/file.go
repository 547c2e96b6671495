package ui

import (
	"context"
	"errors"
	"math"
	"net/url"
	"strconv"

	"github.com/a-h/templ"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/route"
)

// OutlookOf says whether a file can be shown, and how many pages it has. Only an image is looked at.
func OutlookOf(ctx context.Context, file dc.File) asset.Outlook {
	if look := requestOf(ctx).Outlook; look != nil && asset.KindOf(file.MediaType) == asset.Image {
		return look(file.SHA256)
	}
	return asset.Outlook{Pages: 1}
}

// HasPicture reports whether a file has a preview and a thumbnail, as far as is known.
func HasPicture(ctx context.Context, file dc.File) bool {
	return asset.KindOf(file.MediaType) == asset.Image && OutlookOf(ctx, file).Fault == nil
}

// NoPictureNote says why an image is not shown.
func NoPictureNote(ctx context.Context, outlook asset.Outlook) string {
	switch {
	case outlook.TooLarge():
		return F(ctx, "file.preview.too-large", msg.Args{Count: asset.MaxMegapixels})
	case errors.Is(outlook.Fault, asset.ErrMissing) && ViewerOf(ctx).CanEdit:
		return T(ctx, "file.missing")
	}
	return T(ctx, "file.preview.none")
}

// PageOfPages words a place in a file of several pages, such as "Page 1 of 3".
func PageOfPages(ctx context.Context, page string, pages int) string {
	return F(ctx, "viewer.leaf", msg.Args{Text: page, Total: pages})
}

// opensWhole reports whether [fullSizeURL] leads to something. A browser may manage an image that is too large here.
func opensWhole(file dc.File, outlook asset.Outlook) bool {
	return outlook.Fault == nil || outlook.TooLarge() && file.MediaType != tiffType
}

const tiffType = "image/tiff"

// OpenURL returns where a file is seen or played. For an image that is its preview, since few browsers know TIFF.
func OpenURL(ctx context.Context, file dc.File) templ.SafeURL {
	if asset.KindOf(file.MediaType) == asset.Image {
		return URL(ctx, route.FilePreview.Path(file.SHA256))
	}
	return fullSizeURL(ctx, file)
}

// fullSizeURL returns where a browser can open the whole of a file: its own bytes, or a copy of a TIFF.
func fullSizeURL(ctx context.Context, file dc.File) templ.SafeURL {
	if file.MediaType == tiffType {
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
