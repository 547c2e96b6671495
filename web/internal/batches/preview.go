package batches

import (
	"crypto/rand"
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"claru/internal/batch"
	"claru/internal/search"
	"claru/views"
	"claru/web/internal/present"
	"claru/web/internal/reply"
)

// A preview's form carries the records that it counted, so that it needs nothing kept on the server.
const (
	batchTokenField      = "token"
	batchChangingField   = "changing"
	batchRefusedField    = "refused"
	batchDisclosingField = "disclosing"
	batchRevisionsField  = "revisions"
)

func (h *Handler) previewBatch(c echo.Context) error {
	change, faults, err := h.readChange(c)
	if err != nil {
		return err
	}
	if len(faults) > 0 {
		return h.showBatchForm(c, change, faults)
	}
	ctx, request := c.Request().Context(), search.ReadRequest(batchFormOf(c))
	counts, err := h.Finder.Matching(request).Count(ctx, search.Profile)
	if err != nil {
		return err
	}
	preview, err := h.Batches.Preview(ctx, request, change)
	if err != nil {
		return err
	}
	page := views.BatchPreviewPage{
		Change: change, Changing: len(preview.Changing), Unchanged: preview.Unchanged, Refused: len(preview.Refused), Spoiled: preview.Spoiled,
		Files: preview.Files, Embedded: preview.Embedded,
		Ticket: url.Values{
			batchTokenField:      {rand.Text()},
			batchChangingField:   {batch.PackNumbers(preview.Changing)},
			batchRefusedField:    {batch.PackNumbers(preview.Refused)},
			batchDisclosingField: {batch.PackNumbers(preview.Disclosing)},
			batchRevisionsField:  {batch.PackRevisions(preview.Revisions)},
		},
	}
	page.Scope, _ = present.Scope(h.Setup.Engine(), request, counts)
	for _, example := range preview.Examples {
		page.Examples = append(page.Examples, views.BatchExample(example))
	}
	page.Refusals, err = present.Skips(c, h.Records, h.Setup.Engine().Profiles, preview.Refusals)
	if err != nil {
		return err
	}
	page.Disclosures, err = present.Skips(c, h.Records, h.Setup.Engine().Profiles, preview.Disclosures)
	if err != nil {
		return err
	}
	return reply.Page(c, http.StatusOK, views.BatchPreview(page))
}
