package publish

import (
	"context"
	"regexp"
	"strings"
	"unicode/utf8"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/setting"
)

// Look is what makes the public catalogue the institution's own.
type Look struct {
	Colour       string       `json:"colour"` // such as #0f5c4a
	Introduction Introduction `json:"introduction,omitzero"`
	Logo         Logo         `json:"logo,omitzero"`
}

// Introduction opens the home page.
type Introduction struct {
	English string `json:"en,omitempty"`
	Irish   string `json:"ga,omitempty"`
}

// Logo describes the stored logo. The zero Logo is none.
type Logo struct {
	Checksum string `json:"checksum"`
	Width    int    `json:"width"`
	Height   int    `json:"height"`
}

const (
	lookName        = "public-look"
	usualColour     = "#0f5c4a"
	maxIntroduction = 5_000 // characters
)

// CatalogueOpen reports whether the public catalogue is switched on.
func (p *Publisher) CatalogueOpen(ctx context.Context) (bool, error) {
	if open := p.open.Load(); open != nil {
		return *open, nil
	}
	var settings Settings
	if !p.changing.TryLock() { // a page must not wait for a write, nor remember what it is about to replace
		err := setting.Read(ctx, p.store, publishingName, &settings)
		return settings.Catalogue, err
	}
	defer p.changing.Unlock()
	if err := setting.Read(ctx, p.store, publishingName, &settings); err != nil {
		return false, err
	}
	p.open.Store(&settings.Catalogue)
	return settings.Catalogue, nil
}

// Look returns the look of the public catalogue, which is kept while that is switched off.
func (p *Publisher) Look(ctx context.Context) (Look, error) {
	look := Look{Colour: usualColour}
	err := setting.Read(ctx, p.store, lookName, &look)
	return look, err
}

// SetLook stores a colour and an introduction, and leaves the logo as it is.
func (p *Publisher) SetLook(ctx context.Context, colour string, introduction Introduction) error {
	p.changing.Lock()
	defer p.changing.Unlock()
	look, err := p.Look(ctx)
	if err != nil {
		return err
	}
	look.Colour, look.Introduction = colour, introduction
	return setting.Write(ctx, p.store, lookName, look)
}

// Values returns the introduction in each language that it is written in.
func (i Introduction) Values() (values []dc.Value) {
	for _, v := range []dc.Value{{Text: i.English, Lang: "en"}, {Text: i.Irish, Lang: "ga"}} {
		if v.Text != "" {
			values = append(values, v)
		}
	}
	return values
}

var colourShape = regexp.MustCompile(`^#[0-9a-f]{6}$`)

// ReadColour returns a typed colour as it is stored. None gives the usual one.
func ReadColour(typed string) (string, error) {
	colour := strings.ToLower(strings.TrimSpace(typed))
	if colour == "" {
		return usualColour, nil
	}
	if !colourShape.MatchString(colour) {
		return "", msg.New("public-site.colour.shape", msg.Args{})
	}
	return colour, nil
}

// ReadIntroduction returns a typed introduction as it is stored, and whether [dc.Clean] had to repair it.
func ReadIntroduction(typed string) (text string, repaired bool, err error) {
	text, repaired = dc.Clean(typed)
	if length := utf8.RuneCountInString(text); length > maxIntroduction {
		return "", false, msg.New("public-site.introduction.long", msg.Args{Count: length, Total: maxIntroduction})
	}
	return text, repaired, nil
}
