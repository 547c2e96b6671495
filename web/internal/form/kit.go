package form

import (
	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/precompressed"
	"claru/internal/profile"
	formview "claru/views/form"
	"claru/web/internal/present"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// kitKey is all that a kit depends on, beside the engine.
type kitKey struct {
	profile *profile.Profile
	lang    string
}

// sendKit answers the form's script with the markup that a profile's form leaves out until it is wanted.
// A browser keeps it, and asks each time whether it has changed.
func (h *viewer) sendKit(c echo.Context) error {
	kept := h.stencilsOf(h.setup.Engine())
	key := kitKey{kept.engine.Profiles.Of(c.QueryParam(editor.ProfileInput)), visit.Locale(c).Lang()}
	kit, made := kept.kits.Load(key)
	if !made {
		blank := editor.New(key.profile, dc.Record{}, present.FormOptions(kept.engine))
		markup, err := reply.Markup(c, formview.Kit(formview.View{Form: blank}))
		if err != nil {
			return err
		}
		kit, _ = kept.kits.LoadOrStore(key, precompressed.New(echo.MIMETextHTMLCharsetUTF8, []byte(markup)))
	}
	c.Response().Header().Set(echo.HeaderCacheControl, reply.WhileCurrent)
	kit.(*precompressed.File).ServeHTTP(c.Response(), c.Request())
	return nil
}
