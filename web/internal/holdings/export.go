package holdings

import (
	"fmt"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/dri/remote"
	"claru/internal/holding"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/store"
	pages "claru/views/holding"
	"claru/web/internal/posted"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) previewExport(c echo.Context, collection store.Collection) error {
	objects, err := readUpload(c.Request())
	posted.DiscardRest(c.Request())
	if problem, explained := visit.Locale(c).Explain(err); explained {
		return h.answerWithCollection(c, http.StatusUnprocessableEntity, collection, pages.CollectionPage{FileError: problem})
	}
	if err != nil {
		return err
	}
	matches, err := h.Holdings.Match(c.Request().Context(), collection.ID, objects)
	if err != nil {
		return err
	}
	page := pages.PreviewPage{Collection: named(collection), Pairs: writePairs(matches)}
	for _, match := range matches {
		row := pages.Match{Holding: pages.Holding(match.Holding()), Title: match.Title(), Reason: match.Reason}
		if match.Record == 0 {
			page.Unmatched = append(page.Unmatched, row)
		} else {
			page.Matched = append(page.Matched, row)
		}
	}
	return reply.Page(c, http.StatusOK, pages.Preview(page))
}

func readUpload(r *http.Request) ([]remote.Object, error) {
	name, content, sent := posted.File(r)
	if !sent {
		return nil, msg.New("holding.export.no-file", msg.Args{})
	}
	return holding.ReadExport(name, content)
}

func (h *Handler) keepMatches(c echo.Context, collection store.Collection) error {
	pairs := readPairs(c.Request().PostFormValue("pairs"))
	kept, err := h.Holdings.Keep(c.Request().Context(), pairs)
	if err != nil {
		return err
	}
	notices := []ui.Notice{{Message: msg.New("holding.kept", msg.Args{Count: kept})}}
	if kept < len(pairs) {
		notices = append(notices, ui.Notice{Message: msg.New("holding.passed-over", msg.Args{Count: len(pairs) - kept}), Warning: true})
	}
	reply.Notify(c, notices...)
	return reply.Redirect(c, route.Holdings.Path(collection.ID))
}

// writePairs puts the matches in the preview's form, so that exactly what was shown is kept. No part holds a comma or a space.
func writePairs(matches []holding.Match) string {
	var pairs strings.Builder
	for _, match := range matches {
		if match.Record != 0 {
			fmt.Fprintf(&pairs, "%d,%s,%s,%s ", match.Record, match.Object.ID, match.Object.DOI, match.Object.Status)
		}
	}
	return pairs.String()
}

func readPairs(text string) (pairs []store.Holding) {
	for pair := range strings.FieldsSeq(text) {
		if parts := strings.Split(pair, ","); len(parts) == 4 {
			pairs = append(pairs, store.Holding{Record: visit.Number(parts[0]), Object: parts[1], DOI: parts[2], Status: parts[3]})
		}
	}
	return pairs
}
