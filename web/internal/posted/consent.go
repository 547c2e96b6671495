package posted

import (
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/revision"
	"claru/internal/ui"
)

// Consent returns the answers that a post gives about what may be shown to strangers.
func Consent(c echo.Context) revision.Consent {
	answers := map[string]bool{}
	for name, values := range c.Request().PostForm {
		if key, isAnswer := strings.CutPrefix(name, ui.ShowPrefix); isAnswer {
			answers[key] = slices.Contains(values, ui.ShowAnswer)
		}
	}
	return revision.Consent{Answers: answers}
}
