package ui

import (
	"context"
	"fmt"
	"strings"

	"claru/internal/dc"
	"claru/internal/grid"
	"claru/internal/msg"
	"claru/internal/search"
	"claru/internal/vocab"
)

// HeadingLabel words a value that records can be filtered by.
func HeadingLabel(ctx context.Context, kind search.Kind, text string) string {
	switch {
	case kind == search.Area:
		return areaLabel(ctx, text)
	case kind == search.Kind(dc.Type):
		return vocab.TypeNameIn(Lang(ctx), text)
	case kind == search.Kind(dc.Language) && vocab.IsLanguageTag(text):
		return vocab.LanguageNameIn(Lang(ctx), text) + " (" + text + ")"
	}
	return text
}

func areaLabel(ctx context.Context, text string) string {
	area, readable := grid.ParseArea(text)
	if !readable {
		return text
	}
	centre := area.Centre()
	return F(ctx, "filter.area.near", msg.Args{Text: fmt.Sprintf("%.3f, %.3f", centre.North, centre.East)})
}

// AskedYears words a search's range. An end that is left open, or that cannot be read and so is ignored, is an ellipsis.
func AskedYears(ctx context.Context, r search.Request) string {
	ends := []string{r.From, r.To}
	for i, end := range ends {
		ends[i] = Date(ctx, end)
		if !search.BoundsYears(end) {
			ends[i] = "…"
		}
	}
	return strings.Join(ends, "–")
}
