package ui

import (
	"cmp"
	"context"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
)

// PlainValue returns a value as a page words it, for use where there is no page.
func PlainValue(l *msg.Locale, p *profile.Profile, v dc.Value) string {
	text, _ := Readable(WithRequest(context.Background(), Request{Locale: l}), p, v)
	return cmp.Or(text, v.URI)
}
