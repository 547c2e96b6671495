package asset

// HasViewingCopy reports whether files of a media type can be shown without their embedded data.
func HasViewingCopy(mediaType string) bool { return KindOf(mediaType) == Image }
