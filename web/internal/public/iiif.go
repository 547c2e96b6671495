package public

import (
	"encoding/json"

	"github.com/labstack/echo/v4"

	"claru/internal/asset"
	"claru/internal/iiif"
	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/internal/route"
	"claru/web/internal/files"
	"claru/web/internal/reply"
	"claru/web/internal/router"
	"claru/web/internal/visit"
)

func (h *Handler) registerIIIF(r *router.Router) {
	r.Handle(route.PublicManifest, forAnySite(h.whenOpen(h.queued(h.sendManifest))))
	r.Handle(route.PublicIIIFCollection, forAnySite(h.whenOpen(h.queued(h.sendIIIFCollection))))
	r.Handle(route.PublicIIIFTop, forAnySite(h.whenOpen(h.queued(h.sendIIIFCollection))))
	r.Handle(route.PublicImageService, h.whenOpen(h.publicPage(leadToImageInfo)))
	r.Handle(route.PublicImageInfo, h.whenOpen(h.publicPage(sendImageInfo)))
	r.Handle(route.PublicImagePart, h.whenOpen(h.publicPage(sendImagePart)))
}

func (h *Handler) iiifSite(c echo.Context) (iiif.Site, error) {
	settings, err := h.Publisher.Settings(c.Request().Context())
	if err != nil {
		return iiif.Site{}, err
	}
	site := iiif.Site{
		Address: visit.SiteAddress(c), Domain: settings.Domain, Engine: h.Setup.Engine(), Files: h.Sender.Files,
		Name: iiif.Translated(func(l *msg.Locale) string { return h.Publisher.Name(l, settings) }),
	}
	public, err := h.site(c)
	if logo := public.Logo; logo.Checksum != "" {
		site.Logo = []iiif.Image{{ID: site.Address + logo.Path(), Type: "Image", Width: logo.Width, Height: logo.Height}}
	}
	return site, err
}

func (h *Handler) sendManifest(c echo.Context) error {
	saved, err := h.publicRecordOf(c, visit.ID(c))
	if err != nil {
		return err
	}
	site, err := h.iiifSite(c)
	if err != nil {
		return err
	}
	tree, err := h.Catalogue.Collections(c.Request().Context())
	if err != nil {
		return err
	}
	manifest, exists := site.Manifest(publicity.Record(site.Engine, saved.Record), tree)
	if !exists {
		return echo.ErrNotFound
	}
	return sendLinkedData(c, iiif.PresentationType, manifest)
}

func (h *Handler) sendIIIFCollection(c echo.Context) error {
	id, part := visit.ID(c), int(visit.Number(c.QueryParam("part")))
	if id == 0 && visit.Route(c) != route.PublicIIIFTop.Route || part == 0 && c.QueryParams().Has("part") {
		return echo.ErrNotFound
	}
	site, err := h.iiifSite(c)
	if err != nil {
		return err
	}
	collection, err := site.Collection(c.Request().Context(), h.Catalogue, id, part)
	if err != nil {
		return err
	}
	return sendLinkedData(c, iiif.PresentationType, collection)
}

func leadToImageInfo(c echo.Context, page asset.Page) error {
	return reply.Redirect(c, route.PublicImageInfo.Path(visit.ID(c), c.Param("checksum"), page.Number()))
}

func sendImageInfo(c echo.Context, page asset.Page) error {
	size, err := page.Size()
	if err != nil {
		return files.ExplainPicture(c, err)
	}
	address := visit.SiteAddress(c) + route.PublicImageService.Path(visit.ID(c), c.Param("checksum"), page.Number())
	return sendLinkedData(c, iiif.InfoType, iiif.InfoOf(address, asset.PyramidOf(size)))
}

func sendImagePart(c echo.Context, page asset.Page) error {
	size, err := page.Size()
	if err != nil {
		return files.ExplainPicture(c, err)
	}
	pyramid, request := asset.PyramidOf(size), iiif.Request{Region: c.Param("region"), Size: c.Param("size")}
	if tile, exists := request.Tile(pyramid); exists {
		return files.SendTileAt(c, page, tile)
	}
	if request.IsWhole(pyramid) {
		return files.SendFullSize(c, page)
	}
	return echo.ErrNotFound
}

// sendLinkedData answers with a document that any cache may keep, if it asks before each use.
func sendLinkedData[D iiif.Manifest | iiif.Collection | iiif.Info](c echo.Context, mediaType string, document D) error {
	body, err := json.Marshal(document)
	if err != nil {
		return err
	}
	return reply.PublicDocument(c, mediaType, body)
}
