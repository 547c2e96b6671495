package profiles

import (
	"bytes"

	"github.com/labstack/echo/v4"

	"claru/internal/dctap"
	"claru/internal/engine"
	"claru/internal/format"
	"claru/internal/profile"
	"claru/internal/sheet"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

const profileFileType = "application/yaml"

func downloadDCTAP(c echo.Context, p *profile.Profile) error {
	var file bytes.Buffer
	if err := dctap.Write(&file, p); err != nil {
		return err
	}
	return reply.TextFile(c, p.ID+".csv", "text/csv", file.Bytes())
}

func downloadWorkbook(c echo.Context, p *profile.Profile) error {
	return reply.Stream(c, p.ID+".xlsx", format.WorkbookType, reply.WhileCurrent, sheet.Blank(visit.Locale(c), p).WriteWorkbook)
}

func downloadProfileFile(c echo.Context, p *profile.Profile) error {
	return reply.TextFile(c, p.ID+".yaml", profileFileType, p.File())
}

func downloadSchema(c echo.Context, p *profile.Profile) error {
	formatName, schema := engine.SchemaOf(p)
	if schema == nil {
		return echo.ErrNotFound
	}
	return reply.TextFile(c, formatName+".xsd", "application/xml", schema)
}

// downloadOwnProfile reaches the file of a profile that no longer loads, too.
func downloadOwnProfile(c echo.Context, own views.OwnProfile) error {
	return reply.TextFile(c, own.ID+".yaml", profileFileType, own.File)
}
