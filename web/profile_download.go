package web

import (
	"bytes"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/dctap"
	"claru/internal/format"
	"claru/internal/profile"
	"claru/internal/sheet"
	"claru/views"
)

const profileFileType = "application/yaml"

func downloadDCTAP(c echo.Context, p *profile.Profile) error {
	var file bytes.Buffer
	if err := dctap.Write(&file, p); err != nil {
		return err
	}
	return sendTextFile(c, p.ID+".csv", "text/csv", file.Bytes())
}

func (s *server) downloadWorkbook(c echo.Context, p *profile.Profile) error {
	return s.stream(c, p.ID+".xlsx", format.WorkbookType, whileCurrent, sheet.Blank(localeOf(c), p).WriteWorkbook)
}

func downloadProfileFile(c echo.Context, p *profile.Profile) error {
	return sendTextFile(c, p.ID+".yaml", profileFileType, p.File())
}

func downloadSchema(c echo.Context, p *profile.Profile) error {
	formatName, schema := catalog.SchemaOf(p)
	if schema == nil {
		return echo.ErrNotFound
	}
	return sendTextFile(c, formatName+".xsd", "application/xml", schema)
}

// downloadOwnProfile reaches the file of a profile that no longer loads, too.
func downloadOwnProfile(c echo.Context, own views.OwnProfile) error {
	return sendTextFile(c, own.ID+".yaml", profileFileType, own.File)
}
