package publish

import (
	"cmp"
	"context"
	"crypto/rand"
	"encoding/json"
	"net/mail"
	"regexp"
	"strings"

	"claru/internal/msg"
	"claru/internal/setting"
)

// Settings holds what harvesters are told of the catalogue.
type Settings struct {
	Name   string `json:"name,omitempty"`  // if not the institution's
	Email  string `json:"email,omitempty"` // of whoever answers for it
	Domain string `json:"domain"`          // in every record's identifier
	// Catalogue opens the public catalogue: its home page, search, collections and IIIF.
	Catalogue bool `json:"catalogue,omitempty"`
}

const (
	publishingName    = "publishing"
	publicAddressName = "publishing-address"
)

// Settings returns the settings of publishing. The first call makes up a domain that is this catalogue's alone,
// and owes nothing to the site's address.
func (p *Publisher) Settings(ctx context.Context) (Settings, error) {
	p.changing.Lock()
	defer p.changing.Unlock()
	var settings Settings
	if err := setting.Read(ctx, p.store, publishingName, &settings); err != nil || settings.Domain != "" {
		return settings, err
	}
	settings.Domain = "claru-" + strings.ToLower(rand.Text()[:8]) + ".invalid"
	return settings, setting.Write(ctx, p.store, publishingName, settings)
}

// SetSettings stores the settings of publishing. A new domain changes every identifier, and so every datestamp.
func (p *Publisher) SetSettings(ctx context.Context, settings Settings) error {
	p.changing.Lock()
	defer p.changing.Unlock()
	defer p.wakeCardMaker()
	defer p.open.Store(nil)
	var before Settings
	if err := setting.Read(ctx, p.store, publishingName, &before); err != nil {
		return err
	}
	if settings.Domain == before.Domain {
		return setting.Write(ctx, p.store, publishingName, settings)
	}
	data, err := json.Marshal(settings)
	if err != nil {
		return err
	}
	return p.store.SetSettingAndRestamp(ctx, publishingName, string(data), true)
}

// NoteAddress remembers the address under which records are harvested, which may be none.
// Each of them holds it, so their datestamps move when it changes.
func (p *Publisher) NoteAddress(ctx context.Context, address string) error {
	address += "/" // so that no address is told from no setting
	switch before, err := p.store.Setting(ctx, publicAddressName); {
	case err != nil || before == address:
		return err
	case before == "":
		return p.store.SetSetting(ctx, publicAddressName, address)
	}
	return p.store.SetSettingAndRestamp(ctx, publicAddressName, address, false)
}

const maxDomainLength = 253

// These are the shapes that OAI-PMH asks for.
var (
	contactShape = regexp.MustCompile(`^\S{1,64}@([^\s.]{1,63}\.){1,9}[^\s.]{1,63}$`)
	domainShape  = regexp.MustCompile(`^[a-zA-Z][a-zA-Z0-9-]*(\.[a-zA-Z][a-zA-Z0-9-]*)+$`)
)

// CheckContact refuses an email address that harvesters would not take. There need be none.
func CheckContact(text string) error {
	address, err := mail.ParseAddress(text)
	if text == "" || err == nil && address.Address == text && contactShape.MatchString(text) {
		return nil
	}
	return msg.New("publishing.contact.shape", msg.Args{})
}

// CheckDomain refuses a domain that cannot be part of a record's identifier.
func CheckDomain(text string) error {
	if len(text) > maxDomainLength || !domainShape.MatchString(text) {
		return msg.New("publishing.domain.shape", msg.Args{})
	}
	return nil
}

// Name returns what the catalogue is called in public.
func (p *Publisher) Name(l *msg.Locale, settings Settings) string {
	return cmp.Or(settings.Name, p.current.Engine().Settings.Name, l.Text("public.unnamed"))
}
