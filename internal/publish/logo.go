package publish

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"

	"claru/internal/asset"
	"claru/internal/msg"
	"claru/internal/setting"
	"claru/store"
)

// The largest picture that is taken as a logo.
const (
	maxLogoMegabytes  = 5
	maxLogoMegapixels = 25
	MaxLogoBytes      = maxLogoMegabytes << 20
)

// The logo is kept among the settings, so that every backup has it.
const logoName = "public-logo"

// LogoLimits returns the limits on a logo, as the arguments of a message.
func LogoLimits() msg.Args { return msg.Args{Count: maxLogoMegabytes, Total: maxLogoMegapixels} }

// ReadLogo returns an uploaded picture as it is stored, or a message that says why it will not do.
func ReadLogo(ctx context.Context, file []byte) (asset.Emblem, error) {
	tooLarge := msg.New("public-site.logo.too-large", LogoLimits())
	if len(file) > MaxLogoBytes {
		return asset.Emblem{}, tooLarge
	}
	emblem, err := asset.NewEmblem(ctx, file, maxLogoMegapixels)
	switch {
	case errors.Is(err, asset.ErrTooManyPixels):
		return emblem, tooLarge
	case err != nil:
		return emblem, msg.New("public-site.logo.unreadable", msg.Args{})
	}
	return emblem, nil
}

// SetLogo stores a logo. The zero Emblem removes it.
func (p *Publisher) SetLogo(ctx context.Context, emblem asset.Emblem) error {
	p.changing.Lock()
	defer p.changing.Unlock()
	look, err := p.Look(ctx)
	if err != nil {
		return err
	}
	if err := setting.Write(ctx, p.store, logoName, emblem.PNG); err != nil {
		return err
	}
	look.Logo = Logo{}
	if emblem.PNG != nil {
		sum := sha256.Sum256(emblem.PNG)
		look.Logo = Logo{Checksum: hex.EncodeToString(sum[:8]), Width: emblem.Size.X, Height: emblem.Size.Y}
	}
	return setting.Write(ctx, p.store, lookName, look)
}

// LogoPNG returns the logo, or [store.ErrNotFound].
func (p *Publisher) LogoPNG(ctx context.Context) (picture []byte, err error) {
	err = setting.Read(ctx, p.store, logoName, &picture)
	if err == nil && picture == nil {
		err = store.ErrNotFound
	}
	return picture, err
}
